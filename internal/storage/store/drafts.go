package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

type draftRow struct {
	Version           int64
	ChangedAt         time.Time
	Entries, Declined []entryJSON
}

func (r draftRow) model() edition.Draft {
	return edition.Draft{
		Version: r.Version, ChangedAt: r.ChangedAt,
		Entries: convert(r.Entries, entryJSON.model), Declined: convert(r.Declined, entryJSON.model),
	}
}

type changeRow struct {
	Version               int64
	MadeBy, Summary, Step string
	MadeAt                time.Time
	Edits                 []editJSON
}

func (r changeRow) model() edition.Change {
	return edition.Change{Version: r.Version, By: r.MadeBy, At: r.MadeAt, Summary: r.Summary, Edits: convert(r.Edits, editJSON.model), Step: r.Step}
}

// AdoptedRecord returns the source record that an edition was loaded from, or nil.
func (q queries) AdoptedRecord(ctx context.Context, id edition.ID) (*edition.SourceRecord, error) {
	s, ok, err := maybe(ctx, q, "source record", scanSourceRecord, `
		SELECT `+sourceRecordColumns+`, NULL::bytea AS original FROM `+recordsWithDecisions+` WHERE edition_id = $1 AND adopted`, id)
	if !ok {
		return nil, err
	}
	return &s, nil
}

// SavedDraft returns an edition's stored draft or, if it has none, its adopted record.
func (q queries) SavedDraft(ctx context.Context, id edition.ID) (edition.SavedDraft, error) {
	draft, stored, err := maybe(ctx, q, "draft", scanAs(draftRow.model),
		`SELECT version, changed_at, entries, declined FROM drafts WHERE edition_id = $1`, id)
	if stored || err != nil {
		return edition.SavedDraft{Stored: draft}, err
	}
	adopted, err := q.AdoptedRecord(ctx, id)
	return edition.SavedDraft{Adopted: adopted}, err
}

// DraftVersion returns the version of an edition's draft, without reading the draft.
func (q queries) DraftVersion(ctx context.Context, id edition.ID) (int64, error) {
	return one(ctx, q, "edition", pgx.RowTo[int64], `
		SELECT coalesce(version, (SELECT $2::bigint FROM source_records WHERE edition_id = $1 AND adopted), 0)
		FROM editions LEFT JOIN drafts ON edition_id = id WHERE id = $1`, id, edition.AdoptedVersion)
}

// SaveDraft stores the draft of a locked edition, and logs the change that made it.
// The request's key is stored with its author's name, as two people may choose the same key.
func (t *Tx) SaveDraft(ctx context.Context, id edition.ID, d edition.Draft, c edition.Change, requestKey string) error {
	return t.exec(ctx, "save a draft", `
		WITH logged AS (
			INSERT INTO changes (edition_id, version, made_at, made_by, summary, edits, step, request_key)
			VALUES ($1, $2, $3, $5, $6, $7, $9, nullif($10, '') || ' ' || $5)
		)
		INSERT INTO drafts (edition_id, version, changed_at, entries, declined) VALUES ($1, $2, $3, $4, $8)
		ON CONFLICT (edition_id) DO UPDATE SET version = $2, changed_at = $3, entries = $4, declined = $8`,
		id, d.Version, d.ChangedAt, convert(d.Entries, newEntryJSON), c.By, c.Summary,
		convert(c.Edits, newEditJSON), convert(d.Declined, newEntryJSON), c.Step, requestKey)
}

// Changes returns up to limit of an edition's stored changes before a version, the latest first.
func (q queries) Changes(ctx context.Context, id edition.ID, before int64, limit, size int) ([]edition.Change, error) {
	// A recursion measures only the changes that it takes.
	return q.changes(ctx, id, `version IN (
		WITH RECURSIVE page (version, count, size) AS (
			SELECT $2::bigint, 0, 0::bigint
			UNION ALL
			SELECT earlier.version, count + 1, size + earlier.bytes FROM page, LATERAL (
				SELECT version, octet_length(edits::text) AS bytes FROM changes WHERE edition_id = $1 AND version < page.version ORDER BY version DESC LIMIT 1
			) AS earlier WHERE count < $3 AND size < $4
		) SELECT version FROM page WHERE count > 0) ORDER BY version DESC`, before, limit, size)
}

// ChangesAfter returns an edition's stored changes after a version, the oldest first.
func (q queries) ChangesAfter(ctx context.Context, id edition.ID, version int64) ([]edition.Change, error) {
	return q.changes(ctx, id, `version > $2 ORDER BY version`, version)
}

func (q queries) changes(ctx context.Context, id edition.ID, rest string, args ...any) ([]edition.Change, error) {
	return all(ctx, q, "changes", scanAs(changeRow.model),
		`SELECT version, made_by, made_at, summary, edits, step FROM changes WHERE edition_id = $1 AND `+rest, append([]any{id}, args...)...)
}

// HasRequest reports whether a person has made a change under a request's key. Older rows hold the key alone.
func (t *Tx) HasRequest(ctx context.Context, id edition.ID, key, by string) (bool, error) {
	return one(ctx, t.queries, "changes", pgx.RowTo[bool], `
		SELECT EXISTS (SELECT FROM changes WHERE edition_id = $1 AND request_key IN ($2, $2 || ' ' || $3) AND made_by = $3)`, id, key, by)
}
