// Package gather asks sources for an edition's records, attaches those that are
// of the edition, and leaves the doubtful ones in its tray.
package gather

import (
	"context"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Service gathers from one set of sources.
type Service struct {
	store    *store.Store
	editions *editions.Service
	sources  *fetchers.Registry
	// ownSources name the institution's own catalogues.
	ownSources []string
}

// New makes a Service.
func New(db *store.Store, e *editions.Service, sources *fetchers.Registry, ownSources []string) *Service {
	return &Service{store: db, editions: e, sources: sources, ownSources: ownSources}
}

// Create makes an edition and queues the fetch or gather that it starts with, or does neither.
func (svc *Service) Create(ctx context.Context, start editions.Start, by string) (edition.Edition, error) {
	return svc.editions.Create(ctx, start, by, func(l *editions.Locked) (err error) {
		switch {
		case start.Source != "" || start.Identifier != "":
			_, err = svc.queue(ctx, l.Tx, edition.Job{Kind: edition.Fetch, Edition: l.ID, Source: start.Source, Identifier: start.Identifier, RequestedBy: by})
		case !start.Seed.IsEmpty():
			_, err = svc.queue(ctx, l.Tx, edition.Job{Kind: edition.Gather, Edition: l.ID, RequestedBy: by})
		}
		return err
	})
}
