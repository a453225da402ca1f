package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// AddUpgrade stores a batch of the library's own records whose editions exist, and queues a row for each.
func (t *Tx) AddUpgrade(ctx context.Context, name, by, system string, ids []edition.ID) (edition.ID, error) {
	id, err := one(ctx, t.queries, "collection", pgx.RowTo[edition.ID], `
		INSERT INTO collections (name, created_by, row_count, our_system) VALUES ($1, $2, $3, $4) RETURNING id`, name, by, len(ids), system)
	if err != nil {
		return 0, err
	}
	rows, err := all(ctx, t.queries, "rows", scanAs(func(r struct{ Number int }) edition.BatchRow {
		return edition.BatchRow{Number: r.Number, State: edition.RowWaiting}
	}), `
		INSERT INTO collection_rows (collection_id, number, text, seed, edition_id, state, message)
		SELECT $1, number, name, '{}', id, 'waiting', '' FROM unnest($2::bigint[]) WITH ORDINALITY AS chosen (id, number) JOIN editions USING (id)
		RETURNING number`, id, int64s(ids))
	if err != nil {
		return 0, err
	}
	return id, t.queueRows(ctx, id, rows)
}

// EditionsByID returns some editions, deleted or not.
func (q queries) EditionsByID(ctx context.Context, ids []edition.ID) (map[edition.ID]edition.Edition, error) {
	found, err := all(ctx, q, "editions", scanEdition, `SELECT `+editionColumns+` FROM editions WHERE id = ANY ($1)`, int64s(ids))
	byID := make(map[edition.ID]edition.Edition, len(found))
	for _, e := range found {
		byID[e.ID] = e
	}
	return byID, err
}

// CatalogRecordsByKey returns those of some records that a dump has, in the order of the keys.
func (q queries) CatalogRecordsByKey(ctx context.Context, dump string, keys []string) ([]CatalogRecord, error) {
	return all(ctx, q, "the catalogue", scanCatalogRecord, `
		SELECT `+catalogColumns+` FROM unnest($2::text[]) WITH ORDINALITY AS chosen (wanted, place)
		JOIN catalog_records ON dump = $1 AND key = wanted ORDER BY place`, dump, keys)
}
