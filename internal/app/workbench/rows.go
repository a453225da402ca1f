package workbench

import (
	"cmp"
	"context"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// RunRow makes a row's edition, gathers its records and proposes its own. Each
// step can be run again, so a restart doubles nothing.
func (w *Workbench) RunRow(ctx context.Context, collection edition.ID, number int) error {
	row, by, err := w.beginRow(ctx, collection, number)
	if err != nil || row.State != edition.RowWaiting {
		return err
	}
	e, err := w.store.Edition(ctx, row.Edition)
	if err != nil {
		return err
	}
	g := w.newGathering(e, by)
	if err := g.run(ctx); err != nil {
		return err
	}
	need, err := g.propose(ctx)
	if isFault(err) {
		need = err.Error()
	} else if err != nil {
		return err
	}
	ended, gathered := g.outcome(e.Sources > 0)
	switch {
	case need != noRecord:
		row.State, gathered = edition.RowCreated, gathered+" "+need
	case ended == edition.JobFailed:
		row.State = edition.RowFailed
	default:
		row.State = edition.RowNotFound
	}
	row.Message = edition.NameFrom(row.Message + " " + gathered)
	return w.store.SaveRow(ctx, collection, row)
}

// AbandonRow ends a row that marcgrid itself could not deal with.
func (w *Workbench) AbandonRow(ctx context.Context, collection edition.ID, number int) error {
	return w.store.SaveRow(ctx, collection, edition.BatchRow{Number: number, State: edition.RowFailed, Message: ourFailure})
}

// beginRow gives a row its edition, unless it has one.
func (w *Workbench) beginRow(ctx context.Context, collection edition.ID, number int) (row edition.BatchRow, by string, err error) {
	err = w.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if row, by, err = tx.LockRow(ctx, collection, number); err != nil || row.State != edition.RowWaiting || row.Edition != 0 {
			return err
		}
		if row, err = w.withEdition(ctx, tx, row, by); err != nil {
			return err
		}
		return tx.SaveRow(ctx, collection, row)
	})
	return row, by, err
}

// withEdition finds the edition that has a row's identifier, or makes one. The row's record is attached to it.
func (w *Workbench) withEdition(ctx context.Context, tx *store.Tx, row edition.BatchRow, by string) (_ edition.BatchRow, err error) {
	var records []edition.SourceRecord
	if row.Original != nil {
		if records, _, err = readFiles([]File{{Name: fmt.Sprint("Record ", row.Number), Data: row.Original}}); err != nil {
			return row, err
		}
	}
	e, exists, err := existingEdition(ctx, tx, row)
	switch {
	case err != nil:
	case exists:
		row.State, row.Message = edition.RowExisting, "An edition has this identifier already: "+e.Name
		_, err = update(ctx, tx, e.ID, by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
			_, known, err := attach(ctx, tx, e, records, by)
			return len(known) < len(records), err
		})
	default:
		e, err = w.create(ctx, tx, edition.Edition{Name: cmp.Or(edition.NameFrom(row.Seed.String()), "Untitled"), Unnamed: true, Seed: row.Seed, UpdatedBy: by}, records)
	}
	row.Edition = e.ID
	return row, err
}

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
	page, err := tx.FindEditions(ctx, store.EditionQuery{Match: store.Match{Identifiers: terms}, Limit: maxOffered})
	if err != nil {
		return e, false, err
	}
	for _, candidate := range page.Items {
		records, err := tx.SourceRecords(ctx, candidate.ID)
		if err != nil {
			return e, false, err
		}
		if reference, _ := referenceOf(candidate, edition.Judged(records)); !hasAnotherTitle(reference, row.Seed) {
			return candidate, true, nil
		}
	}
	return e, false, nil
}
