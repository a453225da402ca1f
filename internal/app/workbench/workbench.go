// Package workbench holds the use cases: everything that the API, the jobs and
// the commands do to editions goes through it.
package workbench

import (
	"context"
	"errors"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/cataloging/holdings"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Settings are what an institution decides about its records.
type Settings struct {
	Institution   finalize.Institution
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

// A work changes a locked edition, and reports whether there is anything to save.
type work func(*store.Tx, *edition.Edition) (changed bool, err error)

// update is the one way an edition changes: it is locked, worked on, and saved with
// who acted and announced, unless nothing has changed.
func update(ctx context.Context, tx *store.Tx, id edition.ID, by string, do work) (edition.Edition, error) {
	e, err := tx.LockEdition(ctx, id)
	if err != nil {
		return e, err
	}
	if changed, err := do(tx, &e); err != nil || !changed {
		return e, err
	}
	e.UpdatedBy = by
	if e, err = tx.SaveEdition(ctx, e); err != nil {
		return e, err
	}
	return e, tx.Announce(ctx, id)
}

// edit is update in a transaction of its own, for an edition that has not been deleted.
func (w *Workbench) edit(ctx context.Context, id edition.ID, by string, do work) (e edition.Edition, err error) {
	err = w.store.InTx(ctx, func(tx *store.Tx) (err error) {
		e, err = update(ctx, tx, id, by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
			if e.Deleted {
				return false, fault.Conflict("This edition has been deleted. Restore it to work on it.")
			}
			return do(tx, e)
		})
		return err
	})
	return e, err
}

// isFault reports whether an error has words for a person, and is not our own trouble.
func isFault(err error) bool {
	_, ok := errors.AsType[*fault.Error](err)
	return ok
}
