package store

import (
	"context"
	"errors"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
)

// A loaded edition has no rows here until someone changes its record. Till then
// its draft and its one change are worked out from the source record that it
// adopted, which spares a load two more copies of each record.

// adopted returns the source record that stands for an edition's draft, if one does.
func (q queries) adopted(ctx context.Context, id edition.ID) (s edition.SourceRecord, ok bool, err error) {
	s, err = one(ctx, q, "source record", scanSourceRecord, `
		SELECT `+sourceRecordColumns+`, NULL::bytea FROM `+judgedRecords+` WHERE edition_id = $1 AND adopted`, id)
	if errors.Is(err, fault.ErrNotFound) {
		return s, false, nil
	}
	return s, err == nil, err
}

// Draft returns an edition's draft, which is empty before the first change.
func (q queries) Draft(ctx context.Context, id edition.ID) (edition.Draft, error) {
	draft, err := one(ctx, q, "draft", pgx.RowToStructByPos[edition.Draft],
		`SELECT version, changed_at, entries, declined FROM drafts WHERE edition_id = $1`, id)
	if !errors.Is(err, fault.ErrNotFound) {
		return draft, err
	}
	s, ok, err := q.adopted(ctx, id)
	if !ok {
		return edition.Draft{}, err
	}
	return edition.Adopted(s), nil
}

// Version returns the version of an edition's draft.
func (q queries) Version(ctx context.Context, id edition.ID) (int64, error) {
	return one(ctx, q, "edition", pgx.RowTo[int64],
		`SELECT coalesce(version, least(field_count, 1)) FROM editions LEFT JOIN drafts ON edition_id = id WHERE id = $1`, id)
}

// SaveDraft stores the draft of a locked edition, and logs the change that made it.
func (t *Tx) SaveDraft(ctx context.Context, id edition.ID, d edition.Draft, c edition.Change, requestKey string) error {
	if c.Version == 2 {
		s, ok, err := t.adopted(ctx, id)
		if ok {
			err = t.SaveDraft(ctx, id, edition.Adopted(s), edition.Adoption(s), "")
		}
		if err != nil {
			return err
		}
	}
	return t.exec(ctx, "save a draft", `
		WITH logged AS (
			INSERT INTO changes (edition_id, version, made_at, made_by, summary, edits, step, request_key)
			VALUES ($1, $2, $3, $5, $6, $7, $9, nullif($10, ''))
		)
		INSERT INTO drafts (edition_id, version, changed_at, entries, declined) VALUES ($1, $2, $3, $4, $8)
		ON CONFLICT (edition_id) DO UPDATE SET version = $2, changed_at = $3, entries = $4, declined = $8`,
		id, d.Version, d.ChangedAt, d.Entries, c.By, c.Summary, c.Edits, d.Declined, c.Step, requestKey)
}

// Changes returns up to limit of an edition's changes before a version, the latest first.
func (q queries) Changes(ctx context.Context, id edition.ID, before int64, limit int) ([]edition.Change, error) {
	return q.changes(ctx, id, before > 1, `version < $2 ORDER BY version DESC LIMIT $3`, before, limit)
}

// ChangesAfter returns an edition's changes after a version, the oldest first.
func (q queries) ChangesAfter(ctx context.Context, id edition.ID, version int64) ([]edition.Change, error) {
	return q.changes(ctx, id, version < 1, `version > $2 ORDER BY version`, version)
}

func (q queries) changes(ctx context.Context, id edition.ID, withFirst bool, rest string, args ...any) ([]edition.Change, error) {
	log, err := all(ctx, q, "changes", pgx.RowToStructByPos[edition.Change],
		`SELECT version, made_by, made_at, summary, edits, step FROM changes WHERE edition_id = $1 AND `+rest, append([]any{id}, args...)...)
	if err != nil || len(log) > 0 || !withFirst {
		return log, err
	}
	s, ok, err := q.adopted(ctx, id)
	if ok {
		log = append(log, edition.Adoption(s))
	}
	return log, err
}

// HasRequest reports whether a change was made under a request's key.
func (t *Tx) HasRequest(ctx context.Context, id edition.ID, key string) (bool, error) {
	return one(ctx, t.queries, "changes", pgx.RowTo[bool], `SELECT EXISTS (SELECT FROM changes WHERE edition_id = $1 AND request_key = $2)`, id, key)
}
