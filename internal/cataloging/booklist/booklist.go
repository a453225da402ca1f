// Package booklist turns a pasted list or a sheet into the books that it asks
// for: identifiers, or a title and an author, for each row.
package booklist

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/sheet"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A Row asks for one book. One with neither IDs nor Title has a Warning.
type Row struct {
	Number  int    // as a spreadsheet shows it
	Text    string // the row as given, shortened for the report
	Cells   []string
	IDs     []identifier.ID
	Title   string
	Author  string
	Date    string
	Warning string // what could not be used, and how to mend it, in sentences
}

// Read returns a Row for each row of a list, CSV file or workbook that is not
// empty. The name is for errors, which are faults, and is empty for pasted text.
// The layout comes with an error too, if other choices could mend that.
func Read(data []byte, name string, choices sheet.Choices) ([]Row, sheet.Layout, error) {
	s, err := sheet.ReadAs(data, name, columns, choices)
	if err != nil {
		return nil, sheet.Layout{}, err
	}
	rows, err := rowsOf(s, name)
	return rows, s.Layout(), err
}

func rowsOf(s *sheet.Sheet, name string) ([]Row, error) {
	parse := parseCells
	if s.Columns != nil {
		t, err := newTable(s, cmp.Or(name, "the list"))
		if err != nil {
			return nil, err
		}
		parse = t.parse
	}
	rows := make([]Row, len(s.Rows))
	for i, given := range s.Rows {
		rows[i] = parse(given)
		rows[i].Number, rows[i].Cells = given.Number, plainCells(given)
		rows[i].finish(given.Cells...)
		rows[i].Warning = strings.TrimSpace(rows[i].Warning + " " + given.Warning)
	}
	return rows, nil
}

func plainCells(given sheet.Row) []string {
	cells := make([]string, len(given.Cells))
	for i, cell := range given.Cells {
		cells[i] = plain(cell)
	}
	return cells
}

func (r *Row) add(ids ...identifier.ID) {
	for _, id := range ids {
		if !slices.Contains(r.IDs, id) {
			r.IDs = append(r.IDs, id)
		}
	}
}

// warn keeps the first warning: a row has one line in the report.
func (r *Row) warn(warning string) {
	r.Warning = cmp.Or(r.Warning, warning)
}

// finish records the cells as given, and warns if they gave nothing.
func (r *Row) finish(cells ...string) {
	cells = slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return cell == "" })
	r.Text = short(strings.Join(cells, " | "))
	if len(r.IDs) == 0 && r.Title == "" {
		r.warn("There is no identifier or title to look for: add one.")
	}
}

func short(s string) string {
	const limit = 120
	s, n := normalize.OneLine(s), 0
	for i := range s {
		if n++; n > limit {
			return s[:i] + "…"
		}
	}
	return s
}
