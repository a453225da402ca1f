package grid

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
)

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

// RowFor returns the row in which a field from elsewhere would stand, or nil.
func (g *Grid) RowFor(f marc.Field) *Row {
	cell := cellOf(marc.Linked{Field: f}, keyCache{})
	for level := range levels {
		key := g.keyAt(level, cell)
		for i, row := range g.Rows {
			if key != "" && family(row.Tag) == family(f.Tag) && slices.ContainsFunc(row.Cells, func(c Cell) bool { return g.keyAt(level, c) == key }) {
				return &g.Rows[i]
			}
		}
	}
	return nil
}

func (g *Grid) keyAt(level int, c Cell) string {
	switch {
	case g.Layout != Exact:
		return levels[level](c)
	case level == 0:
		return c.Field.Tag + exactValue(c.Field)
	}
	return ""
}
