package worldcat

import (
	"context"
	"net/url"
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/fetchers"
)

// Search returns brief hits, in whatever language they were catalogued.
func (s *source) Search(ctx context.Context, q fetchers.Query) ([]fetchers.Hit, error) {
	terms := slices.Concat(terms("kw", q.Words), terms("ti", q.Title), terms("au", q.Author))
	if len(terms) == 0 {
		return nil, nil
	}
	ctx, cancel := s.Client.WithTimeout(ctx)
	defer cancel()
	query := url.Values{"q": {strings.Join(terms, " AND ")}, "orderBy": {"bestMatch"}}
	briefs, err := s.briefs(ctx, "/search/brief-bibs", query, q.MaxHits())
	if err != nil {
		return nil, err
	}
	var hits []fetchers.Hit
	for _, b := range briefs {
		// A record may move from one page to the next between two requests.
		if b.OCLCNumber == "" || slices.ContainsFunc(hits, func(h fetchers.Hit) bool { return h.Identifier == b.OCLCNumber }) {
			continue
		}
		hits = append(hits, fetchers.Hit{
			Identifier: b.OCLCNumber, Title: b.Title, Author: b.Creator, Imprint: b.imprint(), Link: recordPage + b.OCLCNumber,
		})
	}
	return hits, nil
}

// terms asks an index for each word. The language has no escapes, so marks such
// as its wildcards are dropped, and quotes keep a word from being an operator.
func terms(index, text string) []string {
	unmarked := strings.Map(func(r rune) rune {
		if r == '\'' || unicode.In(r, unicode.L, unicode.M, unicode.N) {
			return r
		}
		return ' '
	}, text)
	var terms []string
	for _, word := range fetchers.Words(unmarked) {
		terms = append(terms, index+`:"`+strings.Trim(word, "'")+`"`)
	}
	return terms
}
