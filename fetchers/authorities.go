package fetchers

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/marcgrid/marcgrid/internal/authority"
	"github.com/marcgrid/marcgrid/internal/authority/bulk/entry"
	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/normalize"
)

// MaxSuggestions bounds what one call of Suggest returns.
const MaxSuggestions = 20

// An Authority is a service that looks up the headings of authority files.
type Authority interface {
	Source
	Schemes() []authority.Scheme
	// Suggest returns the headings for a text, the best first and each once. Having none is no error.
	Suggest(ctx context.Context, q AuthorityQuery) ([]authority.Heading, error)
}

// An AuthorityQuery is a heading, or the start or some words of one, as a person typed it.
type AuthorityQuery struct {
	Text string
	// Scheme and Kind are empty if any will do.
	Scheme authority.Scheme
	Kind   authority.Kind
}

// Words returns the text with nothing in it that Solr, CQL or MarkLogic takes for an operator.
func (q AuthorityQuery) Words() string {
	words := strings.FieldsFunc(q.Text, func(r rune) bool { return r <= ' ' || strings.ContainsRune(`+-&|!(){}[]^"~*?:\/<>=`, r) })
	for i, word := range words {
		if slices.Contains([]string{"AND", "OR", "NOT", "NEAR"}, word) {
			words[i] = strings.ToLower(word)
		}
	}
	return strings.Join(words, " ")
}

// Answered reports whether the text is an authorised form of one of the headings.
func (q AuthorityQuery) Answered(headings []authority.Heading) bool {
	return slices.ContainsFunc(headings, func(h authority.Heading) bool { return q.fit(h) <= sameAsEqual })
}

// How well a heading fits a text, the best first.
const (
	sameAsLabel = iota
	sameAsEqual
	sameAsVariant
	loosely
)

func (q AuthorityQuery) fit(h authority.Heading) int {
	text := normalize.Fold(q.Text)
	same := func(form string) bool { return normalize.Fold(form) == text }
	switch {
	case same(h.Label):
		return sameAsLabel
	case slices.ContainsFunc(h.Equals, same):
		return sameAsEqual
	case slices.ContainsFunc(h.Variants, same):
		return sameAsVariant
	}
	return loosely
}

// shortlist merges the hits for one URI and puts the exact ones first. It keeps an exact
// one of another kind: a country is a body in a 110, but a place in its authority record.
func (q AuthorityQuery) shortlist(hits []authority.Heading) []authority.Heading {
	list := []authority.Heading{}
	for _, hit := range hits {
		if i := slices.IndexFunc(list, func(h authority.Heading) bool { return h.URI == hit.URI }); i >= 0 {
			list[i].Equals = slices.Concat(list[i].Equals, []string{hit.Label}, hit.Equals)
			list[i].Variants = slices.Concat(list[i].Variants, hit.Variants)
		} else {
			list = append(list, hit)
		}
	}
	fits := map[string]int{}
	for i, h := range list {
		list[i], fits[h.URI] = entry.Tidy(h), q.fit(h)
	}
	list = slices.DeleteFunc(list, func(h authority.Heading) bool {
		return q.Kind != "" && h.Kind != "" && h.Kind != q.Kind && fits[h.URI] > sameAsEqual
	})
	slices.SortStableFunc(list, func(a, b authority.Heading) int { return fits[a.URI] - fits[b.URI] })
	return list[:min(len(list), MaxSuggestions)]
}

// An AuthorityService describes a service that answers in JSON. Its New makes an [Authority] of it.
type AuthorityService struct {
	// Label and URL apply unless the settings give others.
	Label, URL string
	Schemes    []authority.Scheme
	// Find returns the hits for a query in one scheme, the best first. They may repeat.
	Find func(ctx context.Context, ask Ask, q AuthorityQuery) ([]authority.Heading, error)
}

// Ask gets a path below a service's address. The reply must be JSON with the given key, or empty.
type Ask func(ctx context.Context, path string, query url.Values, key string) (gjson.Result, error)

// New is the New of the service's [Type].
func (service AuthorityService) New(s Settings, client *Client) (Source, error) {
	address, err := Address("url", s.URL, service.URL)
	if err != nil {
		return nil, err
	}
	service.Label, service.URL = cmp.Or(s.Label, service.Label), address
	return &authoritySource{s.Name, service, client}, nil
}

type authoritySource struct {
	name    string
	service AuthorityService
	client  *Client
}

func (s *authoritySource) About() About {
	return About{Name: s.name, Label: s.service.Label, Takes: []identifier.Kind{}, Unavailable: s.client.Unavailable()}
}

func (s *authoritySource) Schemes() []authority.Scheme {
	return slices.Clone(s.service.Schemes)
}

func (s *authoritySource) Suggest(ctx context.Context, q AuthorityQuery) ([]authority.Heading, error) {
	if s.client.Unavailable() != "" {
		return nil, ErrOffline
	}
	ctx, cancel := s.client.WithPatience(ctx)
	defer cancel()
	var hits []authority.Heading
	for _, scheme := range s.service.Schemes {
		if q.Words() == "" || q.Scheme != "" && q.Scheme != scheme {
			continue
		}
		found, err := s.service.Find(ctx, s.ask, AuthorityQuery{q.Text, scheme, q.Kind})
		if err != nil {
			return nil, err
		}
		hits = append(hits, found...)
	}
	return q.shortlist(hits), nil
}

func (s *authoritySource) ask(ctx context.Context, path string, query url.Values, key string) (gjson.Result, error) {
	// FAST does not take + for a space, and VIAF sends its web page unless Accept says otherwise.
	address := s.service.URL + path + "?" + strings.ReplaceAll(query.Encode(), "+", "%20")
	body, err := s.client.Get(ctx, address, http.Header{"Accept": {"application/json"}})
	if err != nil {
		return gjson.Result{}, Explain(s.service.Label, err)
	}
	reply := strings.TrimSpace(string(body))
	if reply != "" && (!json.Valid(body) || !gjson.Get(reply, key).Exists()) {
		return gjson.Result{}, fmt.Errorf("%s sent something other than headings; try again later, or check its address in the settings", s.service.Label)
	}
	return gjson.Parse(reply), nil
}
