package merge

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// fields returns the choices in the order of a record, each with its reason.
func (p *proposer) fields() []Field {
	p.sortChoices()
	fields := make([]Field, len(p.choices))
	for i, c := range p.choices {
		voters := c.voters()
		backers := slices.DeleteFunc(slices.Clone(voters), func(t *testimony) bool { return !c.isBackedBy(t) })
		support, agreeing := weightOf(backers)
		total, speaking := weightOf(voters)
		f := Field{Linked: c.Linked, From: c.origin.cell(), Change: Kept, Certainty: c.certainty, Settled: c.settled}
		// A value that nobody disputes is still less sure from one witness than from three.
		f.Confidence = max(0.01, math.Round(100*support/(total+0.25))/100)
		switch {
		case p.isAdded(c):
			if f.Change = Added; len(c.changes) == 0 && !c.Field.Equal(c.origin.given.Field) {
				c.changes = append(c.changes, "It is put in the base's style.")
			}
			if f.Certainty == Sure && !c.origin.ours && (agreeing < 2 || c.origin.from.standing == otherEdition) {
				f.Certainty = Check
			}
		case len(c.changes) > 0:
			f.Change = Changed
		}
		f.Reason = strings.Join(slices.Concat([]string{p.source(c, agreeing, speaking)}, c.changes, c.remarks), " ")
		fields[i] = f
	}
	return fields
}

// isBackedBy reports whether a testimony says what a choice says, or a part of that.
func (c *choice) isBackedBy(t *testimony) bool {
	switch {
	case t == c.form || t.key == c.form.key:
		return true
	case t.Field.Is("008"):
		return marc.Positions(t.Field.Value, marc.Length008, 6, 17) == marc.Positions(c.Field.Value, marc.Length008, 6, 17)
	}
	return normalize.IsSubsequence(wordsOf(t.Field), wordsOf(c.Field))
}

// source says where a choice is from, and who agrees with it.
func (p *proposer) source(c *choice, agreeing, speaking int) string {
	label := c.origin.from.Label
	switch {
	case c.origin.ours:
		return "Our own field, from " + label + "."
	case c.origin.from.standing == otherEdition:
		return fmt.Sprintf("Added as true of the work, by %s of other editions.", counted(agreeing, "record"))
	case p.isAdded(c) && agreeing > 1:
		return fmt.Sprintf("Added from %s; %d sources have it.", label, agreeing)
	case p.isAdded(c):
		return "Added from " + label + "."
	case speaking < 2:
		return "From the base."
	case agreeing == speaking && speaking == 2:
		return "From the base; both sources agree."
	case agreeing == speaking:
		return fmt.Sprintf("From the base; all %d sources agree.", speaking)
	case agreeing > 1:
		return fmt.Sprintf("From the base; %d of %d sources agree.", agreeing, speaking)
	}
	return "From the base, which no other wording outvotes."
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// quote shows some of a field's text in a reason.
func quote(text string) string {
	const most = 60
	if chars := []rune(marc21.Unpunctuated(text)); len(chars) > most {
		return "“" + string(chars[:most-1]) + "…”"
	}
	return "“" + marc21.Unpunctuated(text) + "”"
}

// sortChoices keeps the base's order within notes, subjects and added entries. An
// added subject follows the base's last of its vocabulary, and any other added
// field the last whose tag is no higher.
func (p *proposer) sortChoices() {
	place, lastOfGroup, lastOfTag := map[*choice]int{}, map[string]int{}, map[string]int{}
	for i, c := range p.choices {
		if !p.isAdded(c) {
			place[c], lastOfGroup[c.origin.group], lastOfTag[c.Field.Tag] = 2*i, 2*i, 2*i
		}
	}
	for _, c := range p.choices {
		if !p.isAdded(c) {
			continue
		}
		if last, ok := lastOfGroup[c.origin.group]; ok && c.Field.Is("6XX") {
			place[c] = last + 1
			continue
		}
		place[c] = -1
		for tag, last := range lastOfTag {
			if marc.Rank(tag) == marc.Rank(c.Field.Tag) && (tag <= c.Field.Tag || c.Field.Is("6XX") && c.Field.Ind2 != '0') {
				place[c] = max(place[c], last+1)
			}
		}
	}
	slices.SortStableFunc(p.choices, func(a, b *choice) int {
		order := cmp.Or(marc.CompareRanks(a.Field.Tag, b.Field.Tag), place[a]-place[b])
		if order == 0 && a.Field.Is("6XX") {
			return cmp.Or(cmp.Compare(a.Field.Ind2, b.Field.Ind2), strings.Compare(marc21.Thesaurus(a.Field), marc21.Thesaurus(b.Field)))
		}
		return cmp.Or(order, strings.Compare(a.Field.Tag, b.Field.Tag))
	})
}
