// Package vufind fetches and searches the MARC records of a library's VuFind
// catalogue, such as one of the finc group, through its search API.
package vufind

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

// Type makes the sources of type vufind.
var Type = fetchers.Type{Name: "vufind", New: newSource}

// searchTypes are those of VuFind as it comes. A site may rename them.
var searchTypes = map[string]string{
	"words": "AllFields", "title": "Title", "author": "Author", "id": "id",
	"oclc": "oclc_num", "isbn": "ISN", "issn": "ISN", "lccn": "lccn",
}

type source struct {
	about  fetchers.About
	url    string
	key    string
	types  map[string]string
	client *fetchers.Client
}

func newSource(s fetchers.Settings, client *fetchers.Client) (fetchers.Source, error) {
	const example = "https://catalogue.example.org/vufind"
	if s.URL == "" {
		return nil, errors.New("url is missing; give the catalogue's address, such as " + example)
	}
	address, err := fetchers.Address("url", s.URL, example)
	if err != nil {
		return nil, err
	}
	types := maps.Clone(searchTypes)
	maps.Copy(types, s.Indexes)
	if len(s.Takes) == 0 {
		s.Takes = []identifier.Kind{identifier.OCLC, identifier.ISBN, identifier.ISSN}
	}
	for _, kind := range s.Takes {
		if types[string(kind)] == "" {
			return nil, fmt.Errorf("takes lists %q, for which there is no search type; give one under indexes", kind)
		}
	}
	about := fetchers.About{Name: s.Name, Label: cmp.Or(s.Label, s.Name, "VuFind"), Takes: s.Takes, Unavailable: client.Unavailable()}
	return &source{about, address, s.Key, types, client}, nil
}

func (s *source) About() fetchers.About {
	return s.about
}

// Get fetches the record with the catalogue's own id, or else the first with an identifier.
func (s *source) Get(ctx context.Context, text string) (fetchers.Record, error) {
	ctx, cancel := s.client.WithPatience(ctx)
	defer cancel()
	text = strings.TrimSpace(text)
	if strings.Trim(text, ".") == "" {
		return fetchers.Record{}, fmt.Errorf("%q names no record; give its id in the catalogue, or an identifier", text)
	}
	r, err := s.byID(ctx, text)
	isTaken := func(id identifier.ID) bool { return slices.Contains(s.about.Takes, id.Kind) }
	if errors.Is(err, fetchers.ErrNotFound) && slices.ContainsFunc(identifier.Candidates(text), isTaken) {
		return fetchers.GetByFinding(ctx, s, s.about, text)
	}
	return r, err
}

func (s *source) byID(ctx context.Context, id string) (fetchers.Record, error) {
	entries, err := s.call(ctx, "record", url.Values{"id": {id}})
	switch fetchers.Status(err) {
	case http.StatusBadRequest:
		// This is the reply to an unknown id and to a failing index. A search tells them apart.
		entries, err = s.search(ctx, "id", quote(id), 1)
		entries = slices.DeleteFunc(entries, func(e entry) bool { return e.ID != id })
	case http.StatusForbidden, http.StatusNotFound:
		if r, exportErr := s.export(ctx, id); exportErr == nil {
			return r, nil
		}
	}
	if err != nil {
		return fetchers.Record{}, err
	}
	if len(entries) == 0 {
		return fetchers.Record{}, fetchers.NotFound("%s has no record %q; check the id", s.about.Label, id)
	}
	records, err := s.records(entries)
	if err != nil {
		return fetchers.Record{}, err
	}
	return records[0], nil
}

// export fetches a record as its page offers it, which a site may allow though its API is closed.
func (s *source) export(ctx context.Context, id string) (fetchers.Record, error) {
	body, err := s.client.Get(ctx, s.url+recordPath(id)+"/Export?style=MARCXML", nil)
	if err != nil {
		return fetchers.Record{}, err
	}
	return s.record(entry{ID: id, FullRecord: list{string(body)}})
}

func recordPath(id string) string {
	return "/Record/" + url.PathEscape(id)
}
