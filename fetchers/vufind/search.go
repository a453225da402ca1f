package vufind

import (
	"context"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/catalogue"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// usualLimit is the size of page that every site allows.
const usualLimit = 20

// Find returns the records that carry an identifier. VuFind indexes no merged OCLC numbers.
func (s *source) Find(ctx context.Context, id identifier.ID) ([]fetchers.Record, error) {
	if !slices.Contains(s.Takes, id.Kind) {
		return nil, nil
	}
	lookFor := id.Value
	if old := identifier.ISBN10(id.Value); id.Kind == identifier.ISBN && old != "" {
		lookFor += " OR " + old
	} else if strings.ContainsFunc(lookFor, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.N) }) {
		lookFor = quote(lookFor)
	}
	entries, err := s.search(ctx, string(id.Kind), lookFor, usualLimit)
	if err != nil {
		return nil, err
	}
	records, err := s.records(entries)
	return slices.DeleteFunc(records, func(r fetchers.Record) bool { return !r.Carries(id) }), err
}

// Search returns whole records. The API takes one type of search, so a query
// with several parts looks for all their words anywhere.
func (s *source) Search(ctx context.Context, q fetchers.Query) ([]fetchers.Hit, error) {
	var words []string
	for _, word := range slices.Concat(fetchers.Words(q.Words), fetchers.Words(q.Title), fetchers.Words(q.Author)) {
		words = append(words, quote(word))
	}
	if len(words) == 0 {
		return nil, nil
	}
	index := catalogue.Words
	switch {
	case q.Words == "" && q.Author == "":
		index = catalogue.Title
	case q.Words == "" && q.Title == "":
		index = catalogue.Author
	}
	entries, err := s.search(ctx, index, strings.Join(words, " "), q.MaxHits())
	if err != nil {
		return nil, err
	}
	records, err := s.records(entries)
	var hits []fetchers.Hit
	for _, r := range records {
		hits = append(hits, fetchers.HitOf(r))
	}
	return hits, err
}

func (s *source) search(ctx context.Context, index, lookFor string, limit int) ([]entry, error) {
	entries, err := s.call(ctx, "search", url.Values{"type": {s.types[index]}, "lookfor": {lookFor}, "limit": {strconv.Itoa(limit)}})
	return entries[:min(len(entries), limit)], err
}

// VuFind turns typographic quotes into plain ones, which would end a phrase.
var unquoter = strings.NewReplacer(`\`, " ", `"`, " ", "“", " ", "”", " ", "„", " ", "‟", " ", "«", " ", "»", " ")

// quote makes a phrase, in which no word or mark is an operator.
func quote(text string) string {
	return `"` + strings.TrimSpace(unquoter.Replace(text)) + `"`
}
