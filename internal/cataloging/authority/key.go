package authority

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// dateWords stand before a year, in AACR2's form or RDA's. They match in lower
// case only, since the D of "Smith, John D., 1850-" is part of the name.
var dateWords = lazy.Regexp(`(^|[\s,(-])(?:(?:b\.|d\.|fl\.|ca\.|born|died|active|approximately)\s*)+(\d)`)

// symbols are the punctuation that tells headings apart, as C++ from C.
var symbols = strings.NewReplacer("+", " plus ", "#", " sharp ", "♯", " sharp ", "♭", " flat ")

// Key is what a label is compared by: its words without case, accents, punctuation
// or the b., d. and fl. before years. Subdivisions stay apart, so that
// "Art--History" is not "Art history".
func Key(label string) string {
	if strings.ContainsAny(label, digits) {
		label = dateWords().ReplaceAllString(label, "$1$2")
	}
	parts := strings.Split(symbols.Replace(label), "--")
	for i, part := range parts {
		parts[i] = normalize.Fold(part)
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "|")
}

// A Name is a key under which a heading is found: that of its label or of another of its forms.
type Name struct {
	Key string
	// Variant means that the form only refers to the heading.
	Variant bool
}

// Names returns each key of a heading once, the label's first.
func (h Heading) Names() []Name {
	var names []Name
	for i, form := range slices.Concat([]string{h.Label}, h.Equals, h.Variants) {
		key := Key(form)
		if key != "" && !slices.ContainsFunc(names, func(n Name) bool { return n.Key == key }) {
			names = append(names, Name{Key: key, Variant: i > len(h.Equals) || h.ReplacedBy != ""})
		}
	}
	return names
}

const digits = "0123456789"

// A yearKind says whether the first year in a name is of birth, death or activity. [Key]
// drops the words that say so.
type yearKind int

const (
	unknown yearKind = iota
	birth
	death
	activity
)

var firstYear = lazy.Regexp(`(?:[\s,(](b\.|born|d\.|died|-|fl\.|active)\s*)?(?:ca\.\s*|approximately )?\d+\??(\s*-)?`)

func yearKindOf(label string) yearKind {
	found := firstYear().FindStringSubmatch(label)
	if found == nil {
		return unknown
	}
	switch found[1] {
	case "b.", "born":
		return birth
	case "d.", "died", "-":
		return death
	case "fl.", "active":
		return activity
	}
	if found[2] != "" {
		return birth
	}
	return unknown
}
