package store

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// BatchQueue has workers of its own, so that nobody waits behind a batch.
const BatchQueue = "batch"

// RowArgs is the job of working on one row of a collection.
type RowArgs struct {
	Collection edition.ID `json:"collection"`
	Number     int        `json:"number"`
}

// Kind names the job to River.
func (RowArgs) Kind() string { return "row" }

// InsertOpts puts the job in its queue.
func (RowArgs) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: BatchQueue} }

// queueRows makes a job of each row that is waiting.
func (t *Tx) queueRows(ctx context.Context, collection edition.ID, rows []edition.BatchRow) error {
	var jobs []river.InsertManyParams
	for _, r := range rows {
		if r.State == edition.RowWaiting {
			jobs = append(jobs, river.InsertManyParams{Args: RowArgs{Collection: collection, Number: r.Number}})
		}
	}
	if len(jobs) == 0 {
		return nil
	}
	if _, err := t.river.InsertManyFastTx(ctx, t.tx, jobs); err != nil {
		return fmt.Errorf("queue the rows of a collection: %w", err)
	}
	return nil
}

const rowColumns = `number, text, coalesce(edition_id, 0) AS edition_id, state, message, seed, cells`

type batchRow struct {
	Number        int
	Text, Message string
	EditionID     edition.ID
	State         edition.RowState
	Seed          seedJSON
	Original      []byte
	Cells         []string
}

var scanRow = scanAs(func(r batchRow) edition.BatchRow {
	return edition.BatchRow{
		Number: r.Number, Text: r.Text, Edition: r.EditionID, State: r.State, Message: r.Message, Seed: r.Seed.model(), Original: r.Original, Cells: r.Cells,
	}
})

// Rows returns up to limit of a collection's rows after a number, without their records.
func (q queries) Rows(ctx context.Context, collection edition.ID, after, limit int) ([]edition.BatchRow, error) {
	return all(ctx, q, "rows", scanRow,
		`SELECT `+rowColumns+`, NULL::bytea AS original FROM collection_rows WHERE collection_id = $1 AND number > $2 ORDER BY number LIMIT $3`, collection, after, limit)
}

// LockRow returns a row and who asked for its collection. Until the transaction
// ends no other row is begun, as two rows may name one edition.
func (t *Tx) LockRow(ctx context.Context, collection edition.ID, number int) (row edition.BatchRow, by string, err error) {
	if err = t.lock(ctx, "the rows", rowsLock); err != nil {
		return row, "", err
	}
	if by, err = one(ctx, t.queries, "collection", pgx.RowTo[string], `SELECT created_by FROM collections WHERE id = $1`, collection); err != nil {
		return row, "", err
	}
	row, err = one(ctx, t.queries, "row", scanRow, `SELECT `+rowColumns+`, original FROM collection_rows WHERE collection_id = $1 AND number = $2`, collection, number)
	return row, by, err
}

// SaveRow stores what has become of a row that was waiting, or was stopped meanwhile. Once the row has an
// edition, its copy of the record is dropped, as the edition has one.
func (q queries) SaveRow(ctx context.Context, collection edition.ID, r edition.BatchRow) error {
	return q.exec(ctx, "save a row", `
		UPDATE collection_rows SET edition_id = coalesce(nullif($3::bigint, 0), edition_id), state = $4, message = $5,
			original = CASE WHEN $3::bigint = 0 THEN original END
		WHERE collection_id = $1 AND number = $2 AND state IN ('waiting', 'stopped')`, collection, r.Number, r.Edition, r.State, r.Message)
}

// StopRows ends the rows of a collection that are waiting. Their jobs then find nothing to do.
func (t *Tx) StopRows(ctx context.Context, collection edition.ID) error {
	if err := t.lock(ctx, "the rows", rowsLock); err != nil {
		return err
	}
	return t.exec(ctx, "stop a batch", `UPDATE collection_rows SET state = 'stopped' WHERE collection_id = $1 AND state = 'waiting'`, collection)
}

// RetryRows queues the rows that failed or were stopped and still have no record, and those that a source has failed. It returns how many.
func (t *Tx) RetryRows(ctx context.Context, collection edition.ID) (int, error) {
	rows, err := all(ctx, t.queries, "rows", scanRow, `
		WITH queued AS (
			UPDATE collection_rows SET state = 'waiting', message = CASE state WHEN 'stopped' THEN message ELSE coalesce(warning, '') END
			WHERE collection_id = $1 AND (`+unfinishedRow+`
				OR state IN ('created', 'not-found') AND EXISTS (SELECT FROM editions WHERE id = edition_id AND need_code = 'source-failed' AND NOT deleted))
			RETURNING *
		)
		SELECT `+rowColumns+`, NULL::bytea AS original FROM queued ORDER BY number`, collection)
	if err != nil {
		return 0, err
	}
	return len(rows), t.queueRows(ctx, collection, rows)
}
