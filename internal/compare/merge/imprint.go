package merge

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// correctPublisher takes the publisher that twice as many witnesses name. A shorter or longer form of ours is no rival.
func (p *proposer) correctPublisher(c *choice) {
	ours := c.Field.Get("b")
	if len(c.testimonies) < 3 || len(c.Scripts) > 0 || !hasOnePublisher(c.Field) {
		return
	}
	var backers, best []*testimony
	terms, rivals := contentTerms(ours), map[string][]*testimony{}
	for _, t := range c.voters() {
		switch theirs := t.Field.Get("b"); {
		case t == c.origin || theirs == ours || normalize.Overlap(terms, contentTerms(theirs)) == 1 || abridges(theirs, ours):
			backers = append(backers, t)
		case hasOnePublisher(t.Field) && !t.from.isDuplicate && !normalize.InOriginalScript(theirs):
			key := normalize.Key(theirs)
			if rivals[key] = append(rivals[key], t); len(rivals[key]) > len(best) {
				best = rivals[key]
			}
		}
	}
	_, ourLines := weightOf(backers)
	if _, lines := weightOf(best); outvotes(best, backers) && lines >= 2*ourLines {
		publisher := marc21.TrimSeparator(withOwnBrackets(best[0].Field).Get("b"))
		c.changeField(withElement(c.Field, "b", publisher), "The publisher was %s, and is as %d sources have it.", quote(ours), lines)
		c.doubt(Check, "")
	}
}

func hasOnePublisher(f marc.Field) bool {
	return len(slices.Collect(f.Values("b"))) == 1 && !marc21.IsPlaceholder(f.Get("b"))
}

// refuseOtherStatement is for a statement of manufacture, distribution or copyright, which only 264 can hold.
func (p *proposer) refuseOtherStatement(t *testimony) Cause {
	switch f := t.Field; {
	case t.from.standing == otherCarrier:
		return OtherCarrier
	case !p.speaks(t.from):
		return OtherLanguage
	case p.first("imprint").Tag != "264":
		return HasOwn
	case f.Ind2 != '4' && p.shareSaid(f.Get("b")) >= 0.6, f.Ind2 == '4' && strings.ContainsAny(p.first("imprint").Get("c"), "c©"):
		return Repeats
	}
	return ""
}

// furtherPlaces returns the places that a donor gives the one publisher after the one place that an imprint has.
func furtherPlaces(f, donor marc.Field) []marc.Subfield {
	ours, theirs := textOf(f), textOf(withOwnBrackets(donor))
	if !f.Is("26X") || len(ours) != 3 || len(theirs) != 4 || ours[0].Code+ours[1].Code+theirs[0].Code+theirs[1].Code+theirs[2].Code != "abaab" ||
		!isSameTerms(ours[0].Value, theirs[0].Value) || !isSameTerms(ours[1].Value, theirs[2].Value) || strings.ContainsAny(theirs[1].Value, "[]") {
		return nil
	}
	return theirs[1:2]
}

func asPublication(l marc.Linked, tag string) marc.Linked {
	return eachField(l, func(f marc.Field) marc.Field {
		if f.Tag, f.Ind2 = tag, marc.Blank; tag == "264" {
			f.Ind2 = '1'
		}
		return f
	})
}
