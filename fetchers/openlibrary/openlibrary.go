// Package openlibrary asks Open Library, which needs no key, for an edition and
// for the other editions of its work. It has no MARC, so a record is a brief one.
package openlibrary

import (
	"cmp"
	"context"
	"errors"
	"regexp"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

const defaultURL = "https://openlibrary.org"

// Type makes the sources of type openlibrary. Its rate is the strictest that
// Open Library is said to ask for.
var Type = fetchers.Type{Name: "openlibrary", Rate: 1, New: newSource}

// editionName matches a record's Identifier and the address of its page.
var editionName = regexp.MustCompile(`^\s*(?:(?:https?://)?openlibrary\.org/books/)?(OL\d+M)\b`)

type source struct {
	about  fetchers.About
	url    string
	client *fetchers.Client
}

func newSource(s fetchers.Settings, client *fetchers.Client) (fetchers.Source, error) {
	address, err := fetchers.Address("url", s.URL, defaultURL)
	if err != nil {
		return nil, err
	}
	about := fetchers.About{
		Name:        s.Name,
		Label:       cmp.Or(s.Label, "Open Library"),
		Takes:       []identifier.Kind{identifier.OCLC, identifier.ISBN, identifier.LCCN},
		Unavailable: client.Unavailable(),
	}
	return &source{about, address, client}, nil
}

func (s *source) About() fetchers.About {
	return s.about
}

// Get fetches an edition by an identifier, or by Open Library's own name for it.
func (s *source) Get(ctx context.Context, text string) (fetchers.Record, error) {
	ctx, cancel := s.client.WithPatience(ctx)
	defer cancel()
	name := editionName.FindStringSubmatch(text)
	if name == nil {
		return fetchers.GetByFinding(ctx, s, s.about, text)
	}
	e, err := s.edition(ctx, []string{"OLID:" + name[1]}, "/books/"+name[1])
	if errors.Is(err, fetchers.ErrNotFound) {
		err = fetchers.NotFound("%s has no edition %s; check the identifier", s.about.Label, name[1])
	}
	if err != nil {
		return fetchers.Record{}, err
	}
	return e.record(), nil
}

// Find returns one record at most: Open Library gives only the first edition that matches.
func (s *source) Find(ctx context.Context, id identifier.ID) ([]fetchers.Record, error) {
	ctx, cancel := s.client.WithPatience(ctx)
	defer cancel()
	e, err := s.editionWith(ctx, id)
	if err != nil {
		return nil, unlessMissing(err)
	}
	return []fetchers.Record{e.record()}, nil
}

func unlessMissing(err error) error {
	if errors.Is(err, fetchers.ErrNotFound) {
		return nil
	}
	return err
}
