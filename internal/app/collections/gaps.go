package collections

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// ReportRows is [Service.Rows] with how each edition stands now, and what the collection's profile and recipe make of it.
func (svc *Service) ReportRows(ctx context.Context, id edition.ID, after int) ([]edition.BatchRow, error) {
	c, err := svc.store.Collection(ctx, id)
	if err != nil {
		return nil, err
	}
	rows, err := svc.store.Rows(ctx, id, after, RowsPerPage)
	if err != nil {
		return nil, err
	}
	if err := svc.addStanding(ctx, c, rows); err != nil {
		return nil, err
	}
	var ids []edition.ID
	for _, r := range rows {
		if r.Edition != 0 && r.State != edition.RowWaiting {
			ids = append(ids, r.Edition)
		}
	}
	// Broken rules must not hide what became of the rows.
	if err := svc.noteUnusedCells(ctx, c, rows, ids); err != nil && !fault.Is(err) {
		return nil, err
	}
	if err = svc.addGaps(ctx, c, rows, ids); !fault.Is(err) {
		return rows, err
	}
	for i := range rows {
		rows[i].Unchecked = err.Error()
	}
	return rows, nil
}

func (svc *Service) addGaps(ctx context.Context, c edition.Collection, rows []edition.BatchRow, ids []edition.ID) error {
	if c.Profile == "" {
		return nil
	}
	audit, err := svc.rules.Audit(ctx, c.ID)
	if err != nil {
		return err
	}
	members, err := svc.store.Editions(ctx, ids)
	if err != nil {
		return err
	}
	var kept []edition.ID
	for _, e := range members {
		if !e.Deleted {
			kept = append(kept, e.ID)
		}
	}
	gaps, err := audit.Gaps(ctx, kept)
	for i, r := range rows {
		rows[i].Lacks = gaps[r.Edition]
	}
	return err
}

// noteUnusedCells tells of each row whose values do not reach the recipe, because an earlier row has its edition.
func (svc *Service) noteUnusedCells(ctx context.Context, c edition.Collection, rows []edition.BatchRow, ids []edition.ID) error {
	r, err := svc.rules.RecipeNamed(ctx, svc.rules.Shelf().Find, c.Recipe, c.Options)
	if err != nil {
		return err
	}
	fed, err := svc.rules.Feed(ctx, r, c.ID, ids...)
	if err != nil {
		return err
	}
	for i, row := range rows {
		used, ok := fed.Row(row.Edition)
		if !ok || row.Cells == nil {
			continue
		}
		unused := slices.DeleteFunc(r.Columns(), func(column string) bool {
			// A column that is not there is empty in both.
			ours, _ := recipe.Row{Headings: used.Headings, Cells: row.Cells}.Cell(column)
			theirs, _ := used.Cell(column)
			return ours == "" || ours == theirs
		})
		if len(unused) > 0 {
			rows[i].Message = strings.TrimSpace(fmt.Sprintf("Not used, as row %d has this edition too: %s. %s", used.Number, strings.Join(unused, ", "), row.Message))
		}
	}
	return nil
}

// lacksCell is what the report says of a row's gaps.
func lacksCell(r edition.BatchRow) string {
	if r.Unchecked != "" {
		return "Not checked. " + r.Unchecked
	}
	names := make([]string, len(r.Lacks))
	for i, g := range r.Lacks {
		names[i] = g.String()
	}
	return strings.Join(names, "; ")
}
