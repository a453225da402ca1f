package merge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

const subdivisions = "vxyz"

var sharedSchemes = wordlist.Named("shared-schemes")

// partsOf returns a key for a subject's main heading, and one for each subdivision.
func partsOf(f marc.Field) []string {
	main := f.Without(subdivisions)
	if hasTestament(f) {
		main.Subfields = slices.DeleteFunc(main.Subfields, isTestament)
	}
	parts := []string{normalize.Join(headingTerms(main)...)}
	for value := range f.Values(subdivisions) {
		parts = append(parts, normalize.Key(value))
	}
	return parts
}

func isTestament(s marc.Subfield) bool {
	return s.Code == "p" && (strings.HasPrefix(s.Value, "O.T") || strings.HasPrefix(s.Value, "N.T"))
}

// hasTestament finds the older form of a book of the Bible, with O.T. or N.T. before its name.
func hasTestament(f marc.Field) bool {
	return slices.ContainsFunc(f.Subfields, isTestament) && len(slices.Collect(f.Values("p"))) > 1
}

func (t *testimony) parts() []string {
	if t.subjectParts == nil {
		t.subjectParts = partsOf(t.Field)
	}
	return t.subjectParts
}

// sameSubject finds the subject that a witness has in an older, shorter or mistyped form.
func (p *proposer) sameSubject(t *testimony) *choice {
	// A heading that the base has from no vocabulary gives way to the same from LCSH.
	if uncontrolled := p.byKey["subject  "+t.key]; t.group == "subject 0" && len(uncontrolled) > 0 && !uncontrolled[0].heardFrom(t.from) {
		return uncontrolled[0]
	}
	link := t.Field.Get("0")
	isLinkedAlike := func(c *choice) bool {
		return link != "" && c.Field.Get("0") == link && len(c.origin.parts()) == len(t.parts())
	}
	return cmp.Or(p.nearby(t, isLinkedAlike), p.nearby(t, func(c *choice) bool { return isFormOfSubject(c.origin, t) && !c.hasOtherAuthority(t) }))
}

func isFormOfSubject(a, b *testimony) bool {
	x, y := a.parts(), b.parts()
	if len(x) > len(y) {
		a, b, x, y = b, a, y, x
	}
	switch {
	case a.Field.Is("600") && b.Field.Is("600"):
		return slices.Equal(x[1:], y[1:]) && isSameName(a.Field, b.Field)
	case len(x) == len(y):
		return slices.Equal(slices.Sorted(slices.Values(x)), slices.Sorted(slices.Values(y))) || isRedated(a, b) || isMistyped(x, y) || slices.Equal(x[1:], y[1:]) && isInflected(a.Field, b.Field) ||
			slices.Equal(x[1:], y[1:]) && (isQualified(a.Field, b.Field) || isQualified(b.Field, a.Field))
	}
	// One has a form, or a place, that the other lacks. A linked heading stands by itself.
	hasForm := len(x)+1 == len(y) && slices.Equal(x, y[:len(x)]) && lastSubdivision(b.Field).Code == "v"
	hasPlace := x[0] == y[0] && len(x) > 1 && slices.Equal(x, partsOf(b.Field.Without("z")))
	return (hasForm || hasPlace) && a.Field.Get("0") == ""
}

// isInflected finds a heading of several words that has been changed between singular and plural.
func isInflected(a, b marc.Field) bool {
	x, y := normalize.Terms(a.Get("a")), normalize.Terms(b.Get("a"))
	return len(x) > 2 && a.Is("650") && slices.EqualFunc(x, y, func(v, w string) bool {
		n := min(len(v), len(w)) - 2
		return v == w || n >= 5 && v[:n] == w[:n] && max(len(v), len(w))-n <= 4 && !normalize.IsNumber(v)
	})
}

// isQualified reports whether a is the name b with a qualifier in parentheses, as later rules ask for.
func isQualified(a, b marc.Field) bool {
	name, qualifier, has := strings.Cut(a.Text("abcd"), "(")
	otherName, otherQualifier, _ := strings.Cut(b.Text("abcd"), "(")
	return has && a.Is("610", "611", "651") && a.Tag == b.Tag && isSameTerms(name, otherName) && b.Get("0") == "" &&
		normalize.IsSubsequence(normalize.Terms(otherQualifier), normalize.Terms(qualifier))
}

func lastSubdivision(f marc.Field) (last marc.Subfield) {
	for _, s := range f.Subfields {
		if s.In(subdivisions) {
			last = s
		}
	}
	return last
}

