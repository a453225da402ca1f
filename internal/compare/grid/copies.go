package grid

import (
	"hash/maphash"
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// findCopies gives each column the first of those that descend from the same act of
// cataloguing. A copy of a copy belongs with both, so the groups do not depend on the order of the columns.
func (g *Grid) findCopies(cells [][]Cell) {
	prints, first := make([]fingerprint, len(g.Columns)), make([]int, len(g.Columns))
	root := func(i int) int {
		for first[i] != i {
			first[i], i = first[first[i]], first[i]
		}
		return i
	}
	for i := range g.Columns {
		prints[i], first[i] = fingerprintOf(&g.Columns[i], cells[i]), i
		for j := range i {
			if a, b := root(i), root(j); a != b && prints[i].copies(&prints[j]) {
				first[max(a, b)] = min(a, b)
			}
		}
	}
	for i := range g.Columns {
		c := &g.Columns[i]
		if c.Title, c.CopyOf = c.Record.Title(), ""; root(i) != i {
			c.CopyOf = g.Columns[root(i)].ID
		}
	}
}

// FindCopies marks the columns that are copies of earlier ones, without building a grid. They must have their verdicts.
func FindCopies(columns []Column) {
	(&Grid{Columns: columns}).findCopies(allCells(columns))
}

// Origins returns what shows where a column's record was first made: its OCLC numbers, and who entered it on what day.
func Origins(c *Column) (origins []string) {
	for _, id := range append(identifier.Of(c.Record), c.Identifiers...) {
		if id.Kind == identifier.OCLC {
			origins = append(origins, id.Value)
		}
	}
	if agency, day := c.Record.First("040").Get("a"), c.Record.FixedAt(0, 5); agency != "" && day != "" {
		origins = append(origins, agency+day)
	}
	return origins
}

// A fingerprint is used to tell whether two records are copies of one catalogue
// record. It holds hashes, since every two columns are compared.
type fingerprint struct {
	// fields are the descriptive fields, sorted.
	fields, origins []uint64
	imprint         uint64
	sameEdition     bool
}

var seed = maphash.MakeSeed()

func fingerprintOf(c *Column, cells []Cell) (p fingerprint) {
	imprint := ""
	for _, cell := range cells {
		if f := cell.Field; f.Tag >= "100" && f.Tag < "840" && !f.Is("59X", "69X") {
			p.fields = append(p.fields, maphash.String(seed, f.Tag+cell.valueKey))
		}
		if cell.Field.Is("250", "260", "264") {
			imprint += cell.valueKey
		}
	}
	slices.Sort(p.fields)
	for _, origin := range Origins(c) {
		p.origins = append(p.origins, maphash.String(seed, origin))
	}
	p.imprint, p.sameEdition = maphash.String(seed, imprint), c.Verdict.SameEdition()
	return p
}

// copies reports whether two records are nearly the same throughout, or largely
// the same and of one origin. Sparse records are alike without being copies.
func (p *fingerprint) copies(other *fingerprint) bool {
	const fewest = 4
	switch {
	case p.sameEdition != other.sameEdition:
		return false
	case slices.ContainsFunc(p.origins, func(origin uint64) bool { return slices.Contains(other.origins, origin) }):
		return share(p.fields, other.fields, max(1, (6*min(len(p.fields), len(other.fields))+9)/10))
	}
	return p.imprint == other.imprint && share(p.fields, other.fields, max(fewest, (9*max(len(p.fields), len(other.fields))+9)/10))
}

// share reports whether two sorted lists have some number of values in common.
func share(a, b []uint64, wanted int) bool {
	for wanted > 0 && min(len(a), len(b)) >= wanted {
		switch {
		case a[0] < b[0]:
			a = a[1:]
		case a[0] > b[0]:
			b = b[1:]
		default:
			wanted, a, b = wanted-1, a[1:], b[1:]
		}
	}
	return wanted == 0
}
