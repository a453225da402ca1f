// Package grid lays source records side by side, a row for each field, and
// counts how often each value occurs. It knows nothing of the draft, which is
// why the draft never votes.
package grid

import (
	"cmp"
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc21"
)

// A Layout is a rule for which fields share a row and which values agree.
type Layout string

// Exact gives a row to each combination of tag, indicators and subfield codes,
// and counts only identical strings as agreeing.
const Exact Layout = "exact"

// A Grid compares records.
type Grid struct {
	Layout  Layout   `json:"layout"`
	Columns []Column `json:"columns"`
	Rows    []Row    `json:"rows"`
}

// A Column is one source record.
type Column struct {
	ID         string `json:"id"`
	Source     string `json:"source" doc:"The name of the source in the settings, or file."`
	Label      string `json:"label" doc:"What people call the source or the file."`
	Identifier string `json:"identifier"`
	Title      string `json:"title"`
	Link       string `json:"link,omitempty" doc:"The record's page at its source."`

	Record *marc.Record `json:"-"`
}

// A Row holds at most one field of each column.
type Row struct {
	Key      string  `json:"key"`
	Tag      string  `json:"tag"`
	Label    string  `json:"label"`
	Coverage float64 `json:"coverage" doc:"The share of the columns that have this field."`
	Cells    []Cell  `json:"cells"`
	Values   []Value `json:"values" doc:"The commonest first."`
}

// A Cell is one field of one column.
type Cell struct {
	Column int `json:"column"`
	Index  int `json:"index" doc:"The field's place in its record: 0 is the leader, and linked 880s are not counted."`
	marc.Linked
}

// A Value is something that one or more cells of a row say.
type Value struct {
	Text    string `json:"text"`
	Count   int    `json:"count"`
	Columns []int  `json:"columns"`
}

// Build lays out the columns' records.
func Build(columns []Column, layout Layout) *Grid {
	g := &Grid{Layout: layout, Columns: append([]Column{}, columns...)}
	for i, c := range columns {
		g.Columns[i].Title = c.Record.Title()
	}
	g.Rows = exactRows(columns)
	for i := range g.Rows {
		row := &g.Rows[i]
		row.Label = marc21.Label(row.Tag)
		row.Coverage = float64(len(row.Cells)) / float64(len(columns))
		row.Values = tally(row.Cells, exactValue)
	}
	slices.SortStableFunc(g.Rows, func(a, b Row) int { return cmp.Compare(rowOrder(a.Tag), rowOrder(b.Tag)) })
	return g
}

func rowOrder(tag string) string {
	if tag == marc.LeaderTag {
		return ""
	}
	return tag
}

// cellsOf returns the leader and every field of a column.
func cellsOf(column int, r *marc.Record) []Cell {
	cells := []Cell{{Column: column, Linked: marc.Linked{Field: marc.Control(marc.LeaderTag, r.Leader)}}}
	for _, l := range r.Linked() {
		cells = append(cells, Cell{Column: column, Index: len(cells), Linked: l})
	}
	return cells
}

// A Place is a cell and the row it stands in.
type Place struct {
	Row  *Row
	Cell *Cell
}

// Places returns the cells of each column by the column's id, in the order of
// their [Cell.Index].
func (g *Grid) Places() map[string][]Place {
	places := make(map[string][]Place, len(g.Columns))
	for i := range g.Rows {
		row := &g.Rows[i]
		for j := range row.Cells {
			id := g.Columns[row.Cells[j].Column].ID
			places[id] = append(places[id], Place{Row: row, Cell: &row.Cells[j]})
		}
	}
	for _, column := range places {
		slices.SortFunc(column, func(a, b Place) int { return a.Cell.Index - b.Cell.Index })
	}
	return places
}

// RowSaying returns the first row in which some column says what f says, or nil.
func (g *Grid) RowSaying(f marc.Field) *Row {
	want := exactValue(f)
	for i, row := range g.Rows {
		if slices.ContainsFunc(row.Cells, func(c Cell) bool { return c.Field.Tag == f.Tag && exactValue(c.Field) == want }) {
			return &g.Rows[i]
		}
	}
	return nil
}