// isRedated reports whether two subjects differ only in where one period begins or ends.
func isRedated(a, b *testimony) bool {
	x, y := a.Field.Get("y"), b.Field.Get("y")
	if x == "" || y == "" || !slices.Equal(partsOf(a.Field.Without("y")), partsOf(b.Field.Without("y"))) {
		return false
	}
	from, to := normalize.Numbers(x), normalize.Numbers(y)
	return len(from) > 0 && len(to) > 0 && from[0] == to[0] && from[0] > 21
}

// isMistyped reports whether two subjects are one letter apart, in a part that is long enough to tell.
func isMistyped(x, y []string) bool {
	slips := 0
	for i := range x {
		if x[i] == y[i] {
			continue
		}
		if slips++; min(len(x[i]), len(y[i])) < 7 || max(len(x[i])-len(y[i]), len(y[i])-len(x[i])) > 1 || strings.ContainsAny(x[i]+y[i], "0123456789") || normalize.EditDistance(x[i], y[i]) > 1 {
			return false
		}
	}
	return slips == 1
}

func (p *proposer) refuseSubject(t *testimony) Cause {
	f := t.Field
	have := p.byGroup[t.group]
	isWidelyUsed := f.Ind2 != '7' || sharedSchemes.Is(f.Get("2"))
	switch {
	case f.Is("655") && carriers.In(f.Get("a")), f.Is("6XX") && p.namesOtherCarrier(f.Text("v")):
		return OtherCarrier
	case marc21.Thesaurus(f) == "local":
		return Local
	case marc21.Thesaurus(f) == "":
		return p.refuseUncontrolled(t)
	// FAST is made of a record's LCSH, so one of its names or titles without that is a machine's mistake.
	case marc21.Thesaurus(f) == "fast" && f.Is("600", "610", "611", "630") && p.shareSaid(f.Get("a")) < 0.5 && !p.hasInLCSH(f):
		return Unjustified
	case f.Ind2 == '1' && (len(p.byKey["subject 0 "+t.key]) > 0 || f.Is("600") && p.hasInLCSH(f)):
		return Repeats
	case !isWidelyUsed && !p.speaks(t.from):
		return OtherLanguage
	// Without links, the headings of a small vocabulary cannot be told from each other's variants.
	case !isWidelyUsed && f.Get("0") == "" && len(have) > 0 && have[0].origin.from != t.from:
		return HasOwn
	case slices.ContainsFunc(have[:min(len(have), maxNearby)], func(c *choice) bool { return c.origin.from != t.from && isNarrower(c.origin, t) }):
		return Broader
	}
	return ""
}

func (p *proposer) hasInLCSH(f marc.Field) bool {
	lcsh := p.byGroup["subject 0"]
	return slices.ContainsFunc(lcsh[:min(len(lcsh), maxNearby)], func(c *choice) bool { return shareIn(contentTerms(f.Get("a")), wordsOf(c.Field)) >= 0.5 })
}

// isNarrower reports whether a is the bare heading b with subdivisions.
func isNarrower(a, b *testimony) bool {
	return len(b.parts()) == 1 && len(a.parts()) > 1 && a.parts()[0] == b.parts()[0]
}

// refuseUncontrolled takes a library's own terms only for a record that has no other subject.
func (p *proposer) refuseUncontrolled(t *testimony) Cause {
	if !p.speaks(t.from) || t.from.standing > otherCarrier || slices.ContainsFunc(p.witnesses[:min(len(p.witnesses), maxNearby)], func(w *witness) bool {
		return w != t.from && (w == p.base || w.standing <= otherCarrier && p.speaks(w)) && w.Record.Has("60X", "61X", "65X")
	}) {
		return Uncontrolled
	}
	return ""
}

func (p *proposer) improveSubject(c *choice) {
	if p.isAdded(c) {
		c.Field = marc21.PunctuatedHeading(c.Field.Without("9"), p.style.Punctuation)
	}
	p.takeBestForm(c)
	p.addLinks(c)
}

// codeFormsAlike puts a closing subdivision in $v, if a witness has had that done to another subject. Older records have forms in $x.
func (p *proposer) codeFormsAlike() {
	forms := map[string]bool{}
	for _, c := range p.byGroup["subject 0"] {
		if last := lastSubdivision(c.Field); last.Code == "v" && (p.isAdded(c) || lastSubdivision(c.origin.Field).Code != "v") {
			forms[normalize.Key(last.Value)] = true
		}
	}
	for _, c := range p.byGroup["subject 0"] {
		if last := lastSubdivision(c.Field); last.Code == "x" && forms[normalize.Key(last.Value)] && len(c.Scripts) == 0 {
			f := c.Field.Clone()
			f.Subfields[slices.Index(f.Subfields, last)].Code = "v"
			c.changeField(f, "The form is in $v, as in the other subjects.")
		}
	}
}
