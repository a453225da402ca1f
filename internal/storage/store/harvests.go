package store

import (
	"context"

	"github.com/jackc/pgx/v5"
)

// A Harvest is how far the harvesting of a repository has come. Its times are the repository's own.
type Harvest struct {
	// Since is when the last complete harvest began.
	Since string
	// Began and Token belong to one that is unfinished.
	Began, Token string
}

// Harvest returns the zero Harvest for a source that has not been harvested.
func (q queries) Harvest(ctx context.Context, source string) (Harvest, error) {
	h, _, err := maybe(ctx, q, "harvest", pgx.RowToStructByName[Harvest], `SELECT since, began, token FROM harvests WHERE source = $1`, source)
	return h, err
}

// SaveHarvest notes how far a harvest has come.
func (t *Tx) SaveHarvest(ctx context.Context, source string, h Harvest) error {
	return t.exec(ctx, "save a harvest", `
		INSERT INTO harvests VALUES ($1, $2, $3, $4) ON CONFLICT (source) DO UPDATE SET since = $2, began = $3, token = $4`,
		source, h.Since, h.Began, h.Token)
}
