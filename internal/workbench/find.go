package workbench

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/normalize"
	"github.com/marcgrid/marcgrid/internal/store"
)

// A Search asks for a page of editions.
type Search struct {
	// Text is words or an identifier; empty, it finds every edition.
	Text    string
	Deleted bool
	After   string
	Limit   int
}

// Find returns the editions whose name or source records have all the words of
// a search, or its identifier.
func (w *Workbench) Find(ctx context.Context, s Search) (store.EditionPage, error) {
	return w.store.FindEditions(ctx, store.EditionQuery{Match: matchOf(s.Text), Deleted: s.Deleted, After: s.After, Limit: s.Limit})
}

func matchOf(text string) store.Match {
	m := store.Match{Words: normalize.QueryTerms(text)}
	for _, id := range identifier.Candidates(text) {
		m.Identifiers = append(m.Identifiers, identifierTerm(id))
	}
	return m
}

// identifierTerm cannot be mistaken for a word, nor for the start of one.
func identifierTerm(id identifier.ID) string {
	return "#" + string(id.Kind) + ":" + id.Value
}

func editionTerms(e edition.Edition, records []edition.SourceRecord) []string {
	texts := []string{e.Name, e.ControlNumber}
	var ids []string
	for _, s := range records {
		texts = append(texts, searchedText(s.Record)...)
		for _, id := range s.Identifiers() {
			ids = append(ids, identifierTerm(id))
		}
		for _, number := range identifier.MergedOCLC(s.Record) {
			ids = append(ids, identifierTerm(identifier.ID{Kind: identifier.OCLC, Value: number}))
		}
	}
	return append(normalize.IndexTerms(texts...), ids...)
}

// searchedText returns the titles, names and imprint of a record, in every script.
func searchedText(r *marc.Record) []string {
	var texts []string
	for _, l := range r.Linked() {
		if !l.Field.Is("1XX", "240", "245", "246", "260", "264", "700", "710", "711") {
			continue
		}
		for _, f := range append(l.Scripts, l.Field) {
			texts = append(texts, f.Text("abcnp"))
		}
	}
	return texts
}
