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

// Few rows wait and few editions need a person, so no count reads a whole collection.
const collectionsQuery = `
	SELECT id, name, created_at, created_by, recipe, recipe_options, profile, row_count,
		row_count - (SELECT count(*) FROM collection_rows WHERE collection_id = collections.id AND state = 'waiting'),
		coalesce(in_need, 0), load_hash IS NOT NULL
	FROM collections LEFT JOIN (
		SELECT collection_id AS id, count(*) AS in_need
		FROM editions, LATERAL (SELECT DISTINCT collection_id FROM collection_rows WHERE edition_id = editions.id) AS rows
		WHERE needs_person <> '' AND NOT deleted GROUP BY 1
	) AS needs USING (id)`

var scanCollection = pgx.RowToStructByPos[edition.Collection]

// Collections returns every collection, the latest first.
func (q queries) Collections(ctx context.Context) ([]edition.Collection, error) {
	return all(ctx, q, "collections", scanCollection, collectionsQuery+` ORDER BY id DESC`)
}

// Collection returns a collection with its progress.
func (q queries) Collection(ctx context.Context, id edition.ID) (edition.Collection, error) {
	return one(ctx, q, "collection", scanCollection, collectionsQuery+` WHERE id = $1`, id)
}

// CollectionsOf returns the collections that an edition is in, the latest first.
func (q queries) CollectionsOf(ctx context.Context, id edition.ID) ([]edition.Collection, error) {
	return all(ctx, q, "collections", scanCollection,
		collectionsQuery+` WHERE id IN (SELECT collection_id FROM collection_rows WHERE edition_id = $1) ORDER BY id DESC`, id)
}

// SetRecipe stores the recipe that a collection follows.
func (q queries) SetRecipe(ctx context.Context, id edition.ID, recipe string, options []string) error {
	return q.exec(ctx, "set a recipe", `UPDATE collections SET recipe = $2, recipe_options = $3 WHERE id = $1`, id, recipe, orEmpty(options))
}

// SetProfile stores the profile that a collection is held to.
func (q queries) SetProfile(ctx context.Context, id edition.ID, profile string) error {
	return q.exec(ctx, "set a profile", `UPDATE collections SET profile = $2 WHERE id = $1`, id, profile)
}

// AddCollection stores a collection with its rows, and queues those that are waiting.
func (t *Tx) AddCollection(ctx context.Context, name, by string, rows []edition.BatchRow) (edition.ID, error) {
	id, err := one(ctx, t.queries, "collection", pgx.RowTo[edition.ID], `INSERT INTO collections (name, created_by, row_count) VALUES ($1, $2, $3) RETURNING id`, name, by, len(rows))
	if err != nil {
		return 0, err
	}
	var jobs []river.InsertManyParams
	_, err = t.tx.CopyFrom(ctx, pgx.Identifier{"collection_rows"}, []string{"collection_id", "number", "text", "seed", "original", "state", "message"},
		pgx.CopyFromSlice(len(rows), func(i int) ([]any, error) {
			r := &rows[i]
			if r.State == edition.RowWaiting {
				jobs = append(jobs, river.InsertManyParams{Args: RowArgs{Collection: id, Number: r.Number}})
			}
			return []any{int64(id), r.Number, r.Text, r.Seed, r.Original, string(r.State), r.Message}, nil
		}))
	if err == nil && len(jobs) > 0 {
		_, err = t.river.InsertManyFastTx(ctx, t.tx, jobs)
	}
	if err != nil {
		return 0, fmt.Errorf("store the rows of a collection: %w", err)
	}
	return id, nil
}

const rowColumns = `number, text, coalesce(edition_id, 0), state, message, seed`

var scanRow = pgx.RowToStructByPos[edition.BatchRow]

// Rows returns up to limit of a collection's rows after a number, without their records.
func (q queries) Rows(ctx context.Context, collection edition.ID, after, limit int) ([]edition.BatchRow, error) {
	return all(ctx, q, "rows", scanRow,
		`SELECT `+rowColumns+`, NULL::bytea FROM collection_rows WHERE collection_id = $1 AND number > $2 ORDER BY number LIMIT $3`, collection, after, limit)
}

// LockRow returns a row and who asked for its collection. Until the transaction
// ends no other row is begun, as two rows may name one edition.
func (t *Tx) LockRow(ctx context.Context, collection edition.ID, number int) (row edition.BatchRow, by string, err error) {
	if err = t.exec(ctx, "lock the rows", `SELECT pg_advisory_xact_lock($1)`, rowsLock); err != nil {
		return row, "", err
	}
	if by, err = one(ctx, t.queries, "collection", pgx.RowTo[string], `SELECT created_by FROM collections WHERE id = $1`, collection); err != nil {
		return row, "", err
	}
	row, err = one(ctx, t.queries, "row", scanRow, `SELECT `+rowColumns+`, original FROM collection_rows WHERE collection_id = $1 AND number = $2`, collection, number)
	return row, by, err
}

// SaveRow stores what has become of a row that was waiting. Once it has an
// edition, that holds its record.
func (q queries) SaveRow(ctx context.Context, collection edition.ID, r edition.BatchRow) error {
	return q.exec(ctx, "save a row", `
		UPDATE collection_rows SET edition_id = coalesce(nullif($3::bigint, 0), edition_id), state = $4, message = $5,
			original = CASE WHEN $3::bigint = 0 THEN original END
		WHERE collection_id = $1 AND number = $2 AND state = 'waiting'`, collection, r.Number, r.Edition, r.State, r.Message)
}
