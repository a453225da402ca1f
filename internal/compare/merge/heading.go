package merge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

func isName(f marc.Field) bool {
	return f.Is("100", "110", "111", "700", "710", "711")
}

// byName puts together the witnesses that name one person or body.
func byName(witnesses []witness) [][]witness {
	var groups [][]witness
	for _, w := range witnesses {
		name := normalize.NameOf(w.Field)
		at := slices.IndexFunc(groups, func(group []witness) bool {
			return slices.ContainsFunc(group, func(other witness) bool { return name.Same(normalize.NameOf(other.Field)) })
		})
		if at < 0 {
			at, groups = len(groups), append(groups, nil)
		}
		groups[at] = append(groups[at], w)
	}
	return groups
}

// heading gives a name or subject the authority links and the script that its
// other witnesses have, and a name the tag that most of them give it.
func (p *proposer) heading(proposal Proposal, witnesses []witness) Proposal {
	if !proposal.Field.Is("1XX", "6XX", "70X", "71X", "730", "8XX") || proposal.Field.Is("856", "880") {
		return proposal
	}
	for _, w := range witnesses {
		if isName(w.Field) || normalize.FieldKey(w.Field) == normalize.FieldKey(proposal.Field) {
			proposal.Linked = withLinksOf(proposal.Linked, w.Linked)
		}
	}
	if isName(proposal.Field) {
		if own := slices.DeleteFunc(slices.Clone(witnesses), func(w witness) bool { return !w.ofThisEdition() }); len(own) > 0 {
			witnesses = own
		}
		blocks := groupBy(witnesses, func(w witness) string { return w.Field.Tag[:1] })
		most := slices.MaxFunc(blocks, func(a, b []witness) int { return cmp.Compare(weightOf(a), weightOf(b)) })
		proposal.Field = inBlock(proposal.Field, most[0].Field.Tag[:1])
	}
	return proposal
}

func inBlock(name marc.Field, block string) marc.Field {
	if name.Tag[:1] != block {
		name.Tag, name.Ind2 = block+name.Tag[1:], marc.Blank
	}
	return name
}

func withLinksOf(l, other marc.Linked) marc.Linked {
	l.Field = l.Field.Clone()
	for _, s := range other.Field.Subfields {
		known := func(have marc.Subfield) bool { return have.In("01") && linkKey(have.Value) == linkKey(s.Value) }
		if s.In("01") && !slices.ContainsFunc(l.Field.Subfields, known) {
			l.Field.Add(s.Code, strings.TrimRight(s.Value, " ,"))
		}
	}
	if len(l.Scripts) == 0 && l.Field.Tag[1:] == other.Field.Tag[1:] {
		l.Scripts = other.Scripts
	}
	return l
}

func linkKey(link string) string {
	return strings.TrimPrefix(strings.TrimPrefix(strings.Trim(link, " ,."), "https://"), "http://")
}
