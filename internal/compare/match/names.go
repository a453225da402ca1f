package match

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

func compareNames(a, b *Traits) observation {
	switch {
	case a.author != "" && b.author != "" && a.names[0].Same(b.names[0]):
		return observation{feature: nameSame}
	case a.mentionsNameOf(b) || b.mentionsNameOf(a):
		return observation{feature: nameShared}
	case a.author != "" && b.author != "":
		return observation{namesDiffer, a.authorText, b.authorText}
	}
	return observation{}
}

// mentionsNameOf allows for headings that were made under different rules.
func (tr *Traits) mentionsNameOf(other *Traits) bool {
	if other.author == "" {
		return slices.ContainsFunc(other.names, func(name normalize.Name) bool { return slices.ContainsFunc(tr.names, name.Same) })
	}
	main := other.names[0]
	return slices.ContainsFunc(tr.names, func(name normalize.Name) bool {
		return name.Same(main) || len(name.Terms) > 0 && normalize.Overlap(name.Terms, main.Terms) > 0.6 && normalize.Shared(main.Terms[:1], name.Terms) > 0
	}) || len(other.author) > 3 && slices.Contains(tr.responsibility, other.author)
}
