package collections

import (
	"cmp"
	"context"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
)

// A batch is a file as it was read. A file of records has no layout.
type batch struct {
	rows   []edition.BatchRow
	layout sheet.Layout
}

// A SheetPreview says how a file would be imported. A file of records has no columns.
type SheetPreview struct {
	sheet.Layout
	Problem string `json:"problem,omitempty" doc:"Why it cannot be imported with its columns as they are."`
}

// Preview reads a file as [Service.Import] would or, given a form, as [Service.DescribeSheet] would, and
// stores nothing. It also tries whether each row can feed a recipe.
func (svc *Service) Preview(ctx context.Context, file editions.File, formName string, choices sheet.Choices, r recipe.Prepared) (SheetPreview, error) {
	file.Name = cmp.Or(edition.NameFrom(file.Name), "List")
	b, err := svc.readAs(ctx, file, formName, choices)
	if err == nil {
		err = r.CheckRow(recipe.Row{Headings: b.layout.Headings})
	}
	for _, row := range b.rows {
		if err == nil && row.State != edition.RowSkipped {
			err = r.CheckRow(recipe.Row{Number: row.Number, Headings: b.layout.Headings, Cells: row.Cells})
		}
	}
	if fault.Is(err) && len(b.layout.Columns) > 0 {
		return SheetPreview{Layout: b.layout, Problem: err.Error()}, nil
	}
	return SheetPreview{Layout: b.layout}, err
}

func (svc *Service) readAs(ctx context.Context, file editions.File, formName string, choices sheet.Choices) (batch, error) {
	if formName == "" {
		return readBatch(ctx, file, choices)
	}
	form, err := describe.FormNamed(formName)
	if err != nil {
		return batch{}, err
	}
	given, layout, err := form.ReadSheet(file.Data, file.Name, svc.settings.Form.Defaults, choices)
	b := batch{layout: layout}
	for _, row := range given {
		b.rows = append(b.rows, edition.BatchRow{Number: row.Number, Cells: row.Cells})
	}
	return b, err
}
