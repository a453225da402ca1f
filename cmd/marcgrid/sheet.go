package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/cataloging/booklist"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// sheetFlags name a sheet whose columns feed a recipe's options, and say how to read it.
type sheetFlags struct {
	path    string
	choices sheet.Choices
}

func (f *sheetFlags) add(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.path, "sheet", "", "the `file` with a row for each record, whose columns feed the recipe's options")
	addColumnFlag(cmd, &f.choices)
}

func addColumnFlag(cmd *cobra.Command, choices *sheet.Choices) {
	cmd.Flags().StringArrayVar(&choices.Columns, "column", nil, "what a column of the sheet holds, as `heading=meaning`, such as Link=none; may be repeated")
}

// feed gives a recipe the rows of the sheet that the flags name, if they name one.
func (p *program) feed(ctx context.Context, r recipe.Prepared, f sheetFlags) (recipe.Prepared, error) {
	if f.path == "" {
		return r, nil
	}
	if len(r.Columns()) == 0 {
		return r, wrongCall{errors.New("--sheet needs a recipe with an option that names a column, as in --option url={column:URL}")}
	}
	data, name, err := p.readSheet(ctx, f.path)
	if err != nil {
		return r, err
	}
	if warning := sheet.EncodingWarning(data); warning != "" {
		fmt.Fprintf(p.stderr, "warning: %s: %s\n", name, warning)
	}
	index, err := booklist.NewIndex(data, name, f.choices)
	if err != nil {
		return r, err
	}
	r.RowOf = func(record *marc.Record) (recipe.Row, error) {
		row, err := index.RowOf(record)
		return recipe.Row{Number: row.Number, Headings: index.Layout.Headings, Cells: row.Cells}, err
	}
	return r, p.checkColumns(name, index.Layout, r)
}

// fedRecipe prepares a recipe for a command whose only sheet can be that of --sheet.
func (p *program) fedRecipe(ctx context.Context, name string, options []string, f sheetFlags) (r recipe.Prepared, err error) {
	if name != "" {
		if r, err = p.recipe(ctx, name, options); err != nil {
			return r, err
		}
	}
	if f.path == "" && len(r.Columns())+len(f.choices.Columns) > 0 {
		return r, wrongCall{errors.New("a column is named, but no sheet; give it with --sheet")}
	}
	return p.feed(ctx, r, f)
}

func (p *program) readSheet(ctx context.Context, path string) (data []byte, name string, err error) {
	file, name, err := p.open(ctx, path)
	if err != nil {
		return nil, name, err
	}
	defer file.Close()
	if data, err = io.ReadAll(io.LimitReader(file, sheet.MaxBytes+1)); err != nil {
		return nil, name, fmt.Errorf("read %s: %w", name, err)
	}
	return data, name, nil
}

// checkColumns refuses a sheet that lacks a column of the recipe, and names the columns that nothing reads.
func (p *program) checkColumns(name string, layout sheet.Layout, r recipe.Prepared) error {
	if err := r.CheckRow(recipe.Row{Headings: layout.Headings}); err != nil {
		return wrongCall{err}
	}
	if unread := layout.Unread(r.Columns()); len(unread) > 0 {
		fmt.Fprintf(p.stderr, "%s: columns not read: %s. --column says what one holds, and --option name={column:HEADING} gives it to a recipe.\n", name, strings.Join(unread, ", "))
	}
	return nil
}
