package rules

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Fed recipe knows the rows from which some editions take its options.
type Fed struct {
	recipe recipe.Prepared
	rows   map[edition.ID]recipe.Row
}

// Feed looks up the editions' rows in a collection or, with 0, in the latest of each that has the recipe's columns.
func (svc *Service) Feed(ctx context.Context, r recipe.Prepared, collection edition.ID, ids ...edition.ID) (Fed, error) {
	fed, columns := Fed{recipe: r}, r.Columns()
	if len(columns) == 0 || r.RowOf != nil {
		return fed, nil
	}
	rows, err := svc.store.SheetRows(ctx, collection, ids)
	fed.rows = make(map[edition.ID]recipe.Row, len(ids))
	for _, stored := range slices.Backward(rows) {
		row := recipe.Row{Number: stored.Number, Headings: stored.Headings, Cells: stored.Cells}
		lacksOne := slices.ContainsFunc(columns, func(column string) bool {
			_, err := row.Cell(column)
			return err != nil
		})
		// A row that lacks a column is kept only so that the error can name those that it has.
		if _, has := fed.rows[stored.EditionID]; !has || !lacksOne {
			fed.rows[stored.EditionID] = row
		}
	}
	return fed, err
}

// Row returns the row that feeds an edition's options, if any does.
func (f Fed) Row(id edition.ID) (recipe.Row, bool) {
	row, ok := f.rows[id]
	return row, ok
}

// For returns the recipe as it runs on one edition.
func (f Fed) For(id edition.ID) recipe.Prepared {
	if row, ok := f.rows[id]; ok {
		f.recipe.RowOf = func(*marc.Record) (recipe.Row, error) { return row, nil }
	}
	return f.recipe
}
