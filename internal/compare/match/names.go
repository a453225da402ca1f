package match

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

var statementWords = wordlist.Named("statement-words")

// namingTerms returns the words of a statement or heading that may be somebody's name.
func namingTerms(text string) []string {
	return withoutUmlauts(slices.DeleteFunc(normalize.Terms(text), func(term string) bool {
		return len(term) < 3 || normalize.IsNumber(term) || statementWords.HasWord(term) || filler.HasWord(term)
	}))
}

var filler = wordlist.Named("filler")

// A name is a heading for a person or body.
type name struct {
	normalize.Name
	// units are the words of a body's name that tell it from others, and last those of its lowest unit.
	units, last []string
	// meeting is the number of a conference.
	meeting int
	text    string
}

func nameOf(f marc.Field) name {
	n := keyNameOf(f)
	if n.text = shown(f.Text("ab")); !n.IsPersonal() {
		n.units = namingTerms(f.Text("ab"))
		if numbers := normalize.Numbers(f.Get("n")); len(numbers) > 0 && f.Get("t") == "" {
			n.meeting = numbers[0]
		}
	}
	return n
}

// keyNameOf reads as much of a name as keys take.
func keyNameOf(f marc.Field) name {
	if f.Get("t") != "" {
		f = f.Without("t")
	}
	n := name{Name: normalize.NameOf(f)}
	if n.Terms = withoutUmlauts(n.Terms); !n.IsPersonal() {
		lowest := ""
		for unit := range f.Values("ab") {
			lowest, _, _ = strings.Cut(unit, "(")
		}
		n.last = namingTerms(lowest)
	}
	return n
}

// isLike allows for headings that were made under different rules, or romanised in different ways.
func (n name) isLike(other name) bool {
	switch {
	case len(n.Terms) == 0 || len(other.Terms) == 0:
		return false
	case n.Same(other.Name):
		return true
	case !n.IsPersonal() || !other.IsPersonal():
		return abbreviatedShare(n.last, other.units) >= 0.75 || abbreviatedShare(other.last, n.units) >= 0.75
	case len(n.Years) > 0 && len(other.Years) > 0 && slices.Equal(n.Years, other.Years):
		return true
	}
	likeness, _ := normalize.Romanizes(n.Terms[0], other.Terms[0])
	// Another forename makes another person, but a lone initial or a further surname does not.
	hasForenames := len(n.Terms) > 1 && len(other.Terms) > 1
	sameSurname := normalize.Alike(n.Terms[0], other.Terms[0]) || likeness == 1 && len(n.Terms[0]) > 4
	return sameSurname && (!hasForenames || n.Terms[1][0] == other.Terms[1][0] || normalize.Shared(n.Terms[1:], other.Terms[1:]) > 0) ||
		hasForenames && normalize.Overlap(n.Terms, other.Terms) > 0.6
}

func compareNames(a, b *Traits) observation {
	both := a.hasMainEntry && b.hasMainEntry
	switch {
	case both && a.names[0].meeting*b.names[0].meeting > 0 && a.names[0].meeting != b.names[0].meeting:
		return observation{namesDiffer, a.names[0].text + " " + strconv.Itoa(a.names[0].meeting), b.names[0].text + " " + strconv.Itoa(b.names[0].meeting)}
	case both && a.names[0].Same(b.names[0].Name):
		return observation{feature: nameSame}
	case a.mentionsAuthorOf(b) || b.mentionsAuthorOf(a):
		return observation{feature: nameShared}
	case both && a.names[0].IsPersonal() == b.names[0].IsPersonal():
		return observation{namesDiffer, a.names[0].text, b.names[0].text}
	case slices.ContainsFunc(a.names, func(n name) bool { return n.IsPersonal() && slices.ContainsFunc(b.names, n.isLike) }):
		return observation{feature: nameShared}
	case slices.ContainsFunc(a.names, func(n name) bool { return slices.ContainsFunc(b.names, n.isLike) }):
		return observation{feature: bodyShared}
	case len(a.people) > 0 && len(b.people) > 0 && abbreviatedOverlap(a.people, b.people) == 0:
		return observation{noNameShared, a.whoText(), b.whoText()}
	}
	return observation{}
}

// mentionsAuthorOf reports whether a record has another's main entry, as any entry or in its title and statement.
func (tr *Traits) mentionsAuthorOf(other *Traits) bool {
	if !other.hasMainEntry {
		return false
	}
	main := other.names[0]
	if slices.ContainsFunc(tr.names, main.isLike) {
		return true
	}
	if main.IsPersonal() {
		return len(main.Terms[0]) > 3 && normalize.Shared(main.Terms[:1], tr.statement.terms) > 0
	}
	return len(main.last) > 0 && abbreviatedShare(main.last, tr.statement.terms) >= 0.75
}

func (tr *Traits) whoText() string {
	if tr.statement.text == "" && len(tr.names) > 0 {
		return tr.names[0].text
	}
	return tr.statement.text
}

// compareStatements compares who is named on the two title pages.
func compareStatements(a, b *Traits) observation {
	x, y := a.statement, b.statement
	switch overlap := abbreviatedOverlap(x.terms, y.terms); {
	case len(x.terms) == 0 || len(y.terms) == 0:
		return observation{}
	case overlap >= 0.8:
		return observation{feature: statementSame}
	case overlap < 0.4:
		return observation{statementsDiffer, x.text, y.text}
	}
	return observation{}
}
