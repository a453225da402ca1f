package grid

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

func (g *Grid) findCopies(cells [][]Cell) {
	prints := make([]fingerprint, len(g.Columns))
	for i := range g.Columns {
		c := &g.Columns[i]
		c.Title, c.CopyOf = c.Record.Title(), ""
		prints[i] = fingerprintOf(c, cells[i])
		for j, earlier := range g.Columns[:i] {
			if earlier.CopyOf == "" && earlier.Verdict.SameEdition() == c.Verdict.SameEdition() && prints[i].copies(prints[j]) {
				c.CopyOf = earlier.ID
				break
			}
		}
	}
}

// A fingerprint is used to tell whether two records are copies of one catalogue record.
type fingerprint struct {
	// fields are the descriptive fields, sorted.
	fields []string
	// origins are the record's OCLC numbers, and who first made it on what day.
	origins []string
	imprint string
}

func fingerprintOf(c *Column, cells []Cell) (p fingerprint) {
	for _, cell := range cells {
		if f := cell.Field; f.Tag >= "100" && f.Tag < "840" && !f.Is("59X", "69X") {
			p.fields = append(p.fields, f.Tag+cell.valueKey)
		}
		if cell.Field.Is("250", "260", "264") {
			p.imprint += cell.valueKey
		}
	}
	slices.Sort(p.fields)
	for _, id := range append(identifier.Of(c.Record), c.Identifiers...) {
		if id.Kind == identifier.OCLC {
			p.origins = append(p.origins, id.Value)
		}
	}
	if agency, day := c.Record.First("040").Get("a"), c.Record.FixedAt(0, 5); agency != "" && day != "" {
		p.origins = append(p.origins, agency+day)
	}
	return p
}

// copies reports whether two records are nearly the same throughout, or largely
// the same and of one origin. Sparse records are alike without being copies.
func (p fingerprint) copies(other fingerprint) bool {
	const fewest = 4
	kin := slices.ContainsFunc(p.origins, func(origin string) bool { return slices.Contains(other.origins, origin) })
	if !kin && p.imprint != other.imprint {
		return false
	}
	shared := 0
	for a, b := p.fields, other.fields; len(a) > 0 && len(b) > 0; {
		switch {
		case a[0] < b[0]:
			a = a[1:]
		case a[0] > b[0]:
			b = b[1:]
		default:
			shared, a, b = shared+1, a[1:], b[1:]
		}
	}
	if kin {
		return shared > 0 && 10*shared >= 6*min(len(p.fields), len(other.fields))
	}
	return shared >= fewest && 10*shared >= 9*max(len(p.fields), len(other.fields))
}
