package oaipmh

import (
	"context"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"
)

// firstRequest returns the request that starts a list.
func (s *Source) firstRequest(ctx context.Context, from string) (url.Values, error) {
	prefix, err := s.metadataPrefix(ctx)
	if err != nil {
		return nil, err
	}
	request := url.Values{"verb": {"ListRecords"}, "metadataPrefix": {prefix}}
	if s.set != "" {
		request.Set("set", s.set)
	}
	if from != "" {
		if from, err = s.datestamp(ctx, from); err != nil {
			return nil, err
		}
		request.Set("from", from)
	}
	return request, nil
}

// formats are those that can be read, the fullest first. Prefixes vary, so each is
// known by a part of its namespace or else by its usual prefixes.
var formats = []struct {
	namespace string
	prefixes  []string
}{
	{"loc.gov/marc21/slim", []string{"marc21", "marcxml"}},
	{"marcxchange", []string{"marcxchange"}},
	{"loc.gov/mods", []string{"mods"}},
	{"/oai_dc", []string{"oai_dc"}},
}

func (s *Source) metadataPrefix(ctx context.Context) (string, error) {
	if s.prefix != "" {
		return s.prefix, nil
	}
	reply, err := s.ask(ctx, url.Values{"verb": {"ListMetadataFormats"}})
	if err != nil {
		return "", err
	}
	for _, f := range formats {
		for _, offer := range reply.All("ListMetadataFormats/metadataFormat") {
			prefix, namespace := offer.Get("metadataPrefix"), strings.ToLower(offer.Get("metadataNamespace"))
			// UNIMARC is offered in the namespaces of MARC 21 too.
			if name := strings.ToLower(prefix); !strings.Contains(name, "unimarc") &&
				(strings.Contains(namespace, f.namespace) || slices.Contains(f.prefixes, name)) {
				return prefix, nil
			}
		}
	}
	return "", fmt.Errorf("%s offers no MARCXML, MODS or Dublin Core, only %q; if one of those is such a format, set schema in the settings",
		s.Label, reply.Texts("ListMetadataFormats/metadataFormat/metadataPrefix"))
}

// datestamp cuts a time to the repository's granularity, as a finer one is refused.
func (s *Source) datestamp(ctx context.Context, from string) (string, error) {
	if _, err := time.Parse(time.DateOnly, from); err == nil {
		return from, nil
	}
	t, err := time.Parse(time.RFC3339, from)
	if err != nil {
		// Some repositories leave out the zone, which can only be UTC.
		if t, err = time.Parse(time.RFC3339, from+"Z"); err != nil {
			return "", fmt.Errorf("%q is no date to harvest from; give one such as 2024-01-31", from)
		}
	}
	reply, err := s.ask(ctx, url.Values{"verb": {"Identify"}})
	if err != nil {
		return "", err
	}
	if strings.Contains(reply.Get("Identify/granularity"), "hh") {
		return t.UTC().Format(time.RFC3339), nil
	}
	return t.UTC().Format(time.DateOnly), nil
}
