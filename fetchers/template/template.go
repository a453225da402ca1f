// Package template makes a source of nothing but an address with {id} in it,
// at which there is a record in any format that marcgrid reads.
package template

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// Type makes the sources of type template.
var Type = fetchers.Type{
	Name: "template", New: newSource, Title: "A record at an address",
	Fields: []fetchers.SettingField{
		{Key: "url", Label: "Address", Hint: "With {id} where the number goes. It may hold a key, so it is kept as a secret.", Kind: fetchers.SecretField},
		{Key: "takes", Label: "Kinds of number", Hint: "Such as isbn, oclc.", Kind: fetchers.WordsField},
	},
}

type source struct {
	fetchers.Service
	address address
}

func newSource(s fetchers.Settings, client *fetchers.Client) (fetchers.Source, error) {
	address, err := parseAddress(s.URL)
	if err != nil {
		return nil, err
	}
	service := fetchers.Service{Takes: s.Takes, IfDenied: "check any key in its url in the settings, or ask those who run it"}.Named(s, client)
	return &source{service, address}, nil
}

// Get normalises a text that is of a kind the source takes, and sends any other as typed.
func (s *source) Get(ctx context.Context, text string) (fetchers.Record, error) {
	if len(s.About().Readings(text)) == 0 {
		return s.fetch(ctx, strings.TrimSpace(text))
	}
	ctx, cancel := s.Client.WithTimeout(ctx)
	defer cancel()
	return fetchers.GetByFinding(ctx, s, text)
}

// Find trusts the address: the record there need not repeat the identifier.
func (s *source) Find(ctx context.Context, id identifier.ID) ([]fetchers.Record, error) {
	if !slices.Contains(s.Takes, id.Kind) {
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
	// A server may read dots as a relative path, however they are escaped.
	if strings.Trim(id, ".") == "" || slices.Contains(strings.FieldsFunc(id, isSlash), "..") {
		return fetchers.Record{}, fetchers.NotTaken("%q is not an identifier; give the one by which %s knows the record", id, s.Label)
	}
	r, err := fetchers.Fetch(ctx, s.Service, s.address.of(id), nil, s.RecordNamed(id))
	if status := fetchers.Status(err); status == http.StatusNotFound || status == http.StatusGone {
		return fetchers.Record{}, fetchers.NotFound("%s has no record %q; check the identifier", s.Label, id)
	}
	return r, err
}

func isSlash(r rune) bool {
	return r == '/' || r == '\\'
}
