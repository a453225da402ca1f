// Package hathitrust fetches MARC records from HathiTrust's Bibliographic API,
// which needs no key and looks up identifiers only.
package hathitrust

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

const defaultURL = "https://catalog.hathitrust.org"

// Type makes the sources of type hathitrust.
var Type = fetchers.Type{Name: "hathitrust", New: newSource}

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
		Label:       cmp.Or(s.Label, "HathiTrust"),
		Takes:       []identifier.Kind{identifier.OCLC, identifier.ISBN, identifier.ISSN, identifier.LCCN},
		Unavailable: client.Unavailable(),
	}
	return &source{about, address, client}, nil
}

func (s *source) About() fetchers.About {
	return s.about
}

// Get fetches the first record with an identifier, or the one that an earlier
// look-up named. Such a name has a prefix, lest it be taken for an OCLC number.
func (s *source) Get(ctx context.Context, text string) (fetchers.Record, error) {
	ctx, cancel := s.client.WithPatience(ctx)
	defer cancel()
	name := recordName.FindStringSubmatch(text)
	if name == nil {
		return fetchers.GetByFinding(ctx, s, s.about, text)
	}
	records, err := s.volumes(ctx, "recordnumber", name[1])
	if err != nil {
		return fetchers.Record{}, err
	}
	if len(records) == 0 {
		return fetchers.Record{}, fetchers.NotFound("%s has no record %s; check the number", s.about.Label, name[1])
	}
	return records[0], nil
}

// Find returns the records with an identifier, in the order of their numbers.
func (s *source) Find(ctx context.Context, id identifier.ID) ([]fetchers.Record, error) {
	if !slices.Contains(s.about.Takes, id.Kind) {
		return nil, nil
	}
	// The API's names for these kinds are the same as ours.
	return s.volumes(ctx, string(id.Kind), id.Value)
}

// volumes asks the API. It reports a miss with status 200, so a 404 means a wrong address.
func (s *source) volumes(ctx context.Context, kind, value string) ([]fetchers.Record, error) {
	if s.about.Unavailable != "" {
		return nil, errors.New(s.about.Unavailable)
	}
	address := s.url + "/api/volumes/full/" + kind + "/" + url.PathEscape(value) + ".json"
	body, err := s.client.Get(ctx, address, http.Header{"Accept": {"application/json"}})
	if err != nil {
		return nil, fetchers.Explain(s.about.Label, err)
	}
	records, err := readRecords(body)
	if err != nil {
		return nil, fmt.Errorf("%s sent something other than records (%w); try again later, or check its address in the settings", s.about.Label, err)
	}
	return records, nil
}
