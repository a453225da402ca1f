package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// OpenedEdition returns the edition in which some records of a run were opened, unless it has been deleted.
func (q queries) OpenedEdition(ctx context.Context, records []byte) (edition.ID, bool, error) {
	return maybe(ctx, q, "edition", pgx.RowTo[edition.ID], `SELECT id FROM duplicate_editions JOIN editions ON id = edition_id WHERE print = $1 AND NOT deleted`, records)
}

// SetOpenedEdition notes the edition of some records, which are given by a hash.
func (t *Tx) SetOpenedEdition(ctx context.Context, records []byte, id edition.ID) error {
	return t.exec(ctx, "note a cluster's edition", `INSERT INTO duplicate_editions VALUES ($1, $2) ON CONFLICT (print) DO UPDATE SET edition_id = $2`, records, id)
}
