package describe

import (
	"cmp"
	"slices"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A script is a way of writing other than the Latin.
type script struct {
	letters *unicode.RangeTable
	name    string
	// linkage is what follows the number in $6.
	linkage string
}

var scripts = []script{
	{unicode.Arabic, "Arabic", "/(3/r"}, {unicode.Hebrew, "Hebrew", "/(2/r"}, {unicode.Cyrillic, "Cyrillic", "/(N"}, {unicode.Greek, "Greek", "/(S"},
	{unicode.Han, "Chinese", "/$1"}, {unicode.Hiragana, "Japanese", "/$1"}, {unicode.Katakana, "Japanese", "/$1"}, {unicode.Hangul, "Korean", "/$1"},
}

// scriptOf returns the script of the first letter, or the zero script for any that MARC has no code for.
func scriptOf(text string) script {
	for _, r := range text {
		if at := slices.IndexFunc(scripts, func(s script) bool { return unicode.Is(s.letters, r) }); at >= 0 {
			return scripts[at]
		}
		if unicode.IsLetter(r) {
			break
		}
	}
	return script{}
}

// transcribed makes a field of what was copied from the item. Given in two
// scripts, the field has the Latin letters, and its 880 the item's own.
func (w *work) transcribed(field func(value func(element string) string) marc.Field) marc.Linked {
	original := field(w.value)
	return linked(original, field(func(element string) string {
		if w.value(element) == "" {
			return ""
		}
		return cmp.Or(oneLine(w.Romanized[element]), w.value(element))
	}))
}

func linked(original, romanized marc.Field) marc.Linked {
	if original.Equal(romanized) {
		return marc.Linked{Field: original}
	}
	original.Subfields = slices.Insert(original.Subfields, 0, marc.Sub("6", original.Tag+"-00"+scriptOf(original.Text("ab")).linkage))
	original.Tag = "880"
	return marc.Linked{Field: romanized, Scripts: []marc.Field{original}}
}
