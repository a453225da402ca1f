// Package fetchers says what a source of records can do, and holds what the
// sources share: their settings, a registry, and one way to ask a [Service],
// which paces, retries and caches. Each type of source is a package below this one.
package fetchers

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// A Source is a catalogue or service that has records. What it can do shows in
// the other interfaces it satisfies, such as [Getter]. It is safe for
// concurrent use.
type Source interface {
	About() About
}

// About describes a source to the people who use it.
type About struct {
	// Name is what settings and routes call the source; Label is for people.
	Name  string `json:"name"`
	Label string `json:"label"`
	// Takes lists the kinds of identifier that the source looks up.
	Takes []identifier.Kind `json:"takes"`
	// Unavailable says why the source cannot be used and how to mend that. Unless
	// it is empty, every look-up fails with the same words.
	Unavailable string `json:"unavailable,omitempty"`
}

// Readings returns each identifier that a text could be, the likeliest first. Only the
// kinds that the source takes are included.
func (a About) Readings(text string) []identifier.ID {
	ids := identifier.Candidates(text)
	// Sources are asked for ISBNs of 13 digits, so ten are the number of a record.
	if identifier.IsISBNOrOCLC(text) {
		ids[0], ids[1] = ids[1], ids[0]
	}
	return slices.DeleteFunc(ids, func(id identifier.ID) bool { return !slices.Contains(a.Takes, id.Kind) })
}
