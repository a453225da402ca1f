package store

import (
	"context"
	"errors"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
)

// Draft returns an edition's draft, which is empty before the first change.
func (q queries) Draft(ctx context.Context, id edition.ID) (edition.Draft, error) {
	draft, err := one(ctx, q, "draft", pgx.RowToStructByPos[edition.Draft],
		`SELECT version, changed_at, entries, declined FROM drafts WHERE edition_id = $1`, id)
	if errors.Is(err, fault.ErrNotFound) {
		return edition.Draft{}, nil
	}
	return draft, err
}

// SaveDraft stores the draft of a locked edition, and logs the change that made it.
func (t *Tx) SaveDraft(ctx context.Context, id edition.ID, d edition.Draft, c edition.Change, requestKey string) error {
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
	return all(ctx, q, "changes", pgx.RowToStructByPos[edition.Change], `
		SELECT version, made_by, made_at, summary, edits, step FROM changes
		WHERE edition_id = $1 AND version < $2 ORDER BY version DESC LIMIT $3`, id, before, limit)
}

// ChangesAfter returns an edition's changes after a version, the oldest first.
func (q queries) ChangesAfter(ctx context.Context, id edition.ID, version int64) ([]edition.Change, error) {
	return all(ctx, q, "changes", pgx.RowToStructByPos[edition.Change], `
		SELECT version, made_by, made_at, summary, edits, step FROM changes WHERE edition_id = $1 AND version > $2 ORDER BY version`, id, version)
}

// HasRequest reports whether a change was made under a request's key.
func (t *Tx) HasRequest(ctx context.Context, id edition.ID, key string) (bool, error) {
	return one(ctx, t.queries, "changes", pgx.RowTo[bool], `SELECT EXISTS (SELECT FROM changes WHERE edition_id = $1 AND request_key = $2)`, id, key)
}
