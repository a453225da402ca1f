package workbench

import (
	"cmp"
	"context"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Forms are the plain forms, and all that it takes to show one.
type Forms struct {
	Forms     []describe.Form   `json:"forms"`
	Roles     []describe.Choice `json:"roles"`
	Languages []describe.Choice `json:"languages"`
	Countries []describe.Choice `json:"countries"`
	Defaults  map[string]string `json:"defaults,omitempty" doc:"What the institution's forms begin with."`
}

// Forms returns the plain forms.
func (w *Workbench) Forms() Forms {
	return Forms{Forms: describe.Forms(), Roles: describe.Roles, Languages: describe.Languages(), Countries: describe.Countries(), Defaults: w.settings.Form.Coded()}
}

// TryDescription makes as much of a record as a form allows so far, and saves nothing.
func (w *Workbench) TryDescription(d describe.Description) (describe.Result, error) {
	return d.Record(describe.Occasion{Institution: w.settings.Institution, Today: time.Now(), NoteIn500: w.settings.Form.Note == "500", InPerson: true})
}

// Describe makes an edition of a description, and submits it for review. What the
// form made stays as its first source record, whatever a cataloguer then changes.
// It joins a collection, unless that is 0.
func (w *Workbench) Describe(ctx context.Context, d describe.Description, collection edition.ID, by string) (e edition.Edition, err error) {
	result, err := w.TryDescription(d)
	if err != nil || len(result.Errors()) > 0 {
		return e, cmp.Or(err, fault.Invalid("The description is not complete. %v", result))
	}
	records, _, err := readFiles([]File{{Name: "Plain form", Data: marcxml.Document(result.Record)}})
	if err != nil {
		return e, err
	}
	err = w.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if e, err = w.create(ctx, tx, edition.Edition{Name: "Untitled", Unnamed: true, UpdatedBy: by}, records); err != nil {
			return err
		}
		if err := w.takeOnlySource(ctx, tx, &e, by); err != nil {
			return err
		}
		if note, err := (edition.Comment{Text: d.Values["note"], By: by}).Clean(); err == nil && w.settings.Form.Note != "500" {
			if _, err := tx.AddComment(ctx, e.ID, note); err != nil {
				return err
			}
		}
		if collection != 0 {
			if _, err := putIn(ctx, tx, collection, e, by); err != nil {
				return err
			}
		}
		if err := review(ctx, tx, &e, edition.Comment{Event: edition.Submit, By: by}); err != nil {
			return err
		}
		e, err = tx.SaveEdition(ctx, e)
		return err
	})
	return e, err
}

func (w *Workbench) takeOnlySource(ctx context.Context, tx *store.Tx, e *edition.Edition, by string) error {
	sources, err := tx.SourceRecords(ctx, e.ID)
	if err != nil {
		return err
	}
	take := w.stamped(edition.Request{Ops: []edition.Op{{Op: "take", Record: sources[0].ID.String()}}, By: by})
	draft, change, err := edition.Draft{}.Apply(take, edition.Compare(sources, grid.Aligned))
	if err != nil {
		return err
	}
	e.Fields = draft.FieldCount()
	return tx.SaveDraft(ctx, e.ID, draft, change, "")
}

// DescribeSheet makes a collection of a sheet in plain words. Each sound row
// becomes a record, and goes on as one of a batch does; the others are reported.
func (w *Workbench) DescribeSheet(ctx context.Context, formName string, file File, by string) (edition.Collection, error) {
	form, err := describe.FormNamed(formName)
	if err != nil {
		return edition.Collection{}, err
	}
	name := cmp.Or(edition.NameFrom(file.Name), "Sheet")
	given, err := form.ReadSheet(file.Data, name, w.settings.Form.Defaults)
	if err != nil {
		return edition.Collection{}, err
	}
	rows := make([]edition.BatchRow, len(given))
	for i, row := range given {
		result, err := row.Record(describe.Occasion{Institution: w.settings.Institution, Today: time.Now(), NoteIn500: true})
		if err != nil {
			return edition.Collection{}, err
		}
		rows[i] = edition.BatchRow{Number: row.Number, Text: edition.NameFrom(row.Values["title"]), State: edition.RowSkipped, Message: edition.NameFrom(result.String())}
		if len(result.Errors()) == 0 {
			rows[i].State, rows[i].Original, rows[i].Seed.IDs = edition.RowWaiting, marcxml.Document(result.Record), identifier.Of(result.Record)
		}
	}
	return w.addCollection(ctx, name, rows, by)
}
