package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// LockCollection keeps others from adding or taking out editions until the
// transaction ends, and reports whether the collection holds the given one.
func (t *Tx) LockCollection(ctx context.Context, collection, id edition.ID) (holds bool, err error) {
	if _, err := one(ctx, t.queries, "collection", pgx.RowTo[edition.ID], `SELECT id FROM collections WHERE id = $1 FOR NO KEY UPDATE`, collection); err != nil {
		return false, err
	}
	return one(ctx, t.queries, "row", pgx.RowTo[bool], `SELECT EXISTS (SELECT FROM collection_rows WHERE collection_id = $1 AND edition_id = $2)`, collection, id)
}

// AddMember appends a row for an existing edition to a locked collection.
func (t *Tx) AddMember(ctx context.Context, collection edition.ID, r edition.BatchRow) error {
	return t.exec(ctx, "add an edition to a collection", `
		WITH counted AS (UPDATE collections SET row_count = row_count + 1 WHERE id = $1)
		INSERT INTO collection_rows (collection_id, number, text, seed, edition_id, state, message)
		SELECT $1, coalesce(max(number), 0) + 1, $2, '{}', $3, $4, $5 FROM collection_rows WHERE collection_id = $1`,
		collection, r.Text, r.Edition, r.State, r.Message)
}

// RemoveMember unlinks an edition from its rows, which stay in the collection's report.
func (t *Tx) RemoveMember(ctx context.Context, collection edition.ID, r edition.BatchRow) error {
	return t.exec(ctx, "take an edition out of a collection",
		`UPDATE collection_rows SET edition_id = NULL, state = $3, message = $4 WHERE collection_id = $1 AND edition_id = $2`,
		collection, r.Edition, r.State, r.Message)
}
