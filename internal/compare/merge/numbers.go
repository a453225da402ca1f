package merge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// numberKey is the same for one number however it is written, and whether or not it is valid.
func numberKey(f marc.Field) string {
	number := cmp.Or(f.Get("a"), f.Get("z"))
	if isbn, ok := identifier.ParseISBN(number); ok && f.Is("020", "024") {
		return isbn
	}
	return normalize.Key(number)
}

func (p *proposer) refuseNumber(t *testimony) Cause {
	f := t.Field
	_, isISBN := identifier.ParseISBN(f.Get("a"))
	switch {
	case f.Get("a") == "", f.Is("020") && !isISBN:
		return BaseOnly
	case f.Is("024") && (f.Ind1 == '8' && f.Get("q") == "" || f.Ind1 == '7' && !sharedSchemes.Is(f.Get("2"))):
		return Local
	case f.Is("020") && (p.namesOtherCarrier(f.Text("aq")) || hasUnknownQualifier(f) && (!p.speaks(t.from) || p.base.Record.Has("020"))):
		return OtherCarrier
	case slices.ContainsFunc(p.base.Record.Fields, func(have marc.Field) bool { return have.Is("020", "024", "776") && hasNumber(have, t.key) }):
		return Repeats
	// Beside the base's own, a number with no word of what it is for may be another volume's or printing's.
	case f.Is("020") && p.base.Record.First("020").Get("a") != "" && !sharesNumber(t.from, p.base):
		return Contradicts
	}
	return ""
}

// hasUnknownQualifier reports whether an ISBN says what it is for, in words that name no carrier.
func hasUnknownQualifier(f marc.Field) bool {
	return (f.Get("q") != "" || strings.Contains(f.Get("a"), "(")) && !carriers.In(f.Text("aq"))
}

func hasNumber(f marc.Field, key string) bool {
	for value := range f.Values("az") {
		if numberKey(marc.Plain("020", value)) == key {
			return true
		}
	}
	return false
}

// sharesNumber reports whether a witness has one of the base's ISBNs as well.
func sharesNumber(w, base *witness) bool {
	return slices.ContainsFunc(w.testimonies, func(t *testimony) bool {
		return t.Field.Is("020") && t.choice != nil && t.choice.origin.from == base
	})
}

// improveNumber leaves an added ISBN without the price, and without words in another language.
func (p *proposer) improveNumber(c *choice) {
	if !p.isAdded(c) || !c.Field.Is("020") {
		return
	}
	if c.Field = marc21.WithoutSubfields(c.Field, "c"); !p.speaks(c.origin.from) {
		number, _, _ := strings.Cut(c.Field.Get("a"), "(")
		c.Field = marc.Plain("020", marc21.TrimSeparator(number))
	}
}

func isByLC(t *testimony) bool {
	f, agency := t.Field, t.from.Record.First("040")
	return f.Is("050", "082") && (f.Ind2 == '0' || f.Ind2 == marc.Blank && (f.Is("050") && f.Ind1 == '0' || agency.Get("a") == "DLC"))
}

func (p *proposer) refuseClass(t *testimony) Cause {
	switch f := t.Field; {
	case f.Get("a") == "", f.Is("050", "060", "082") && !strings.ContainsAny(f.Get("a"), "0123456789"):
		return Empty
	case f.Is("084") && !sharedSchemes.Is(f.Get("2")):
		return Local
	case t.from.standing == otherCarrier && carriers.In(f.Text(normalize.Letters)), f.Is("050") && strings.HasSuffix(f.Get("b"), "eb") && p.carrier != marc21.Online:
		return OtherCarrier
	}
	return p.refuseIfFilled(t)
}

// improveClass prefers the Library of Congress's own number to one that another library made.
func (p *proposer) improveClass(c *choice) {
	voters := c.voters()
	if at := slices.IndexFunc(voters, isByLC); at > 0 && voters[at].key != c.origin.key && voters[at].from.standing != otherEdition && p.refuseClass(voters[at]) != Empty {
		c.changeField(withoutLocation(voters[at].Field), "This is the Library of Congress's own number, from %s.", voters[at].from.Label)
		c.form = voters[at]
	} else if at := slices.IndexFunc(voters, func(t *testimony) bool { return isCloserClass(t.Field, c.Field) }); at > 0 && !isByLC(c.origin) {
		c.changeField(voters[at].Field, "%s classes it more closely.", voters[at].from.Label)
		c.form = voters[at]
	} else if p.isAdded(c) {
		c.Field = withoutLocation(c.Field)
	}
	// A blank is from before this indicator was defined.
	if f := c.Field; f.Is("050") && f.Ind2 == marc.Blank && isByLC(c.form) {
		f.Ind2 = '0'
		c.changeField(f, "The indicators were put right.")
	}
}

// shelfMark finds the letters of an author's name after a Dewey number.
var shelfMark = lazy.Regexp(`^(\d{3}[\d./']*) +[A-Z]{3,}$`)

var shelvingLocation = lazy.Regexp(` \(Orien[^)]*\)`)

// withoutLocation takes out the reading room that the Library of Congress once added to a call number.
func withoutLocation(f marc.Field) marc.Field {
	f = f.Clone()
	for i, s := range f.Subfields {
		f.Subfields[i].Value = shelvingLocation().ReplaceAllString(s.Value, "")
	}
	return f
}

// isCloserClass reports whether a is a Dewey number within the broad class b.
func isCloserClass(a, b marc.Field) bool {
	broad := b.Get("a")
	return a.Is("082") && len(broad) == 3 && len(a.Get("a")) > 3 && strings.HasPrefix(a.Get("a"), strings.TrimRight(broad, "0"))
}

// refusePhysicalCodes keeps out the 006 and 007 that a record of the print has for its scan.
func (p *proposer) refusePhysicalCodes(t *testimony) Cause {
	category := t.Field.Value[:min(1, len(t.Field.Value))]
	isElectronic, isMicroform := t.Field.Tag+category == "007c" || t.Field.Tag+category == "006m", t.Field.Tag+category == "007h"
	if isElectronic != (p.carrier == marc21.Online) || isMicroform != (p.carrier == marc21.Microform) {
		return OtherCarrier
	}
	return p.refuseIfFilled(t)
}

func (p *proposer) refuseLanguageCodes(t *testimony) Cause {
	language := p.base.Record.FixedAt(35, 37)
	if isKnownLanguage(language) && language != "mul" && !strings.Contains(t.Field.Text("ad"), language) {
		return Contradicts
	}
	if strings.TrimSpace(t.Field.Text(normalize.Letters)) == language && t.Field.Ind1 != '1' {
		return Repeats
	}
	return p.refuseIfFilled(t)
}

// withCodesApart parts the language codes that older records ran together.
func withCodesApart(f marc.Field) marc.Field {
	apart := marc.Data(f.Tag, f.Ind1, f.Ind2)
	for _, s := range f.Subfields {
		for s.In(normalize.Letters) && len(s.Value) > 3 && len(s.Value)%3 == 0 && isKnownLanguage(s.Value[:3]) {
			apart.Add(s.Code, s.Value[:3])
			s.Value = s.Value[3:]
		}
		apart.Subfields = append(apart.Subfields, s)
	}
	return apart
}
