// Package template makes a source of nothing but an address with {id} in it,
// at which there is a record in any format that marcgrid reads.
package template

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

// Type makes the sources of type template.
var Type = fetchers.Type{Name: "template", New: newSource}

type source struct {
	about   fetchers.About
	address address
	client  *fetchers.Client
}

func newSource(s fetchers.Settings, client *fetchers.Client) (fetchers.Source, error) {
	address, err := parseAddress(s.URL)
	if err != nil {
		return nil, err
	}
	about := fetchers.About{
		Name:        s.Name,
		Label:       cmp.Or(s.Label, s.Name),
		Takes:       append([]identifier.Kind{}, s.Takes...), // never null in JSON
		Unavailable: client.Unavailable(),
	}
	return &source{about, address, client}, nil
}

func (s *source) About() fetchers.About {
	return s.about
}

// Get normalises a text that is of a kind the source takes, and sends any other as typed.
func (s *source) Get(ctx context.Context, text string) (fetchers.Record, error) {
	isTaken := func(id identifier.ID) bool { return slices.Contains(s.about.Takes, id.Kind) }
	if !slices.ContainsFunc(identifier.Candidates(text), isTaken) {
		return s.fetch(ctx, strings.TrimSpace(text))
	}
	ctx, cancel := s.client.WithPatience(ctx)
	defer cancel()
	return fetchers.GetByFinding(ctx, s, s.about, text)
}

// Find trusts the address: the record there need not repeat the identifier.
func (s *source) Find(ctx context.Context, id identifier.ID) ([]fetchers.Record, error) {
	if !slices.Contains(s.about.Takes, id.Kind) {
		return nil, nil
	}
	r, err := s.fetch(ctx, id.Value)
	if errors.Is(err, fetchers.ErrNotFound) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	r.Identifiers = []identifier.ID{id}
	return []fetchers.Record{r}, nil
}

// fetch gives the record no Link, since the address may hold a key.
func (s *source) fetch(ctx context.Context, id string) (fetchers.Record, error) {
	if s.about.Unavailable != "" {
		return fetchers.Record{}, errors.New(s.about.Unavailable)
	}
	// No escape keeps a server from reading dots as a way up its paths.
	if strings.Trim(id, ".") == "" || slices.Contains(strings.FieldsFunc(id, isSlash), "..") {
		return fetchers.Record{}, fmt.Errorf("%q is not an identifier; give the one by which %s knows the record", id, s.about.Label)
	}
	reply, err := s.client.Get(ctx, s.address.of(id), nil)
	switch status := fetchers.Status(err); {
	case status == http.StatusNotFound, status == http.StatusGone:
		return fetchers.Record{}, fetchers.NotFound("%s has no record %q; check the identifier", s.about.Label, id)
	case err != nil:
		return fetchers.Record{}, fetchers.Explain(s.about.Label, err)
	}
	r, err := fetchers.Parse(reply, id)
	if err != nil {
		return fetchers.Record{}, fmt.Errorf("%s sent something other than a record (%w); try again later, or check its address in the settings", s.about.Label, err)
	}
	r.Identifier = id
	return r, nil
}

func isSlash(r rune) bool {
	return r == '/' || r == '\\'
}
