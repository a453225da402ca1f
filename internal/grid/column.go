package grid

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/match"
)

// A Column is one source record, and how it stands to the reference record.
type Column struct {
	ID         string `json:"id"`
	Source     string `json:"source" doc:"The name of the source in the settings, or file."`
	Label      string `json:"label" doc:"What people call the source or the file."`
	Identifier string `json:"identifier"`
	Title      string `json:"title"`
	Link       string `json:"link,omitempty" doc:"The record's page at its source."`

	match.Result
	Reference bool   `json:"reference" doc:"It says which edition is meant: the first, until someone chooses another."`
	Overruled bool   `json:"overruled" doc:"A person gave the verdict."`
	Aside     bool   `json:"aside" doc:"A person has set it aside, and it does not vote."`
	CopyOf    string `json:"copyOf,omitempty" doc:"An earlier column of which it is a copy."`

	Record *marc.Record `json:"-"`
	// Identifiers are all that the record is known by.
	Identifiers []identifier.ID `json:"-"`
}

// Reference returns the reference column, or nil if there are no columns.
func (g *Grid) Reference() *Column {
	if at := slices.IndexFunc(g.Columns, func(c Column) bool { return c.Reference }); at >= 0 {
		return &g.Columns[at]
	}
	return nil
}

// Judge gives each column its verdict, except where a person has, and makes one the reference.
func Judge(columns []Column) {
	if len(columns) == 0 {
		return
	}
	at := slices.IndexFunc(columns, func(c Column) bool { return c.Reference })
	if at < 0 {
		at = max(0, slices.IndexFunc(columns, func(c Column) bool { return !c.Aside }))
	}
	reference := &columns[at]
	reference.Result, reference.Reference, reference.Overruled = match.Result{Verdict: match.Same, Score: 1, Reasons: []string{"the reference record"}}, true, false
	if len(columns) == 1 {
		return
	}
	profile := match.ProfileOf(reference.Record, reference.Identifiers...)
	for i := range columns {
		if c := &columns[i]; i != at {
			result := match.Compare(profile, match.ProfileOf(c.Record, c.Identifiers...))
			if c.Overruled {
				result.Verdict = c.Verdict
			}
			c.Result = result
		}
	}
}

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

// A fingerprint tells whether two records descend from one act of cataloguing.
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
			p.fields = append(p.fields, f.Tag+cell.says)
		}
		if cell.Field.Is("250", "260", "264") {
			p.imprint += cell.says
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
