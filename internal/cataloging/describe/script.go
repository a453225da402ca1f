package describe

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// transcribed makes a field from text that was copied from the item. If it was given in
// two scripts, the field gets the romanised text and an 880 gets the original.
func (w *builder) transcribed(field func(value func(element string) string) marc.Field) marc.Linked {
	original := field(w.value)
	return linked(original, field(func(element string) string {
		if w.value(element) == "" {
			return ""
		}
		return cmp.Or(cleanText(w.Romanized[element]), w.value(element))
	}))
}

// linked puts the original into an 880, if the romanized field differs from it.
func linked(original, romanized marc.Field) marc.Linked {
	if original.Equal(romanized) {
		return marc.Linked{Field: original}
	}
	script, _ := marc21.ScriptOf(original.Text("abc"))
	original.Subfields = slices.Insert(original.Subfields, 0, marc.Sub("6", original.Tag+"-00"+script.Code))
	original.Tag = "880"
	return marc.Linked{Field: romanized, Scripts: []marc.Field{original}}
}

func isLatin(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) && !unicode.In(r, unicode.Latin, unicode.Common) })
}
