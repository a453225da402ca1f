package grid

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A Part is a subfield or a fixed position of a row, with statistics of its own.
type Part struct {
	Key      string  `json:"key" doc:"A subfield's code, or positions such as 06 or 35-37."`
	Label    string  `json:"label"`
	Coverage float64 `json:"coverage"`
	Values   []Value `json:"values"`
}

func (g *Grid) part(key, label string, values []Value) Part {
	count := 0
	for _, v := range values {
		count += v.Count
	}
	return Part{Key: key, Label: label, Coverage: g.share(count), Values: values}
}

func (g *Grid) parts(tag string, cells []Cell) []Part {
	material := marc21.MaterialOf(g.Reference().Record.Leader)
	switch tag {
	case marc.LeaderTag:
		// The other positions of a leader describe the file, not the item.
		described := slices.DeleteFunc(slices.Clone(marc21.LeaderPositions()), func(p marc21.Position) bool {
			return !slices.Contains([]int{6, 7, 8, 17, 18, 19}, p.From)
		})
		return g.positionParts(described, marc.LeaderLength, cells, material)
	case "008":
		return g.positionParts(marc21.Positions008(material), marc.Length008, cells, material)
	}
	return g.subfieldParts(cells)
}

func (g *Grid) positionParts(positions []marc21.Position, length int, cells []Cell, material marc21.Material) []Part {
	parts := make([]Part, len(positions))
	ofMaterial := slices.DeleteFunc(slices.Clone(cells), func(c Cell) bool { return marc21.MaterialOf(g.Columns[c.Column].Record.Leader) != material })
	for i, p := range positions {
		voting := cells
		if length == marc.Length008 && p.DependsOnMaterial() {
			voting = ofMaterial
		}
		values := tally(voting, func(c Cell) vote {
			code := marc.Positions(c.Field.Value, length, p.From, p.To)
			return vote{code, code}
		})
		for j := range values {
			values[j].Meaning = p.Meaning(values[j].Text)
		}
		parts[i] = g.part(p.Key(), p.Name, values)
	}
	return parts
}

func (g *Grid) subfieldParts(cells []Cell) []Part {
	parts := []Part{}
	for _, cell := range cells {
		for _, s := range cell.Field.Subfields {
			if isLinkage(s) || len(s.Code) != 1 || slices.ContainsFunc(parts, func(p Part) bool { return p.Key == s.Code }) {
				continue
			}
			def, _ := marc21.Field(cell.Field.Tag)
			named, _ := def.Subfield(s.Code)
			parts = append(parts, g.part(s.Code, cmp.Or(named.Name, "Subfield "+s.Code), tally(cells, func(c Cell) vote {
				text := c.Field.Text(s.Code)
				return vote{cmp.Or(c.part(s.Code), strings.TrimSpace(text)), text}
			})))
		}
	}
	return parts
}
