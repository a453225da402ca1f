package catalogue

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// What an index may be for, besides a kind of identifier.
const (
	Title  = "title"
	Author = "author"
	Words  = "words"
	OwnID  = "id"
)

// kinds are the kinds of identifier that can be read from a record. Only those can be
// searched for, because every hit is checked for the identifier.
var kinds = []identifier.Kind{
	identifier.OCLC, identifier.ISBN, identifier.ISSN, identifier.LCCN,
	identifier.Archive, identifier.Bib, identifier.Google,
}

// Indexes gives a server's name for each index that it has.
type Indexes map[string]string

// With returns the indexes as the settings change them. An empty name removes one.
func (x Indexes) With(changes map[string]string) (Indexes, error) {
	known := []string{Title, Author, Words, OwnID}
	for _, kind := range kinds {
		known = append(known, string(kind))
	}
	changed := maps.Clone(x)
	for use, name := range changes {
		if !slices.Contains(known, use) {
			return nil, fmt.Errorf("indexes has %q; use only %s", use, strings.Join(known, ", "))
		}
		if changed[use] = name; name == "" {
			delete(changed, use)
		}
	}
	return changed, nil
}

func (x Indexes) takes() []identifier.Kind {
	return slices.DeleteFunc(slices.Clone(kinds), func(k identifier.Kind) bool { return x[string(k)] == "" })
}
