// Package merge proposes one record from the grid of many. Not every vote counts
// the same: copies count once, another edition speaks only for the work, and
// another format not for the carrier. Each value comes with its reason.
package merge

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A Proposal is a field for the record, and why.
type Proposal struct {
	marc.Linked
	// Place is the cell that it is taken from, though it may have been changed.
	Place  grid.Place
	Reason string
	// Confidence runs from 0 to 1.
	Confidence float64
	// Close means that another value nearly won.
	Close bool
}

// Decided is what people have settled, which proposals leave alone and do not repeat.
type Decided struct {
	Fields []marc.Field
	Rows   map[*grid.Row]bool
}

type proposer struct {
	grid      *grid.Grid
	rules     Rules
	weights   []float64
	ownIssuer string
	// otherEditions counts the independent records of other editions.
	otherEditions int
	// uses is [proposer.countUses], worked out once, and only if some row has rival values.
	uses func() map[string]int
}

// Propose returns a field for each thing that is undecided, the leader included,
// in the order of a record. The grid is in the aligned layout.
func Propose(g *grid.Grid, rules Rules, decided Decided) []Proposal {
	p := &proposer{grid: g, rules: rules, ownIssuer: ownIssuer(g.Columns, rules)}
	p.uses = sync.OnceValue(p.countUses)
	for i, c := range g.Columns {
		p.weights = append(p.weights, rules.weight(&g.Columns[i]))
		if !c.Verdict.SameEdition() && c.Verdict != match.Different && !c.Aside && c.CopyOf == "" {
			p.otherEditions++
		}
	}
	var proposals []Proposal
	for i := range g.Rows {
		if row := &g.Rows[i]; !decided.Rows[row] {
			proposals = append(proposals, p.forRow(row)...)
		}
	}
	// Notes and headings keep the order that the reference record gives them.
	position := func(p Proposal) int {
		for _, c := range p.Place.Row.Cells {
			if g.Columns[c.Column].Reference {
				return c.Index
			}
		}
		return marcFieldsAtMost + 1000*p.Place.Cell.Column + p.Place.Cell.Index
	}
	slices.SortStableFunc(proposals, func(a, b Proposal) int {
		return cmp.Or(marc.CompareRanks(a.Field.Tag, b.Field.Tag), position(a)-position(b))
	})
	return p.assemble(proposals, decided.Fields)
}

// marcFieldsAtMost is more fields than any record has.
const marcFieldsAtMost = 1 << 20

func (p *proposer) witnesses(row *grid.Row) []witness {
	var witnesses []witness
	for i, cell := range row.Cells {
		column := &p.grid.Columns[cell.Column]
		said, may := p.testimony(column, cell.Linked)
		if isPart(column) && !isPart(p.grid.Reference()) && said.Field.Is(p.rules.PartTags...) {
			continue
		}
		if may && (said.Field.Value != "" || strings.TrimSpace(said.Field.Text(normalize.Letters)) != "") {
			witnesses = append(witnesses, witness{said, grid.Place{Row: row, Cell: &row.Cells[i]}, column, p.weights[cell.Column]})
		}
	}
	return witnesses
}

func isPart(c *grid.Column) bool {
	return c.Record.LeaderAt(7, 7) == "a"
}

func (p *proposer) forRow(row *grid.Row) (proposals []Proposal) {
	witnesses := p.witnesses(row)
	if len(witnesses) == 0 {
		return nil
	}
	switch row.Tag {
	case marc.LeaderTag:
		return p.fixed(witnesses, marc.LeaderLength, marc21.LeaderPositions())
	case "040":
		// It tells one record's history and rules, so it comes from the record that gives the leader.
		base := candidate{witnesses: witnesses}.best()
		return []Proposal{{Linked: base.Linked, Place: base.place, Confidence: 1, Reason: "From " + base.column.Label + "."}}
	case "008":
		return p.fixed(witnesses, marc.Length008, marc21.Positions008(marc21.MaterialOf(p.grid.Reference().Record.Leader)))
	}
	for _, rivals := range p.rivals(row, witnesses) {
		if !p.isWanted(rivals) {
			continue
		}
		// Other editions may back this one's value, but never outvote it.
		if own := slices.DeleteFunc(slices.Clone(rivals), func(w witness) bool { return !w.ofThisEdition() }); len(own) > 0 {
			rivals = slices.DeleteFunc(rivals, func(w witness) bool {
				return !slices.ContainsFunc(own, func(o witness) bool { return o.place.Cell.ValueKey() == w.place.Cell.ValueKey() })
			})
		}
		proposals = append(proposals, p.heading(p.decide(rivals), rivals))
	}
	return proposals
}

// rivals divides a row's witnesses into those of whom only one can be followed.
// Different people, thesauri and local fields may share a row, and all be right.
func (p *proposer) rivals(row *grid.Row, witnesses []witness) [][]witness {
	switch f := marc.Control(row.Tag, ""); {
	case isName(f):
		return byName(witnesses)
	case f.Is("6XX"):
		named := slices.IndexFunc(witnesses, func(w witness) bool { return marc21.Thesaurus(w.Field) != "" })
		return groupBy(witnesses, func(w witness) string {
			return cmp.Or(marc21.Thesaurus(w.Field), marc21.Thesaurus(witnesses[max(named, 0)].Field)) + " " + w.Field.Get("5")
		})
	}
	return groupBy(witnesses, func(w witness) string {
		if p.isOurs(w.column, w.Field) {
			return "ours " + w.place.Cell.ValueKey()
		}
		return ""
	})
}

// isWanted leaves out what only a few other editions say, and notes in another
// language of cataloguing when there is a record in ours.
func (p *proposer) isWanted(witnesses []witness) bool {
	if !slices.ContainsFunc(witnesses, witness.ofThisEdition) {
		return 2*len(lines(witnesses)) >= p.editionsWith(witnesses[0].Field)
	}
	// A body that only the record of a scan names is the library that scanned it.
	if witnesses[0].Field.Is("710") && !slices.ContainsFunc(witnesses, func(w witness) bool {
		return marc21.CarrierOf(w.column.Record) == marc21.Original || w.column.Verdict == match.Same
	}) {
		return false
	}
	inOurs := func(c grid.Column) bool {
		return c.Verdict == match.Same && !c.Aside && p.rules.inOurLanguage(c.Record)
	}
	return !witnesses[0].Field.Is("5XX") || witnesses[0].Field.Is("505", "520") || !slices.ContainsFunc(p.grid.Columns, inOurs) ||
		slices.ContainsFunc(witnesses, func(w witness) bool {
			return p.rules.inOurLanguage(w.column.Record) || p.isOurs(w.column, w.Field)
		})
}

// editionsWith counts the independent records of other editions that have any
// field of a block: one without subjects does not speak against a subject.
func (p *proposer) editionsWith(f marc.Field) (count int) {
	for _, c := range p.grid.Columns {
		if !c.Verdict.SameEdition() && c.Verdict != match.Different && !c.Aside && c.CopyOf == "" && (!f.Is("6XX") || c.Record.Has("6XX")) {
			count++
		}
	}
	return count
}
