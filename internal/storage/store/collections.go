package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// unfinishedRow holds for a row that failed or was stopped, unless a person has made its record or deleted its edition since.
// A loaded record that nobody has changed has no stored draft.
const unfinishedRow = `state IN ('failed', 'stopped') AND NOT EXISTS (SELECT FROM editions WHERE editions.id = edition_id AND
	(deleted OR field_count > 0 AND EXISTS (SELECT FROM drafts WHERE drafts.edition_id = editions.id)))`

// Only waiting and unfinished rows and editions that need a person are counted. They are few, so no count reads a whole collection.
const collectionsQuery = `
	SELECT id, name, created_at, created_by, recipe, recipe_options, headings, profile, our_system, row_count,
		row_count - (SELECT count(*) FROM collection_rows WHERE collection_id = collections.id AND state = 'waiting') AS finished,
		coalesce(in_need, 0) AS in_need, load_hash IS NOT NULL AS loading, failed, stopped
	FROM collections CROSS JOIN LATERAL (
		SELECT count(*) FILTER (WHERE state = 'failed') AS failed, count(*) FILTER (WHERE state = 'stopped') AS stopped
		FROM collection_rows WHERE collection_id = collections.id AND ` + unfinishedRow + `
	) AS unfinished LEFT JOIN (
		SELECT collection_id AS id, count(*) AS in_need
		FROM editions, LATERAL (SELECT DISTINCT collection_id FROM collection_rows WHERE edition_id = editions.id) AS rows
		WHERE needs_person <> '' AND NOT deleted GROUP BY 1
	) AS needs USING (id)`

type collectionRow struct {
	ID                                          edition.ID
	Name, CreatedBy, Recipe, Profile, OurSystem string
	CreatedAt                                   time.Time
	RecipeOptions, Headings                     []string
	RowCount, Finished, Failed, Stopped, InNeed int
	Loading                                     bool
}

var scanCollection = scanAs(func(r collectionRow) edition.Collection {
	return edition.Collection{
		ID: r.ID, Name: r.Name, CreatedAt: r.CreatedAt, CreatedBy: r.CreatedBy,
		Recipe: r.Recipe, Options: r.RecipeOptions, Headings: r.Headings, Profile: r.Profile, OurSystem: r.OurSystem,
		Rows: r.RowCount, Finished: r.Finished, Failed: r.Failed, Stopped: r.Stopped, NeedPerson: r.InNeed, Loading: r.Loading,
	}
})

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

// RenameCollection stores a collection's name.
func (q queries) RenameCollection(ctx context.Context, id edition.ID, name string) error {
	return q.exec(ctx, "rename a collection", `UPDATE collections SET name = $2 WHERE id = $1`, id, name)
}

// DeleteCollection deletes a collection and its rows.
func (t *Tx) DeleteCollection(ctx context.Context, id edition.ID) error {
	if err := t.lock(ctx, "the rows", rowsLock); err != nil {
		return err
	}
	_, err := one(ctx, t.queries, "collection", pgx.RowTo[edition.ID], `DELETE FROM collections WHERE id = $1 RETURNING id`, id)
	return err
}

// AddCollection stores a collection with its rows, and queues those that are waiting.
func (t *Tx) AddCollection(ctx context.Context, name, by string, rows []edition.BatchRow) (edition.ID, error) {
	id, err := one(ctx, t.queries, "collection", pgx.RowTo[edition.ID], `INSERT INTO collections (name, created_by, row_count) VALUES ($1, $2, $3) RETURNING id`, name, by, len(rows))
	if err != nil {
		return 0, err
	}
	err = copyFrom(ctx, t, "collection_rows", "collection_id number text seed original state message warning cells", rows, func(r *edition.BatchRow) []any {
		return []any{int64(id), r.Number, r.Text, newSeedJSON(r.Seed), r.Original, string(r.State), r.Message, r.Message, r.Cells}
	})
	if err != nil {
		return 0, err
	}
	return id, t.queueRows(ctx, id, rows)
}
