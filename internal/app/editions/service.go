// Package editions holds the use cases of one edition: its source records, its
// draft and its review. It also holds the one write path, [Service.Edit], through
// which the other use cases change an edition.
package editions

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/base/keyed"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Settings are the part of the institution's settings that editions need.
type Settings struct {
	Institution   finalize.Institution
	NumberPattern edition.NumberPattern
	Merge         merge.Rules
	// Systems are the library systems. Without any, they are the presets.
	Systems overlay.Systems
}

// A Service works on the editions of one store.
type Service struct {
	store    *store.Store
	settings Settings
	// turns are waited for before the database is asked, so that a queue for one edition holds one connection.
	turns keyed.Locks[edition.ID]
}

// New makes a Service.
func New(db *store.Store, settings Settings) *Service {
	if settings.Systems == nil {
		settings.Systems = overlay.Presets()
	}
	return &Service{store: db, settings: settings}
}

// Ping reports whether the database answers.
func (svc *Service) Ping(ctx context.Context) error {
	return svc.store.Ping(ctx)
}
