package collections

import (
	"cmp"
	"context"
	"errors"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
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
func (svc *Service) Forms() Forms {
	return Forms{Forms: describe.Forms(), Roles: describe.Roles, Languages: describe.Languages(), Countries: describe.Countries(), Defaults: svc.settings.Form.Coded()}
}

// TryDescription makes as much of a record as a form allows so far, and saves nothing.
func (svc *Service) TryDescription(d describe.Description) (describe.Result, error) {
	return d.Record(svc.formOptions(time.Now()))
}

func (svc *Service) formOptions(today time.Time) describe.Options {
	return describe.Options{Institution: svc.settings.Institution, Today: today, NoteIn500: svc.settings.Form.NoteInRecord(), InPerson: true}
}

func (svc *Service) checkComplete(d describe.Description) error {
	result, err := svc.TryDescription(d)
	if err == nil && len(result.Errors()) > 0 {
		return fault.Invalid("The description is not complete. %v", result)
	}
	return err
}

// fileOf returns the record of a description as the file that an edition is given.
func (svc *Service) fileOf(d describe.Description, entered time.Time) ([]editions.File, error) {
	result, err := d.Record(svc.formOptions(entered))
	if err != nil {
		return nil, err
	}
	return []editions.File{{Name: "Plain form", Data: marcxml.Document(result.Record)}}, nil
}

// sourceOf returns the source record that a description makes.
func (svc *Service) sourceOf(ctx context.Context, d describe.Description, entered time.Time) (edition.SourceRecord, error) {
	files, err := svc.fileOf(d, entered)
	if err != nil {
		return edition.SourceRecord{}, err
	}
	records, _, err := editions.ReadFiles(ctx, files)
	if err != nil {
		return edition.SourceRecord{}, err
	}
	return records[0], nil
}

// errSentBefore undoes an edition whose description was submitted under the same key before.
var errSentBefore = errors.New("the key has been used")

// Describe makes an edition of a description, keeps the answers, and submits it for review.
// What the form made stays as its first source record, whatever a cataloguer then changes.
// It joins a collection, unless that is 0. Sent again under a key, it returns the same edition.
func (svc *Service) Describe(ctx context.Context, d describe.Description, collection edition.ID, by, key string) (e edition.Edition, err error) {
	d = d.Storable()
	if err := svc.checkComplete(d); err != nil {
		return e, err
	}
	files, err := svc.fileOf(d, time.Now())
	if err != nil {
		return e, err
	}
	e, err = svc.editions.Create(ctx, editions.Start{Files: files}, by, func(l *editions.Locked) error {
		records, err := l.Records(ctx)
		if err != nil {
			return err
		}
		if added, err := l.Tx.AddDescription(ctx, store.Description{Edition: l.ID, Version: 1, Answers: d, Record: records[0].ID}, by, key); !added {
			return cmp.Or(err, errSentBefore)
		}
		take := edition.Request{Ops: []edition.Op{{Op: "take", Record: records[0].ID.String()}}, By: by}
		if _, _, err := svc.editions.ChangeIn(ctx, l, grid.Aligned, take); err != nil {
			return err
		}
		if err := svc.addNote(ctx, l, d); err != nil {
			return err
		}
		if collection != 0 {
			if _, err := putIn(ctx, l, collection); err != nil {
				return err
			}
		}
		return l.ReviewStep(ctx, edition.Comment{Event: edition.Submit, By: by})
	})
	if errors.Is(err, errSentBefore) {
		return svc.sentBefore(ctx, d, by, key)
	}
	return e, err
}

// sentBefore returns the edition that was made under a key, if its answers are these.
func (svc *Service) sentBefore(ctx context.Context, d describe.Description, by, key string) (edition.Edition, error) {
	kept, _, err := svc.store.DescriptionSentAs(ctx, by, key)
	if err != nil {
		return edition.Edition{}, err
	}
	e, err := svc.editions.Edition(ctx, kept.Edition)
	if err == nil && !kept.Answers.Equal(d) {
		err = fault.Conflict("This form did arrive before, as “%s”, and its answers have changed since. Correct that one under My descriptions, or start over for another item.", e.Name)
	}
	return e, err
}

// addNote makes a comment of the note to the cataloguer, unless the record has it.
func (svc *Service) addNote(ctx context.Context, l *editions.Locked, d describe.Description) error {
	if strings.TrimSpace(d.Values["note"]) == "" || svc.settings.Form.NoteInRecord() {
		return nil
	}
	note, err := edition.Comment{Text: d.Values["note"], By: l.By}.Clean()
	if err == nil {
		_, err = l.Tx.AddComment(ctx, l.ID, note)
	}
	return err
}

// DescribeSheet makes a collection of a sheet in plain words. Each sound row
// becomes a record, and goes on as one of a batch does; the others are reported.
func (svc *Service) DescribeSheet(ctx context.Context, formName string, file editions.File, choices sheet.Choices, by string) (edition.Collection, error) {
	form, err := describe.FormNamed(formName)
	if err != nil {
		return edition.Collection{}, err
	}
	name := cmp.Or(edition.NameFrom(file.Name), "Sheet")
	given, layout, err := form.ReadSheet(file.Data, name, svc.settings.Form.Defaults, choices)
	if err != nil {
		return edition.Collection{}, err
	}
	rows := make([]edition.BatchRow, len(given))
	for i, row := range given {
		result, err := row.Record(describe.Options{Institution: svc.settings.Institution, Today: time.Now(), NoteIn500: true})
		if err != nil {
			return edition.Collection{}, err
		}
		rows[i] = edition.BatchRow{Number: row.Number, Cells: row.Cells, Text: edition.NameFrom(row.Values["title"]), State: edition.RowSkipped, Message: edition.NameFrom(result.String())}
		if len(result.Errors()) == 0 {
			rows[i].State, rows[i].Original, rows[i].Seed.IDs = edition.RowWaiting, marcxml.Document(result.Record), identifier.Of(result.Record)
		}
	}
	return svc.addCollection(ctx, name, batch{rows: rows, layout: layout}, by)
}
