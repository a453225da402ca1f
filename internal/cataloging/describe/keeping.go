package describe

import (
	"maps"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
)

// Storable returns the description without the NUL characters that come with some pasted
// text. No record holds them, and no database does.
func (d Description) Storable() Description {
	clean := func(text string) string { return strings.ReplaceAll(text, "\x00", "") }
	cleanAll := func(texts map[string]string) map[string]string {
		cleaned := make(map[string]string, len(texts))
		for name, text := range texts {
			cleaned[clean(name)] = clean(text)
		}
		return cleaned
	}
	d.Values, d.Romanized, d.Names, d.Keywords = cleanAll(d.Values), cleanAll(d.Romanized), slices.Clone(d.Names), slices.Clone(d.Keywords)
	for i, a := range d.Names {
		d.Names[i].Name, d.Names[i].Romanized = clean(a.Name), clean(a.Romanized)
	}
	for i, k := range d.Keywords {
		d.Keywords[i].Text = clean(k.Text)
	}
	return d
}

// Equal reports whether two descriptions give the same answers.
func (d Description) Equal(other Description) bool {
	return d.Form == other.Form && maps.Equal(d.Values, other.Values) && maps.Equal(d.Romanized, other.Romanized) && slices.Equal(d.Unlisted, other.Unlisted) &&
		slices.EqualFunc(d.Names, other.Names, func(a, b Agent) bool {
			return a.Name == b.Name && a.Kind == b.Kind && a.Romanized == b.Romanized && a.Role == b.Role && sameHeading(a.Heading, b.Heading)
		}) &&
		slices.EqualFunc(d.Keywords, other.Keywords, func(a, b Keyword) bool { return a.Text == b.Text && sameHeading(a.Heading, b.Heading) })
}

func sameHeading(a, b *authority.Heading) bool {
	return a == b || a != nil && b != nil && a.URI == b.URI
}
