// Package grid lays source records side by side, a row for each field, and
// counts how often each value occurs. It knows nothing of the draft, which is
// why the draft never votes.
package grid

import (
	"cmp"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A Layout is a rule for which fields share a row and which values agree.
type Layout string

const (
	// Aligned gives a row to fields that mean the same thing, and counts values
	// that say the same as agreeing.
	Aligned Layout = "aligned"
	// Exact gives a row to each combination of tag, indicators and subfield codes,
	// and counts only identical strings as agreeing.
	Exact Layout = "exact"
)

// A Grid compares records.
type Grid struct {
	Layout  Layout   `json:"layout"`
	Columns []Column `json:"columns"`
	Rows    []Row    `json:"rows"`

	model *match.Model
}

// A Row holds at most one field of each column.
type Row struct {
	Key      string   `json:"key"`
	Tag      string   `json:"tag"`
	Tags     []string `json:"tags" doc:"The tags of its cells, such as 260 and 264."`
	Label    string   `json:"label"`
	Coverage float64  `json:"coverage" doc:"The share of the columns that have this field. Those set aside do not count."`
	Cells    []Cell   `json:"cells"`
	Values   []Value  `json:"values" doc:"The commonest first."`
	Parts    []Part   `json:"parts" doc:"In the aligned layout, the statistics of each subfield or fixed position."`

	SetAtExport bool  `json:"setAtExport,omitempty" doc:"The export writes this field itself, whatever the record holds."`
	Apart       []int `json:"apart,omitempty" doc:"In an edition's grid, the columns that have this field but do not speak for it, such as another edition for the imprint. They are still counted."`
}

// A Cell is one field of one column.
type Cell struct {
	Column int `json:"column"`
	Index  int `json:"index" doc:"The field's place in its record: 0 is the leader, and linked 880s are not counted."`
	marc.Linked

	// valueKey is the key of the field's value, and subfields has the key of each subfield.
	valueKey  string
	subfields []string
}

// Build judges the columns against their reference record and lays them out.
func Build(columns []Column, layout Layout, model *match.Model) *Grid {
	g := &Grid{Layout: layout, model: model, Columns: append([]Column{}, columns...)}
	cells := allCells(columns)
	Judge(g.Columns, model)
	g.findCopies(cells)
	if layout == Exact {
		g.Rows = exactRows(cells)
	} else {
		g.Rows = alignedRows(g.Columns, cells)
	}
	for i := range g.Rows {
		g.count(&g.Rows[i])
	}
	slices.SortStableFunc(g.Rows, func(a, b Row) int { return cmp.Compare(rowOrder(a.Tag), rowOrder(b.Tag)) })
	return g
}

func allCells(columns []Column) [][]Cell {
	cells, keys := make([][]Cell, len(columns)), keyCache{}
	for i, c := range columns {
		cells[i] = cellsOf(i, c.Record, keys)
	}
	return cells
}

// In returns the grid of the same columns in a layout.
func (g *Grid) In(layout Layout) *Grid {
	if g.Layout == layout {
		return g
	}
	return Build(g.Columns, layout, g.model)
}

func rowOrder(tag string) string {
	if tag == marc.LeaderTag {
		return ""
	}
	return tag
}

// keyCache spares normalising a text twice; sources repeat each other.
type keyCache map[string]string

func (k keyCache) key(text string) string {
	key, ok := k[text]
	if !ok {
		key = normalize.Key(text)
		k[text] = key
	}
	return key
}

// cellsOf returns the leader and every field of a column.
func cellsOf(column int, r *marc.Record, keys keyCache) []Cell {
	fields := r.LinkedWithLeader()
	cells := make([]Cell, len(fields))
	for i, l := range fields {
		cells[i] = cellOf(l, keys)
		cells[i].Column, cells[i].Index = column, i
	}
	return cells
}

func cellOf(l marc.Linked, keys keyCache) Cell {
	c := Cell{Linked: l}
	if l.Field.IsControl() {
		c.valueKey = controlKey(l.Field)
		return c
	}
	c.subfields = make([]string, len(l.Field.Subfields))
	words := make([]string, 0, len(c.subfields))
	for i, s := range l.Field.Subfields {
		if l.Field.Tag == "035" {
			s.Value = identifier.SystemNumber(s.Value)
		}
		if c.subfields[i] = keys.key(s.Value); s.In(normalize.Letters) {
			words = append(words, c.subfields[i])
		}
	}
	if c.valueKey = normalize.Join(words...); c.valueKey == "" {
		c.valueKey = exactValue(l.Field)
	}
	return c
}

// count fills in a row's statistics from its cells.
func (g *Grid) count(row *Row) {
	for _, c := range row.Cells {
		if !slices.Contains(row.Tags, c.Field.Tag) {
			row.Tags = append(row.Tags, c.Field.Tag)
		}
	}
	slices.Sort(row.Tags)
	row.Tag, row.Label, row.Parts = row.Tags[0], marc21.Label(row.Tags[0]), []Part{}
	row.SetAtExport = marc21.IsSetAtExport(row.Tag)
	if slices.Contains(row.Tags, "490") { // and not the obsolete 440
		row.Label = marc21.Label("490")
	}
	voting := slices.DeleteFunc(slices.Clone(row.Cells), func(c Cell) bool { return g.Columns[c.Column].Aside })
	row.Coverage = g.share(len(voting))
	if g.Layout == Exact {
		row.Values = tally(voting, func(c Cell) vote { return vote{"=" + exactValue(c.Field), joined(c.Field, " ")} })
		return
	}
	row.Values = tally(voting, func(c Cell) vote { return vote{"=" + c.valueKey, joined(c.Field, " ")} })
	row.Parts = g.parts(row.Tag, voting)
}

// share returns count as a fraction of the voting columns.
func (g *Grid) share(count int) float64 {
	voters := 0
	for i := range g.Columns {
		if !g.Columns[i].Aside {
			voters++
		}
	}
	return float64(count) / float64(max(voters, 1))
}
