package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

const sourceRecordColumns = `id, source, label, identifier, link, format, record, warnings, attached_at, attached_by, named`

var scanSourceRecord = pgx.RowToStructByPos[edition.SourceRecord]

// SourceRecords returns an edition's source records in the order of their
// columns, without their original bytes.
func (q queries) SourceRecords(ctx context.Context, id edition.ID) ([]edition.SourceRecord, error) {
	return all(ctx, q, "source records", scanSourceRecord, `
		SELECT `+sourceRecordColumns+`, NULL::bytea FROM source_records
		WHERE edition_id = $1 AND removed_at IS NULL ORDER BY position, id`, id)
}

// SourceRecord returns one source record whole, even if it has been removed.
func (q queries) SourceRecord(ctx context.Context, id, record edition.ID) (edition.SourceRecord, error) {
	return one(ctx, q, "source record", scanSourceRecord,
		`SELECT `+sourceRecordColumns+`, original FROM source_records WHERE edition_id = $1 AND id = $2`, id, record)
}

// AddSourceRecord stores a record as the last column or, if replaces is not 0,
// in the place of that one.
func (t *Tx) AddSourceRecord(ctx context.Context, id edition.ID, s edition.SourceRecord, replaces edition.ID) (edition.ID, error) {
	return one(ctx, t.queries, "source record", pgx.RowTo[edition.ID], `
		WITH replaced AS (
			UPDATE source_records SET removed_at = now() WHERE edition_id = $1 AND id = $2 RETURNING position
		)
		INSERT INTO source_records (edition_id, position, source, label, identifier, link, named, format, original, record, warnings, attached_by)
		VALUES ($1, coalesce((SELECT position FROM replaced), (SELECT max(position) + 1 FROM source_records WHERE edition_id = $1), 0),
			$3, $4, $5, $6, $7, $8, $9, $10, $11, $12)
		RETURNING id`,
		id, replaces, s.Source, s.Label, s.Identifier, s.Link, append([]identifier.ID{}, s.Named...), s.Format,
		append([]byte{}, s.Original...), s.Record.AppendJSON(nil), append([]string{}, s.Warnings...), s.AttachedBy)
}

// RemoveSourceRecord takes a record out of the grid.
func (t *Tx) RemoveSourceRecord(ctx context.Context, id, record edition.ID) error {
	_, err := one(ctx, t.queries, "source record", pgx.RowTo[int64], `
		UPDATE source_records SET removed_at = now() WHERE edition_id = $1 AND id = $2 AND removed_at IS NULL RETURNING id`, id, record)
	return err
}
