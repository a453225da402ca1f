package localcatalog

import (
	"context"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Search finds records by an identifier, or by words of their titles, names and
// imprint, whatever their case and accents.
func (c *Catalog) Search(ctx context.Context, q fetchers.Query) ([]fetchers.Hit, error) {
	numbered, err := c.byNumber(ctx, strings.TrimSpace(q.Words))
	if err != nil {
		return nil, err
	}
	worded, err := c.byWords(ctx, q)
	if err != nil {
		return nil, err
	}
	var hits []fetchers.Hit
	for _, r := range slices.Concat(numbered, worded) {
		if len(hits) < q.MaxHits() && !slices.ContainsFunc(hits, func(h fetchers.Hit) bool { return h.Identifier == r.Identifier }) {
			hits = append(hits, fetchers.HitOf(r))
		}
	}
	return hits, nil
}

// byNumber returns the records that carry a text as a standard number or as the library's own.
func (c *Catalog) byNumber(ctx context.Context, text string) (records []fetchers.Record, _ error) {
	for _, id := range append(identifier.Candidates(text), identifier.ID{Kind: identifier.Bib, Value: text}) {
		if id.Value == "" || id.Kind == identifier.Bib && strings.Contains(id.Value, " ") {
			continue
		}
		found, err := c.Find(ctx, id)
		if err != nil {
			return nil, err
		}
		records = append(records, found...)
	}
	return records, nil
}

// A search allows for one mistyped word in a title of this many words. A shorter
// title would match too much without it, and a longer one would take too many queries.
const minFuzzyWords, maxFuzzyWords = 3, 16

// byWords returns the records with all the words. If there are none, it returns
// those that lack one word of the title, which may have been mistyped.
func (c *Catalog) byWords(ctx context.Context, q fetchers.Query) ([]fetchers.Record, error) {
	inTitle, others := normalize.QueryTerms(q.Title), normalize.QueryTerms(q.Words+" "+q.Author)
	title := normalize.Fold(q.Title + " " + q.Words)
	query := store.CatalogQuery{Terms: slices.Concat(inTitle, others), Likeliest: openingTerm(title), Title: title, Limit: q.MaxHits()}
	if len(query.Terms) == 0 {
		return nil, nil
	}
	records, err := c.records(ctx, query)
	if err != nil || len(records) > 0 || len(inTitle) < minFuzzyWords || len(inTitle) > maxFuzzyWords {
		return records, err
	}
	for wrong := range inTitle {
		query.Terms = slices.Concat(inTitle[:wrong], inTitle[wrong+1:], others)
		found, err := c.records(ctx, query)
		if err != nil {
			return nil, err
		}
		records = append(records, found...)
	}
	return records, nil
}
