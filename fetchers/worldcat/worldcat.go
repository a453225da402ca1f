// Package worldcat fetches, searches and relates records through OCLC's WorldCat
// Metadata API, version 2, which needs an institution's key.
package worldcat

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"

	"golang.org/x/oauth2"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

const (
	defaultURL      = "https://metadata.api.oclc.org/worldcat"
	defaultTokenURL = "https://oauth.oclc.org/token"
	defaultScope    = "WorldCatMetadataAPI"
	recordPage      = "https://worldcat.org/oclc/"

	noKey = "WorldCat needs your library's OCLC key for the Metadata API; set OCLC_KEY and OCLC_SECRET, " +
		"or key and secret in the settings file, and start marcgrid again"
)

// Type makes the sources of type worldcat.
var Type = fetchers.Type{Name: "worldcat", New: newSource}

type source struct {
	about  fetchers.About
	url    string
	client *fetchers.Client
	tokens *tokens
}

func newSource(s fetchers.Settings, client *fetchers.Client) (fetchers.Source, error) {
	address, err := fetchers.Address("url", s.URL, defaultURL)
	if err != nil {
		return nil, err
	}
	if s.TokenURL, err = fetchers.Address("token_url", s.TokenURL, defaultTokenURL); err != nil {
		return nil, err
	}
	about := fetchers.About{
		Name:        s.Name,
		Label:       cmp.Or(s.Label, "WorldCat"),
		Takes:       []identifier.Kind{identifier.OCLC},
		Unavailable: client.Unavailable(),
	}
	if s.Key == "" || s.Secret == "" {
		about.Unavailable = cmp.Or(about.Unavailable, noKey)
	}
	return &source{about, address, client, newTokens(s, client)}, nil
}

func (s *source) About() fetchers.About {
	return s.about
}

// Get fetches a record by its OCLC number. For a number that was merged away
// WorldCat gives the surviving record, whose number is then the Identifier.
func (s *source) Get(ctx context.Context, text string) (fetchers.Record, error) {
	asked, ok := identifier.OCLC.Parse(text)
	if !ok {
		return fetchers.Record{}, fmt.Errorf("%q is not an OCLC number; give its digits, with or without (OCoLC), ocm, ocn or on", text)
	}
	reply, err := s.get(ctx, "/manage/bibs/"+asked.Value, "application/marcxml+xml")
	if err != nil {
		if errors.Is(err, fetchers.ErrNotFound) {
			err = fetchers.NotFound("%s has no record with %s; check the number", s.about.Label, asked)
		}
		return fetchers.Record{}, err
	}
	r, err := fetchers.Parse(reply, asked.String())
	if err != nil {
		return fetchers.Record{}, s.unreadable(err)
	}

	current, ok := identifier.OCLC.Parse(r.MARC.First("001").Value)
	if !ok {
		current = asked
	}
	if current != asked {
		r.Warnings = append(r.Warnings, fmt.Sprintf("%s was merged into %s, whose record this is", asked, current.Value))
	}
	r.Identifier, r.Link = current.Value, recordPage+current.Value
	r.Identifiers = oclcNumbers(append([]string{current.Value, asked.Value}, identifier.MergedOCLC(r.MARC)...))
	return r, nil
}

// get calls a route of the API. A token may be withdrawn before it expires, so
// one that is refused is renewed, once.
func (s *source) get(ctx context.Context, path, accept string) ([]byte, error) {
	if s.about.Unavailable != "" {
		return nil, errors.New(s.about.Unavailable)
	}
	ctx, cancel := s.client.WithPatience(ctx)
	defer cancel()
	var refused *oauth2.Token
	for {
		token, err := s.tokens.get(ctx, refused)
		if err != nil {
			return nil, err
		}
		reply, err := s.client.Get(ctx, s.url+path, http.Header{
			"Accept":        {accept},
			"Authorization": {"Bearer " + token.AccessToken},
		})
		switch status := fetchers.Status(err); {
		case err == nil:
			return reply, nil
		case status == http.StatusUnauthorized && refused == nil:
			refused = token
		case status == http.StatusUnauthorized, status == http.StatusForbidden:
			return nil, fmt.Errorf("%s refused the key with %w; ask OCLC whether it covers the Metadata API", s.about.Label, err)
		case status == http.StatusNotFound:
			return nil, fetchers.ErrNotFound
		default:
			return nil, fetchers.Explain(s.about.Label, err)
		}
	}
}
