package workbench

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/batch"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/grid"
	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/match"
	"github.com/marcgrid/marcgrid/internal/store"
	"github.com/marcgrid/marcgrid/internal/validate"
)

// Import makes a collection of a list, a sheet or a file of records, and queues
// each row to be gathered and proposed. Without a name it takes the file's.
func (w *Workbench) Import(ctx context.Context, name string, file File, by string) (edition.Collection, error) {
	file.Name = cmp.Or(edition.NameFrom(file.Name), "List")
	rows, err := rowsOf(file)
	if err != nil {
		return edition.Collection{}, err
	}
	return w.addCollection(ctx, cmp.Or(edition.NameFrom(name), file.Name), rows, by)
}

func (w *Workbench) addCollection(ctx context.Context, name string, rows []edition.BatchRow, by string) (edition.Collection, error) {
	var id edition.ID
	err := w.store.InTx(ctx, func(tx *store.Tx) (err error) {
		id, err = tx.AddCollection(ctx, name, by, rows)
		return err
	})
	if err != nil {
		return edition.Collection{}, err
	}
	return w.store.Collection(ctx, id)
}

// rowsOf makes a row of each record in a file or, if it has none, reads it as a sheet.
func rowsOf(file File) (rows []edition.BatchRow, err error) {
	for item, err := range format.Read(bytes.NewReader(file.Data), file.Name) {
		row := edition.BatchRow{Number: len(rows) + 1, State: edition.RowWaiting}
		switch {
		case errors.Is(err, format.ErrNoRecords):
			return rowsOfSheet(file)
		case len(rows) == edition.MaxRows:
			return nil, fault.New(fault.ErrTooLarge, "%s has more than %d records, which is the most in one batch. Split it.", file.Name, edition.MaxRows)
		case err != nil || item.Err != nil:
			row.State, row.Message = edition.RowSkipped, edition.NameFrom(cmp.Or(err, item.Err).Error())
		default:
			row.Text, row.Original, row.Seed.IDs = edition.NameFrom(item.Record.Title()), item.Bytes(), identifier.Of(item.Record)
		}
		rows = append(rows, row)
	}
	return rows, nil
}

func rowsOfSheet(file File) (rows []edition.BatchRow, err error) {
	given, err := batch.Read(file.Data, file.Name)
	if err != nil {
		return nil, fault.Invalid("%v", err)
	}
	for _, r := range given {
		row := edition.BatchRow{Number: r.Number, Text: edition.NameFrom(r.Text), Seed: seedOfRow(r), State: edition.RowWaiting, Message: r.Warning}
		if row.Seed.IsEmpty() {
			row.State = edition.RowSkipped
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// Collections returns every collection, the latest first.
func (w *Workbench) Collections(ctx context.Context) ([]edition.Collection, error) {
	return w.store.Collections(ctx)
}

// Collection returns a collection with its progress.
func (w *Workbench) Collection(ctx context.Context, id edition.ID) (edition.Collection, error) {
	return w.store.Collection(ctx, id)
}

// Rows returns up to limit of a collection's rows after a number.
func (w *Workbench) Rows(ctx context.Context, id edition.ID, after, limit int) ([]edition.BatchRow, error) {
	if _, err := w.store.Collection(ctx, id); err != nil {
		return nil, err
	}
	return w.store.Rows(ctx, id, after, limit)
}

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
	if _, refused := errors.AsType[*fault.Error](err); refused {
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

// beginRow gives a row its edition: one that has its identifier, or a new one.
func (w *Workbench) beginRow(ctx context.Context, collection edition.ID, number int) (row edition.BatchRow, by string, err error) {
	err = w.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if row, by, err = tx.LockRow(ctx, collection, number); err != nil || row.State != edition.RowWaiting || row.Edition != 0 {
			return err
		}
		var terms []string
		for _, id := range row.Seed.IDs {
			// Beside a better number an ISBN is not trusted, as it may have been reused.
			if id.Kind != identifier.ISBN && id.Kind != identifier.ISSN || row.Original == nil && len(row.Seed.IDs) == 1 {
				terms = append(terms, id.Term())
			}
		}
		if len(terms) > 0 {
			page, err := tx.FindEditions(ctx, store.EditionQuery{Match: store.Match{Identifiers: terms}, Limit: 1})
			if err != nil {
				return err
			}
			if len(page.Items) > 0 {
				row.Edition, row.State, row.Message = page.Items[0].ID, edition.RowExisting, "An edition has this identifier already: "+page.Items[0].Name
			}
		}
		var records []edition.SourceRecord
		if row.Original != nil {
			if records, _, err = readFiles([]File{{Name: fmt.Sprint("Record ", number), Data: row.Original}}); err != nil {
				return err
			}
		}
		if row.State == edition.RowExisting {
			// The row's record is evidence for that edition, and must not be lost.
			if err := attachTo(ctx, tx, row.Edition, records, by); err != nil {
				return err
			}
		} else {
			e, err := w.create(ctx, tx, edition.Edition{Name: cmp.Or(edition.NameFrom(row.Seed.String()), "Untitled"), Unnamed: true, Seed: row.Seed, UpdatedBy: by}, records)
			if err != nil {
				return err
			}
			row.Edition = e.ID
		}
		return tx.SaveRow(ctx, collection, row)
	})
	return row, by, err
}

func attachTo(ctx context.Context, tx *store.Tx, id edition.ID, records []edition.SourceRecord, by string) error {
	if len(records) == 0 {
		return nil
	}
	e, err := tx.LockEdition(ctx, id)
	if err == nil {
		_, _, err = attach(ctx, tx, &e, records, by)
	}
	if err == nil {
		_, err = tx.SaveEdition(ctx, e)
	}
	return err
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
	var close []string
	for _, f := range record.Fields {
		if f.Origin.Close && f.Field.Is("1XX", "245", "250", "26X") {
			close = append(close, f.Field.Tag)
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
	case len(close) > 0:
		return "A close call in " + strings.Join(close, ", ") + "."
	case incomplete:
		return "A source failed; gather again."
	}
	return ""
}

// CollectionsOf returns the collections that an edition is in, the latest first.
func (w *Workbench) CollectionsOf(ctx context.Context, id edition.ID) ([]edition.Collection, error) {
	if _, err := w.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	return w.store.CollectionsOf(ctx, id)
}
