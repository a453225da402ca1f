// Package authorities loads authority files, and links headings to them for the
// command line and the API alike. Only [Linker.Suggest] asks the live services.
package authorities

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

var allSchemes = []authority.Scheme{authority.LCNames, authority.LCSubjects, authority.FAST, authority.VIAF}

// A Linker is safe for concurrent use.
type Linker struct {
	store    *store.Store
	editions *editions.Service
	services *fetchers.Registry
}

// New returns a Linker that changes drafts through e.
func New(db *store.Store, e *editions.Service, services *fetchers.Registry) *Linker {
	return &Linker{store: db, editions: e, services: services}
}

// Loaded returns the schemes of which a file has been loaded.
func (l *Linker) Loaded(ctx context.Context) ([]authority.Scheme, error) {
	return l.store.LoadedSchemes(ctx, allSchemes)
}

// Link adds the sure links to records, in two queries for them all. For each
// record it returns the outcomes of its headings as they were before.
func (l *Linker) Link(ctx context.Context, records []*marc.Record) ([][]authority.Outcome, error) {
	var fields []marc.Linked
	for _, r := range records {
		fields = append(fields, r.Linked()...)
	}
	found, err := l.search(ctx, fields)
	if err != nil {
		return nil, err
	}
	outcomes := make([][]authority.Outcome, len(records))
	for i, r := range records {
		outcomes[i] = authority.LinkRecord(r, found)
	}
	return outcomes, nil
}

// search looks fields and their 880s up in those of their schemes that are loaded.
func (l *Linker) search(ctx context.Context, fields []marc.Linked) (map[authority.Search][]authority.Hit, error) {
	loaded, err := l.Loaded(ctx)
	if err != nil {
		return nil, err
	}
	var searches []authority.Search
	for _, f := range fields {
		searches = append(searches, authority.Searches(f.Field, f.Scripts...)...)
	}
	return l.store.SearchAuthorities(ctx, slices.DeleteFunc(searches, func(s authority.Search) bool {
		return len(loaded) == 0 || s.URI == "" && !slices.Contains(loaded, s.Scheme)
	}))
}
