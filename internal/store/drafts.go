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
func (t *Tx) SaveDraft(ctx context.Context, id edition.ID, d edition.Draft, c edition.Change) error {
	return t.exec(ctx, "save a draft", `
		WITH logged AS (
			INSERT INTO changes (edition_id, version, made_at, made_by, summary, edits) VALUES ($1, $2, $3, $5, $6, $7)
		)
		INSERT INTO drafts (edition_id, version, changed_at, entries, declined) VALUES ($1, $2, $3, $4, $8)
		ON CONFLICT (edition_id) DO UPDATE SET version = $2, changed_at = $3, entries = $4, declined = $8`,
		id, d.Version, d.ChangedAt, d.Entries, c.By, c.Summary, c.Edits, d.Declined)
}

// Changes returns up to limit of an edition's changes before a version, the latest first.
func (q queries) Changes(ctx context.Context, id edition.ID, before int64, limit int) ([]edition.Change, error) {
	return all(ctx, q, "changes", pgx.RowToStructByPos[edition.Change], `
		SELECT version, made_by, made_at, summary, edits FROM changes
		WHERE edition_id = $1 AND version < $2 ORDER BY version DESC LIMIT $3`, id, before, limit)
}
