// Package vufind fetches and searches the MARC records of a library's VuFind
// catalogue, such as one of the finc group, through its search API.
package vufind

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/catalogue"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// Type makes the sources of type vufind.
var Type = fetchers.Type{
	Name: "vufind", New: newSource, Title: "VuFind",
	Fields: []fetchers.SettingField{
		fetchers.URLField("https://catalogue.example.org/vufind"),
		{Key: "key", Label: "API key", Hint: "If the site asks for one.", Kind: fetchers.SecretField},
		fetchers.IndexNames,
	},
}

// searchTypes are those of VuFind as it comes. A site may rename them.
var searchTypes = catalogue.Indexes{
	"words": "AllFields", "title": "Title", "author": "Author", "id": "id",
	"oclc": "oclc_num", "isbn": "ISN", "issn": "ISN", "lccn": "lccn",
}

type source struct {
	fetchers.Service
	key   string
	types catalogue.Indexes
}

func newSource(s fetchers.Settings, client *fetchers.Client) (fetchers.Source, error) {
	types, err := searchTypes.With(s.Indexes)
	if err != nil {
		return nil, err
	}
	if len(s.Takes) == 0 {
		s.Takes = []identifier.Kind{identifier.OCLC, identifier.ISBN, identifier.ISSN}
	}
	for _, kind := range s.Takes {
		if types[string(kind)] == "" {
			return nil, fmt.Errorf("takes lists %q, for which there is no search type; give one under indexes", kind)
		}
	}
	service, err := fetchers.Service{
		Takes: s.Takes, IfDenied: "ask the library to open its API to you, or set key in the settings",
	}.With(s, client)
	return &source{service, s.Key, types}, err
}

// Get fetches the record with the catalogue's own id, or else the first with an identifier.
func (s *source) Get(ctx context.Context, text string) (fetchers.Record, error) {
	ctx, cancel := s.Client.WithTimeout(ctx)
	defer cancel()
	text = strings.TrimSpace(text)
	if strings.Trim(text, ".") == "" {
		return fetchers.Record{}, fetchers.NotTaken("%q names no record; give its id in the catalogue, or an identifier", text)
	}
	r, err := s.byID(ctx, text)
	if errors.Is(err, fetchers.ErrNotFound) && len(s.About().Readings(text)) > 0 {
		return fetchers.GetByFinding(ctx, s, text)
	}
	return r, err
}

func (s *source) byID(ctx context.Context, id string) (fetchers.Record, error) {
	entries, err := s.call(ctx, "record", url.Values{"id": {id}})
	switch fetchers.Status(err) {
	case http.StatusForbidden, http.StatusNotFound:
		// A site can enable its record API, its search API and its export separately.
		if r, err := s.export(ctx, id); err == nil {
			return r, nil
		}
		fallthrough
	case http.StatusBadRequest:
		// This is the reply to an unknown id and to a failing index. A search tells them apart.
		entries, err = s.search(ctx, catalogue.OwnID, quote(id), 1)
		entries = slices.DeleteFunc(entries, func(e entry) bool { return e.ID != id })
	}
	if err != nil {
		return fetchers.Record{}, err
	}
	if len(entries) == 0 {
		return fetchers.Record{}, fetchers.NotFound("%s has no record %q; check the id", s.Label, id)
	}
	records, err := s.records(entries)
	if err != nil {
		return fetchers.Record{}, err
	}
	return records[0], nil
}

// export fetches a record as its page offers it.
func (s *source) export(ctx context.Context, id string) (fetchers.Record, error) {
	return fetchers.Fetch(ctx, s.Service, s.URL+recordPath(id)+"/Export?style=MARCXML", nil, func(reply []byte) (fetchers.Record, error) {
		return s.record(entry{ID: id, FullRecord: list{string(reply)}})
	})
}

func recordPath(id string) string {
	return "/Record/" + url.PathEscape(id)
}
