package internetarchive

import (
	"cmp"
	"context"
	"encoding/json"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/format/iameta"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// Search returns brief hits among the Archive's texts.
func (s *source) Search(ctx context.Context, q fetchers.Query) ([]fetchers.Hit, error) {
	terms := slices.Concat(terms("", q.Words), terms("title:", q.Title), terms("creator:", q.Author))
	if len(terms) == 0 {
		return nil, nil
	}
	return s.search(ctx, strings.Join(terms, " AND "), q.MaxHits())
}

// terms asks a field for each word.
func terms(field, text string) []string {
	var terms []string
	for _, word := range fetchers.Words(text) {
		terms = append(terms, field+quote(word))
	}
	return terms
}

var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// quote makes a Lucene phrase, in which no word or mark is an operator.
func quote(text string) string {
	return `"` + escaper.Replace(text) + `"`
}

// search uses the advanced search, which unlike the scrape API ranks its hits and allows a small page.
func (s *source) search(ctx context.Context, query string, limit int) ([]fetchers.Hit, error) {
	parameters := url.Values{
		"q":    {query + " AND mediatype:texts"},
		"fl[]": {"identifier", "title", "creator", "publisher", "date"},
		"rows": {strconv.Itoa(limit)}, "page": {"1"}, "output": {"json"},
	}
	hits, err := fetchers.Fetch(ctx, s.Service, s.URL+"/advancedsearch.php?"+parameters.Encode(), fetchers.Accept("application/json"), s.readHits)
	return hits[:min(len(hits), limit)], err
}

func (s *source) readHits(body []byte) ([]fetchers.Hit, error) {
	var reply struct {
		Error    any
		Response *struct{ Docs []json.RawMessage }
	}
	switch err := json.Unmarshal(body, &reply); {
	case reply.Error != nil:
		return nil, s.apiError(reply.Error)
	case err != nil, reply.Response == nil:
		return nil, s.Unreadable("the results of a search", err)
	}
	var hits []fetchers.Hit
	for _, doc := range reply.Response.Docs {
		metadata, err := iameta.ReadJSON(doc)
		if err != nil {
			return nil, s.Unreadable("the results of a search", err)
		}
		if hit, ok := hitOf(metadata); ok {
			hits = append(hits, hit)
		}
	}
	return hits, nil
}

func hitOf(m iameta.Metadata) (fetchers.Hit, bool) {
	first := func(key string) string { return cmp.Or(m[key]...) }
	id, ok := identifier.ParseArchive(first("identifier"))
	// Here a date is a timestamp, of which only the year is the book's.
	year, _, _ := strings.Cut(first("date"), "-")
	return fetchers.Hit{
		Identifier: id, Title: first("title"), Author: first("creator"),
		Imprint: strings.Trim(first("publisher")+", "+year, " ,"), Link: identifier.ArchiveAddress(id),
	}, ok
}
