package vufind

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// An entry is one record of a reply. Its numbers are asked for apart, since a
// site may filter their fields out of the MARC.
type entry struct {
	ID                             string
	FullRecord, OCLC, ISBNs, ISSNs list
}

// A list is written as an array of strings, or as one string.
type list []string

func (l *list) UnmarshalJSON(data []byte) error {
	var one string
	if json.Unmarshal(data, &one) == nil {
		*l = list{one}
		return nil
	}
	return json.Unmarshal(data, (*[]string)(l))
}

// call asks a route of the API. Its errors keep the reply's status.
func (s *source) call(ctx context.Context, route string, query url.Values) ([]entry, error) {
	query["field[]"] = []string{"id", "fullRecord", "oclc", "isbns", "issns"}
	header := fetchers.Accept("application/json")
	if s.key != "" {
		header.Set("X-API-KEY", s.key)
	}
	return fetchers.Fetch(ctx, s.Service, s.URL+"/api/v1/"+route+"?"+query.Encode(), header, s.readEntries)
}

func (s *source) readEntries(body []byte) ([]entry, error) {
	var reply struct {
		Status  string
		Records []entry
	}
	if err := json.Unmarshal(body, &reply); err != nil || reply.Status != "OK" {
		return nil, s.Unreadable("records", err)
	}
	return reply.Records, nil
}

// records skips the entries that are not MARC, which many catalogues mix in. If that
// leaves none it returns an error, so that the result is not mistaken for "not found".
func (s *source) records(entries []entry) ([]fetchers.Record, error) {
	var records []fetchers.Record
	var unreadable error
	for _, e := range entries {
		if r, err := s.record(e); err != nil {
			unreadable = cmp.Or(unreadable, err)
		} else {
			records = append(records, r)
		}
	}
	if len(records) == 0 && unreadable != nil {
		return nil, fmt.Errorf("%s has a match but gave no MARC for it (%w); ask the library whether its API gives fullRecord", s.Label, unreadable)
	}
	return records, nil
}

// Older indexes are said to spell out the separators of ISO 2709.
var separators = strings.NewReplacer("#29;", "\x1d", "#30;", "\x1e", "#31;", "\x1f")

func (s *source) record(e entry) (fetchers.Record, error) {
	text := cmp.Or(e.FullRecord...)
	if strings.HasSuffix(strings.TrimSpace(text), "#29;") {
		text = separators.Replace(text)
	}
	r, err := fetchers.Parse([]byte(text), "record "+e.ID)
	if err != nil {
		return fetchers.Record{}, err
	}
	r.Identifier, r.Link = e.ID, s.link(e.ID)
	r.Identifiers = fetchers.AppendIDs(r.Identifiers, identifier.OCLC, e.OCLC...)
	r.Identifiers = fetchers.AppendIDs(r.Identifiers, identifier.ISBN, e.ISBNs...)
	r.Identifiers = fetchers.AppendIDs(r.Identifiers, identifier.ISSN, e.ISSNs...)
	return r, nil
}

// link leaves out any password in the catalogue's address, as everyone sees it.
func (s *source) link(id string) string {
	page, err := url.Parse(s.URL + recordPath(id))
	if err != nil {
		return ""
	}
	page.User = nil
	return page.String()
}
