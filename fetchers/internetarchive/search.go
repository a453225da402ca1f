package internetarchive

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/format/iameta"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

// Search returns brief hits among the Archive's texts.
func (s *source) Search(ctx context.Context, q fetchers.Query) ([]fetchers.Hit, error) {
	terms := slices.Concat(terms("", q.Words), terms("title:", q.Title), terms("creator:", q.Author))
	if len(terms) == 0 {
		return nil, nil
	}
	return s.search(ctx, strings.Join(terms, " AND "), min(cmp.Or(q.Limit, fetchers.MaxResults), fetchers.MaxResults))
}

// terms asks a field for each word. A mark standing alone would match nothing.
func terms(field, text string) []string {
	var terms []string
	for word := range strings.FieldsSeq(text) {
		if strings.ContainsFunc(word, func(r rune) bool { return unicode.In(r, unicode.L, unicode.N) }) {
			terms = append(terms, field+quote(word))
		}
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
	if s.about.Unavailable != "" {
		return nil, errors.New(s.about.Unavailable)
	}
	parameters := url.Values{
		"q":    {query + " AND mediatype:texts"},
		"fl[]": {"identifier", "title", "creator", "publisher", "date"},
		"rows": {strconv.Itoa(limit)}, "page": {"1"}, "output": {"json"},
	}
	body, err := s.client.Get(ctx, s.url+"/advancedsearch.php?"+parameters.Encode(), http.Header{"Accept": {"application/json"}})
	if err != nil {
		return nil, fetchers.Explain(s.about.Label, err)
	}
	var reply struct {
		Error    any
		Response *struct{ Docs []json.RawMessage }
	}
	switch err := json.Unmarshal(body, &reply); {
	case reply.Error != nil:
		return nil, s.trouble(reply.Error)
	case err != nil, reply.Response == nil:
		return nil, fmt.Errorf("%s sent something other than the results of a search; try again later, or check its address in the settings", s.about.Label)
	}
	var hits []fetchers.Hit
	for _, doc := range reply.Response.Docs[:min(len(reply.Response.Docs), limit)] {
		metadata, err := iameta.ReadJSON(doc)
		if err != nil {
			return nil, s.unreadable(err)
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
