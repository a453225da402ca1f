package workbench

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Search asks for a page of editions.
type Search struct {
	// Text is words or an identifier; empty, it finds every edition.
	Text        string
	Deleted     bool
	Collection  edition.ID
	State       edition.State
	Assignee    string
	NeedsPerson bool
	// Approximate lets an export allow for a typing error, as a list always does.
	Approximate bool
	After       string
	Limit       int
}

// Find returns the editions whose name or source records have all the words of
// a search, or its identifier. If none has, it allows for typing errors.
func (w *Workbench) Find(ctx context.Context, s Search) (store.EditionPage, error) {
	page, _, err := w.findEditions(ctx, s.query())
	return page, err
}

// findEditions also returns the query that gave the page.
func (w *Workbench) findEditions(ctx context.Context, query store.EditionQuery) (store.EditionPage, store.EditionQuery, error) {
	page, err := w.store.FindEditions(ctx, query)
	if err != nil || len(page.Items) > 0 || !slices.ContainsFunc(query.Match.Words, store.IsWord) {
		return page, query, err
	}
	if query.Match, err = w.respelt(ctx, query.Match); err != nil || len(query.Match.Like) == 0 {
		return page, query, err
	}
	page, err = w.store.FindEditions(ctx, query)
	page.Approximate = len(page.Items) > 0
	return page, query, err
}

func (s Search) query() store.EditionQuery {
	return store.EditionQuery{
		Match: matchOf(s.Text), Deleted: s.Deleted, Collection: s.Collection, State: s.State,
		Assignee: edition.NameFrom(s.Assignee), NeedsPerson: s.NeedsPerson, After: s.After, Limit: s.Limit,
	}
}

func matchOf(text string) store.Match {
	m := store.Match{Words: normalize.QueryTerms(text)}
	for _, id := range identifier.Candidates(text) {
		m.Identifiers = append(m.Identifiers, id.Term())
	}
	return m
}

func editionTerms(e edition.Edition, records []edition.SourceRecord) []string {
	texts, ids := []string{e.Name, e.ControlNumber}, e.Seed.IDs
	for _, s := range records {
		texts, ids = append(texts, normalize.SearchedText(s.Record)...), slices.Concat(ids, s.Named, identifier.All(s.Record))
	}
	terms := normalize.IndexTerms(texts...)
	for _, id := range ids {
		terms = append(terms, id.Term())
	}
	slices.Sort(terms)
	return slices.Compact(terms)
}
