package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// A Join is what joining an edition gave to the one that was kept, so that parting can take it back.
// Two joins may have given the same thing.
type Join struct {
	EditionID edition.ID
	// Records are the kept edition's copies of its source records.
	Records []int64
	// Answer is the id of the answer "same", or 0.
	Answer   int64
	GaveHome bool
	JoinedBy string
	JoinedAt time.Time
}

// JoinsTo returns the joins of other editions to one, the earliest first.
func (q queries) JoinsTo(ctx context.Context, kept edition.ID) ([]Join, error) {
	return all(ctx, q, "joins", pgx.RowToStructByName[Join], `
		SELECT edition_id, records, answer, gave_home, joined_by, joined_at FROM joins JOIN editions ON id = edition_id
		WHERE joined_to = $1 ORDER BY joined_at, id`, kept)
}

// AddJoin stores a join of two locked editions, and turns the joined one's rows of collections to the kept one.
func (t *Tx) AddJoin(ctx context.Context, kept edition.ID, j Join) error {
	return t.exec(ctx, "join editions", `
		WITH moved AS (UPDATE collection_rows SET edition_id = $2 WHERE edition_id = $1 RETURNING collection_id, number)
		INSERT INTO joins (edition_id, records, answer, gave_home, joined_by, row_collections, row_numbers)
		SELECT $1, $3, $4, $5, $6, coalesce(array_agg(collection_id), '{}'), coalesce(array_agg(number), '{}') FROM moved`,
		j.EditionID, kept, orEmpty(j.Records), j.Answer, j.GaveHome, j.JoinedBy)
}

// RemoveJoin undoes [Tx.AddJoin]. A row that has been taken out of its collection stays out.
func (t *Tx) RemoveJoin(ctx context.Context, kept, joined edition.ID) error {
	return t.exec(ctx, "part editions", `
		WITH parted AS (DELETE FROM joins WHERE edition_id = $1 RETURNING row_collections, row_numbers)
		UPDATE collection_rows SET edition_id = $1
		WHERE edition_id = $2 AND (collection_id, number) IN (SELECT c, n FROM parted, unnest(row_collections, row_numbers) AS moved (c, n))`, joined, kept)
}

// RemoveColumns takes the columns of some records out of the grid, whichever versions stand in them now.
func (t *Tx) RemoveColumns(ctx context.Context, id edition.ID, records []int64) error {
	return t.exec(ctx, "remove columns", `
		UPDATE source_records SET removed_at = now()
		WHERE edition_id = $1 AND removed_at IS NULL AND position IN (SELECT position FROM source_records WHERE edition_id = $1 AND id = ANY ($2))`, id, records)
}

// IsAtWork reports whether a job, a delivery or a row of a batch has yet to end for an edition.
func (q queries) IsAtWork(ctx context.Context, id edition.ID) (bool, error) {
	return one(ctx, q, "jobs", pgx.RowTo[bool], `
		SELECT EXISTS (SELECT FROM jobs WHERE edition_id = $1 AND state IN ('queued', 'running'))
			OR EXISTS (SELECT FROM collection_rows WHERE edition_id = $1 AND state = 'waiting')`, id)
}
