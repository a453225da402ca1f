package store

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// SetHeadings stores the headings of the sheet that a collection is made from.
func (q queries) SetHeadings(ctx context.Context, id edition.ID, headings []string) error {
	return q.exec(ctx, "store a sheet's headings", `UPDATE collections SET headings = $2 WHERE id = $1`, id, orEmpty(headings))
}

// A SheetRow is an edition's row in a collection that was made from a sheet. It has no cells if a person put the edition in.
type SheetRow struct {
	EditionID       edition.ID
	Number          int
	Headings, Cells []string
}

// SheetRows returns the editions' rows in one collection or, with 0, in any: the latest collection first, and there the first row.
func (q queries) SheetRows(ctx context.Context, collection edition.ID, ids []edition.ID) ([]SheetRow, error) {
	return all(ctx, q, "rows", scanAs(func(r SheetRow) SheetRow { return r }), `
		SELECT edition_id, number, headings, cells FROM collection_rows JOIN collections ON id = collection_id
		WHERE edition_id = ANY ($2) AND $1::bigint IN (0, id) AND headings <> '{}'
		ORDER BY cells IS NULL, id DESC, number`, collection, int64s(ids))
}
