package gather

import (
	"context"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/booklist"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// The kinds of interpretation that are not kinds of identifier.
const (
	asName   = "name"
	asSearch = "search"
)

// An Interpretation is one thing that the text in the start box may be.
type Interpretation struct {
	Kind        string `json:"kind" doc:"name, search, or a kind of identifier."`
	Label       string `json:"label"`
	Value       string `json:"value"`
	Source      string `json:"source,omitempty" doc:"The first source that can be asked for it."`
	Unavailable string `json:"unavailable,omitempty" doc:"Why no outside source can be asked, and how to mend that."`
	Warning     string `json:"warning,omitempty" doc:"Why the text is probably a mistake."`

	Existing *edition.Edition `json:"existing,omitempty" doc:"An edition that has this identifier already."`
}

// Interpretations says what a text may be, the likeliest first. Any text may be a name,
// or a title to search for; with an author it is a search first.
func (svc *Service) Interpretations(ctx context.Context, text string) ([]Interpretation, error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return []Interpretation{}, nil
	}
	var all []Interpretation
	for _, id := range identifier.Candidates(text) {
		r := svc.asIdentifier(id)
		err := svc.store.InTx(ctx, func(tx *store.Tx) error {
			e, exists, err := Existing(ctx, tx, edition.Seed{IDs: []identifier.ID{id}})
			if exists {
				r.Existing = &e
			}
			return err
		})
		if err != nil {
			return nil, err
		}
		all = append(all, r)
	}
	words := []Interpretation{{Kind: asName, Label: "Name", Value: text}}
	if row := booklist.ParseText(text); row.Author != "" {
		words = slices.Insert(words, 0, Interpretation{Kind: asSearch, Label: "Title and author to search for", Value: text})
	} else if row.Title != "" {
		words = append(words, Interpretation{Kind: asSearch, Label: "Title to search for", Value: text})
	}
	all = slices.Insert(all, len(identifier.Guess(text)), words...)
	if identifier.IsMistypedISBN(text) {
		all[0].Warning = "This looks like an ISBN, but its digits do not add up. Check it for a typing mistake."
	}
	return all, nil
}

// asIdentifier names the first outside source that can be asked for an identifier, or
// else the first that could.
func (svc *Service) asIdentifier(id identifier.ID) Interpretation {
	r := Interpretation{Kind: string(id.Kind), Label: id.Kind.Label(), Value: id.Value,
		Unavailable: "No outside source in the settings takes this kind of identifier."}
	for _, about := range svc.about() {
		if about.Name != localcatalog.SourceName && slices.Contains(about.Takes, id.Kind) && (r.Source == "" || r.Unavailable != "" && about.Unavailable == "") {
			r.Source, r.Unavailable = about.Name, about.Unavailable
		}
	}
	return r
}

// SeedOf returns what to gather for, given the kind and value of an [Interpretation].
func SeedOf(kind, value string) (edition.Seed, error) {
	value = edition.NameFrom(value)
	if kind == asSearch {
		return edition.SeedOf(booklist.ParseText(value)), nil
	}
	for _, id := range identifier.Candidates(value) {
		if string(id.Kind) == kind {
			return edition.Seed{IDs: []identifier.ID{id}}, nil
		}
	}
	return edition.Seed{}, fault.Invalid("%q cannot be read as %q; /readings says what it can be.", value, kind)
}
