package merge

import (
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// SetApart notes in each row the columns that do not speak for it, by their standing in a proposal.
func (r Rules) SetApart(g *grid.Grid) {
	standings := make([]standing, len(g.Columns))
	for i := range g.Columns {
		standings[i] = standingOf(&g.Columns[i], g.Reference())
	}
	for i := range g.Rows {
		row := &g.Rows[i]
		for _, cell := range row.Cells {
			if !r.speaksFor(standings[cell.Column], cell.Field) {
				row.Apart = append(row.Apart, cell.Column)
			}
		}
	}
}

func (r Rules) speaksFor(s standing, f marc.Field) bool {
	switch s {
	case excluded:
		return false
	case otherEdition, otherPrinting:
		return r.isTrueOfWork(f)
	case otherCarrier:
		return !f.Is(r.CarrierTags...)
	default:
		return true
	}
}
