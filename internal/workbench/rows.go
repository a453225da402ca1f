package workbench

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/grid"
	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/match"
	"github.com/marcgrid/marcgrid/internal/store"
	"github.com/marcgrid/marcgrid/internal/validate"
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
	_, gathered := g.outcome(e.Sources > 0)
	need, err := w.proposeFor(ctx, e.ID, by, len(g.failures) > 0)
	if isFault(err) {
		need = err.Error()
	} else if err != nil {
		return err
	}
	if need == noRecord {
		need = "" // the gather has said so, and why
	}
	row.State, row.Message = edition.RowCreated, edition.NameFrom(row.Message+" "+gathered+" "+need)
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
	page, err := tx.FindEditions(ctx, store.EditionQuery{Match: store.Match{Identifiers: terms}, Limit: 1})
	if len(page.Items) == 0 {
		return e, false, err
	}
	return page.Items[0], true, nil
}

// proposeFor proposes an edition's record, and notes and returns why it needs a person, if it does.
func (w *Workbench) proposeFor(ctx context.Context, id edition.ID, by string, incomplete bool) (string, error) {
	draft, err := w.store.Draft(ctx, id)
	if err != nil {
		return "", err
	}
	record, err := w.Change(ctx, id, grid.Aligned, edition.Request{Base: draft.Version, Ops: []edition.Op{{Op: "propose"}}, By: by})
	if err != nil {
		return "", err
	}
	tray, err := w.Tray(ctx, id)
	if err != nil {
		return "", err
	}
	need := needOf(record, tray, incomplete)
	_, err = w.edit(ctx, id, by, func(_ *store.Tx, e *edition.Edition) (bool, error) {
		e.NeedsPerson = need
		return true, nil
	})
	return need, err
}

const noRecord = "No record was found."

func needOf(record Record, tray Tray, incomplete bool) string {
	var closeCalls []string
	for _, f := range record.Fields {
		if f.Origin.Close && f.Field.Is("1XX", "245", "250", "26X") {
			closeCalls = append(closeCalls, f.Field.Tag)
		}
	}
	switch {
	case len(record.Fields) == 0 && len(tray.Items) > 0:
		return "Choose a record from the tray."
	case len(record.Fields) == 0:
		return noRecord
	case slices.ContainsFunc(record.Findings, func(f edition.Finding) bool { return f.Severity == validate.Error && f.Fix == nil }):
		return "The record has errors."
	case slices.ContainsFunc(tray.Items, func(item TrayItem) bool { return item.Verdict == match.Possible }):
		return "A possible match waits in the tray."
	case len(closeCalls) > 0:
		return "A close call in " + strings.Join(closeCalls, ", ") + "."
	case incomplete:
		return "A source failed; gather again."
	}
	return ""
}
