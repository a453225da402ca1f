package collections

import (
	"cmp"
	"context"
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
	need, err := svc.propose(ctx, e, gathered, by)
	if fault.Is(err) {
		need = edition.Need{Message: err.Error()}
	} else if err != nil {
		return err
	}
	return svc.store.SaveRow(ctx, collection, ended(row, gathered, need))
}

// ended gives a row its last state, and says what happened.
func ended(row edition.BatchRow, gathered gather.Result, need edition.Need) edition.BatchRow {
	message := row.Message + " " + gathered.Message
	switch {
	case need.Code != edition.NeedRecord:
		row.State, message = edition.RowCreated, message+" "+need.Message
	case gathered.State == edition.JobFailed:
		row.State = edition.RowFailed
	default:
		row.State = edition.RowNotFound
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
	e, exists, err := existingEdition(ctx, tx, row)
	switch {
	case err != nil:
	case exists:
		row.State, row.Message = edition.RowExisting, "An edition has this identifier already: "+e.Name
		_, err = svc.editions.EditIn(ctx, tx, e.ID, by, func(l *editions.Locked) (bool, error) {
			attached, err := l.Attach(ctx, records...)
			return attached.Changed(), err
		})
	default:
		e, err = svc.editions.CreateIn(ctx, tx, edition.Edition{Name: cmp.Or(edition.NameFrom(row.Seed.String()), "Untitled"), Unnamed: true, Seed: row.Seed, UpdatedBy: by}, records, nil)
	}
	row.Edition = e.ID
	return row, err
}

// maxCandidates is how many of the editions with a row's identifier are looked at.
const maxCandidates = 10

// existingEdition finds an edition that has a row's identifier, and not another title than the row.
func existingEdition(ctx context.Context, tx *store.Tx, row edition.BatchRow) (e edition.Edition, exists bool, err error) {
	var terms []string
	for _, id := range row.Seed.IDs {
		// Beside a better number an ISBN is not trusted, as it may have been reused.
		if id.Kind != identifier.ISBN && id.Kind != identifier.ISSN || row.Original == nil && len(row.Seed.IDs) == 1 {
			terms = append(terms, id.Term())
		}
	}
	if len(terms) == 0 {
		return e, false, nil
	}
	page, err := tx.FindEditions(ctx, store.EditionQuery{Match: edition.SearchTerms{Identifiers: terms}, Limit: maxCandidates})
	if err != nil {
		return e, false, err
	}
	matching, err := tx.AdoptedMatching(ctx)
	if err != nil {
		return e, false, err
	}
	for _, candidate := range page.Items {
		records, err := tx.SourceRecords(ctx, candidate.ID)
		if err != nil {
			return e, false, err
		}
		// An index that an earlier release made has local numbers under a stale 003 as OCLC's.
		current := editions.SearchTerms(candidate, records)
		carries := slices.ContainsFunc(terms, func(term string) bool { return slices.Contains(current, term) })
		if carries && !gather.HasOtherTitle(candidate, records, row.Seed, matching.Model()) {
			return candidate, true, nil
		}
	}
	return e, false, nil
}
