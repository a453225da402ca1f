package collections

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// RunRow makes a row's edition, gathers its records and proposes its own. Each
// step can be run again, so a restart doubles nothing.
func (svc *Service) RunRow(ctx context.Context, collection edition.ID, number int) error {
	row, by, err := svc.beginRow(ctx, collection, number)
	if errors.Is(err, fault.ErrNotFound) { // the collection has been deleted
		return nil
	}
	if err != nil || row.State != edition.RowWaiting {
		return err
	}
	e, err := svc.store.Edition(ctx, row.Edition)
	if err != nil {
		return err
	}
	if system, err := svc.store.OurSystem(ctx, collection); err != nil {
		return err
	} else if system != "" {
		if row, err = svc.overlayRow(ctx, row, e, system, by); err != nil {
			return err
		}
		return svc.store.SaveRow(ctx, collection, row)
	}
	gathered, err := svc.gather.Run(ctx, e, by)
	if err != nil {
		return err
	}
	need, err := svc.proposeWithoutRivals(ctx, e, gathered, by)
	if fault.Is(err) {
		need = edition.Need{Message: err.Error()}
	} else if err != nil {
		return err
	}
	return svc.store.SaveRow(ctx, collection, ended(row, gathered, need))
}

// ended gives a row its last state, and says what happened. A need with a code
// is left out, since the report reads it from the edition for as long as it holds.
func ended(row edition.BatchRow, gathered gather.Result, need edition.Need) edition.BatchRow {
	message := row.Message + " " + gathered.Message
	switch {
	case gathered.State == edition.JobFailed && gathered.Bare:
		row.State = edition.RowFailed
	case need.Code == edition.NeedRecord:
		row.State = edition.RowNotFound
	case need.Code == "":
		row.State, message = edition.RowCreated, message+" "+need.Message
	default:
		row.State = edition.RowCreated
	}
	row.Message = edition.NameFrom(message)
	return row
}

// propose proposes the record of an edition that has been gathered for. It stores
// and returns why the edition needs a person, if it does.
func (svc *Service) propose(ctx context.Context, e edition.Edition, gathered gather.Result, by string) (need edition.Need, err error) {
	version, err := svc.editions.DraftVersion(ctx, e.ID)
	if err != nil {
		return need, err
	}
	draft, err := svc.editions.Change(ctx, e.ID, grid.Aligned, edition.Request{Base: version, Ops: []edition.Op{{Op: "propose"}}, By: by})
	if err != nil {
		return need, err
	}
	return svc.noteNeed(ctx, e, gathered, draft, by)
}

// noteNeed stores and returns why a proposed draft needs a person, if it does.
func (svc *Service) noteNeed(ctx context.Context, e edition.Edition, gathered gather.Result, draft editions.DraftView, by string) (need edition.Need, err error) {
	tray, err := svc.gather.Tray(ctx, e.ID)
	if err != nil {
		return need, err
	}
	matching, err := svc.store.AdoptedMatching(ctx)
	if err != nil {
		return need, err
	}
	need = NeedOf(Proposal{Seed: e.Seed, Gathered: gathered, Draft: draft, Tray: tray.Items, Matching: matching})
	return need, svc.setNeed(ctx, e.ID, need, by)
}

// AbandonRow ends a row that marcgrid itself could not deal with.
func (svc *Service) AbandonRow(ctx context.Context, collection edition.ID, number int) error {
	return svc.store.SaveRow(ctx, collection, edition.BatchRow{Number: number, State: edition.RowFailed, Message: gather.InternalFailure})
}

// beginRow gives a row its edition, unless it has one.
func (svc *Service) beginRow(ctx context.Context, collection edition.ID, number int) (row edition.BatchRow, by string, err error) {
	err = svc.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if row, by, err = tx.LockRow(ctx, collection, number); err != nil || row.State != edition.RowWaiting || row.Edition != 0 {
			return err
		}
		if row, err = svc.withEdition(ctx, tx, row, by); err != nil {
			return err
		}
		return tx.SaveRow(ctx, collection, row)
	})
	return row, by, err
}

// withEdition finds the edition that has a row's identifier, or makes one. The row's record is attached to it.
func (svc *Service) withEdition(ctx context.Context, tx *store.Tx, row edition.BatchRow, by string) (_ edition.BatchRow, err error) {
	var records []edition.SourceRecord
	if row.Original != nil {
		if records, _, err = editions.ReadFiles(ctx, []editions.File{{Name: fmt.Sprint("Record ", row.Number), Data: row.Original}}); err != nil {
			return row, err
		}
	}
	e, exists, err := gather.Existing(ctx, tx, trusted(row, records), records...)
	switch {
	case err != nil:
	case exists:
		row.State, row.Message = edition.RowExisting, "An edition has this identifier already: "+e.Name
		_, err = svc.editions.EditIn(ctx, tx, e.ID, by, func(l *editions.Locked) (bool, error) {
			attached, err := l.Attach(ctx, records...)
			if err != nil || l.Fields > 0 || l.NeedCode != "" {
				return attached.Changed(), err
			}
			err = l.ResetNeed(ctx)
			return attached.Changed() || l.NeedCode != "", err
		})
	default:
		e, err = svc.editions.CreateIn(ctx, tx, edition.Edition{Name: cmp.Or(edition.NameFrom(row.Seed.String()), "Untitled"), Unnamed: true, Seed: row.Seed, UpdatedBy: by}, records, nil)
	}
	row.Edition = e.ID
	return row, err
}

// trusted returns a row's seed with only those identifiers by which it may join an edition.
func trusted(row edition.BatchRow, records []edition.SourceRecord) edition.Seed {
	seed := row.Seed
	seed.IDs = slices.DeleteFunc(slices.Clone(seed.IDs), func(id identifier.ID) bool {
		// Beside a better number an ISBN is not trusted, as it may have been reused.
		mayBeReused := id.Kind == identifier.ISBN || id.Kind == identifier.ISSN
		return mayBeReused && (len(records) > 0 || len(row.Seed.IDs) > 1) || len(records) > 0 && slices.Contains(identifier.Borrowed(records[0].Record), id)
	})
	return seed
}
