// Package workbench holds the use cases: everything that the API, the jobs and
// the commands do to editions goes through it.
package workbench

import (
	"context"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/describe"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/finish"
	"github.com/marcgrid/marcgrid/internal/holdings"
	"github.com/marcgrid/marcgrid/internal/merge"
	"github.com/marcgrid/marcgrid/internal/store"
)

// Settings are what an institution decides about its records.
type Settings struct {
	Institution   finish.Institution
	NumberPattern edition.NumberPattern
	Rules         merge.Rules
	Holdings      holdings.Mapping
	Form          describe.Settings
	// RulesFolder holds the operator's own rulebooks.
	RulesFolder string
}

// A Workbench works on the editions of one store. Its methods take the name of
// the person acting as by; whether they may act is for the caller to say.
type Workbench struct {
	store    *store.Store
	sources  *fetchers.Registry
	settings Settings
}

// New makes a workbench.
func New(s *store.Store, sources *fetchers.Registry, settings Settings) *Workbench {
	return &Workbench{store: s, sources: sources, settings: settings}
}

// Ping reports whether the workbench can reach its data.
func (w *Workbench) Ping(ctx context.Context) error {
	return w.store.Ping(ctx)
}

// update is the one way an edition changes: it is locked, fn works on it, and it
// is saved with who acted and announced, unless fn reports that nothing changed.
func (w *Workbench) update(ctx context.Context, id edition.ID, by string, fn func(*store.Tx, *edition.Edition) (changed bool, err error)) (edition.Edition, error) {
	var e edition.Edition
	err := w.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if e, err = tx.LockEdition(ctx, id); err != nil {
			return err
		}
		if changed, err := fn(tx, &e); err != nil || !changed {
			return err
		}
		e.UpdatedBy = by
		if e, err = tx.SaveEdition(ctx, e); err != nil {
			return err
		}
		return tx.Announce(ctx, id)
	})
	return e, err
}

// edit is update for an edition that has not been deleted.
func (w *Workbench) edit(ctx context.Context, id edition.ID, by string, fn func(*store.Tx, *edition.Edition) (changed bool, err error)) (edition.Edition, error) {
	return w.update(ctx, id, by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		if e.Deleted {
			return false, fault.Conflict("This edition has been deleted. Restore it to work on it.")
		}
		return fn(tx, e)
	})
}
