package merge

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// assemble makes a record of the rows' proposals: nothing twice, and no two
// fields that cannot stand together. What people have decided comes first.
func (p *proposer) assemble(proposals []Proposal, decided []marc.Field) []Proposal {
	kept := make([]Proposal, 0, len(decided)+len(proposals))
	for _, f := range decided {
		kept = append(kept, Proposal{Linked: marc.Linked{Field: f}})
	}
	for _, proposal := range p.withOneMainEntry(proposals, decided) {
		at := slices.IndexFunc(kept, func(k Proposal) bool {
			return marc21.Rivals(k.Field, proposal.Field) || repeats(k.Field, proposal.Field)
		})
		switch {
		case at < 0:
			if slices.ContainsFunc(kept[len(decided):], proposal.redates) {
				proposal.Close = true
				proposal.Reason += " Another source has this subject with other dates."
			}
			kept = append(kept, proposal)
		case at >= len(decided) && repeats(kept[at].Field, proposal.Field):
			kept[at].Linked = withLinksOf(kept[at].Linked, proposal.Linked)
		}
	}
	return p.withCurrentIndicators(withCurrentTags(kept))[len(decided):]
}

// redates reports whether two subjects differ only in their dates, and no record has
// both. One is then likely to be the other's older form.
func (p Proposal) redates(other Proposal) bool {
	if !p.Field.Is("6XX") || p.Field.Tag != other.Field.Tag || marc21.Thesaurus(p.Field) != marc21.Thesaurus(other.Field) {
		return false
	}
	hasBoth := slices.ContainsFunc(p.Place.Row.Cells, func(a grid.Cell) bool {
		return slices.ContainsFunc(other.Place.Row.Cells, func(b grid.Cell) bool { return a.Column == b.Column })
	})
	return !hasBoth && p.Field.Get("y") != "" && other.Field.Get("y") != "" &&
		normalize.FieldKey(p.Field.Without("y")) == normalize.FieldKey(other.Field.Without("y"))
}

// withCurrentIndicators spares people the findings that finishing would mend anyway.
func (p *proposer) withCurrentIndicators(proposals []Proposal) []Proposal {
	if p.grid.Reference() == nil {
		return proposals
	}
	hasMainEntry := slices.ContainsFunc(proposals, func(p Proposal) bool { return p.Field.Is("1XX") })
	for i := range proposals {
		f, language := &proposals[i].Field, p.grid.Reference().Record.FixedAt(35, 37)
		if *f = marc21.WithCurrentIndicators(*f, language); f.Tag == "245" {
			*f = marc21.WithTitleIndicators(*f, language, hasMainEntry)
		}
	}
	return proposals
}

// withOneMainEntry keeps the main entry with the weightiest witnesses. Its rivals
// in this edition's records become added entries.
func (p *proposer) withOneMainEntry(proposals []Proposal, decided []marc.Field) []Proposal {
	support := func(proposal Proposal) float64 {
		name := normalize.NameOf(proposal.Field)
		return weightOf(slices.DeleteFunc(p.witnesses(proposal.Place.Row), func(w witness) bool {
			return !w.Field.Is("1XX") || !w.ofThisEdition() || !name.Same(normalize.NameOf(w.Field))
		}))
	}
	main, settled := -1, slices.ContainsFunc(decided, func(f marc.Field) bool { return f.Is("1XX") })
	for i, proposal := range proposals {
		if !settled && proposal.Field.Is("100", "110", "111") && (main < 0 || support(proposal) > support(proposals[main])) {
			main = i
		}
	}
	var result, added []Proposal
	for i, proposal := range proposals {
		switch {
		case i == main || !proposal.Field.Is("100", "110", "111"):
			result = append(result, proposal)
		case support(proposal) > 0:
			proposal.Field, proposal.Close = inBlock(proposal.Field, "7"), true
			proposal.Reason = "The main entry in " + p.grid.Columns[proposal.Place.Cell.Column].Label + ", but the record has another."
			added = append(added, proposal)
		}
	}
	return append(result, added...)
}

// repeats reports whether two fields say one thing, so that a record needs only one.
func repeats(a, b marc.Field) bool {
	switch {
	case a.Get("5") != b.Get("5") || a.Get("3") != b.Get("3"):
		return false
	case isName(a) && isName(b):
		return normalize.NameOf(a).Same(normalize.NameOf(b))
	case a.Is("500") && b.Is("5XX") || a.Is("5XX") && b.Is("500"):
		x, y := normalize.Terms(a.Text("a")), normalize.Terms(b.Text("a"))
		return normalize.Overlap(x, y) >= 0.8 && 2*min(len(x), len(y)) > max(len(x), len(y)) && slices.Equal(normalize.Numbers(a.Text("a")), normalize.Numbers(b.Text("a")))
	case a.Is("264") && a.Ind2 != b.Ind2:
		return false
	}
	x, y := marc21.Thesaurus(a), marc21.Thesaurus(b)
	return a.Tag == b.Tag && (x == y || y == "") && normalize.FieldKey(a) == normalize.FieldKey(b)
}

// withCurrentTags gives a uniform title the tag that the main entry calls for,
// and replaces the obsolete 440 by a series statement and its tracing.
func withCurrentTags(proposals []Proposal) []Proposal {
	has := func(patterns ...string) bool {
		return slices.ContainsFunc(proposals, func(p Proposal) bool { return p.Field.Is(patterns...) })
	}
	for i := range proposals {
		switch f := &proposals[i].Field; {
		case proposals[i].Place.Cell == nil:
		case f.Is("130") && has("100", "110", "111"):
			f.Tag, f.Ind1, f.Ind2 = "240", '1', f.Ind1
		case f.Is("240") && !has("1XX"):
			f.Tag, f.Ind1, f.Ind2 = "130", f.Ind2, marc.Blank
		case f.Is("440"):
			tracing := proposals[i]
			tracing.Field.Tag, tracing.Field.Ind1, tracing.Scripts = "830", marc.Blank, nil
			*f = marc.Data("490", '1', marc.Blank, marc.Sub("a", f.Text("anp")), marc.Sub("x", f.Get("x")), marc.Sub("v", f.Get("v")))
			if !has("800", "810", "811", "830") {
				proposals = append(proposals, tracing)
			}
		}
	}
	return proposals
}
