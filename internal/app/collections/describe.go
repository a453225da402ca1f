package collections

import (
	"cmp"
	"context"
	"time"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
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
	return d.Record(describe.Options{Institution: svc.settings.Institution, Today: time.Now(), NoteIn500: svc.settings.Form.NoteInRecord(), InPerson: true})
}

// Describe makes an edition of a description, and submits it for review. What the
// form made stays as its first source record, whatever a cataloguer then changes.
// It joins a collection, unless that is 0.
func (svc *Service) Describe(ctx context.Context, d describe.Description, collection edition.ID, by string) (e edition.Edition, err error) {
	result, err := svc.TryDescription(d)
	if err != nil || len(result.Errors()) > 0 {
		return e, cmp.Or(err, fault.Invalid("The description is not complete. %v", result))
	}
	start := editions.Start{Files: []editions.File{{Name: "Plain form", Data: marcxml.Document(result.Record)}}}
	return svc.editions.Create(ctx, start, by, func(l *editions.Locked) error {
		records, err := l.Records(ctx)
		if err != nil {
			return err
		}
		take := edition.Request{Ops: []edition.Op{{Op: "take", Record: records[0].ID.String()}}, By: by}
		if _, _, err := svc.editions.ChangeIn(ctx, l, grid.Aligned, take); err != nil {
			return err
		}
		if note, err := (edition.Comment{Text: d.Values["note"], By: by}).Clean(); err == nil && !svc.settings.Form.NoteInRecord() {
			if _, err := l.Tx.AddComment(ctx, l.ID, note); err != nil {
				return err
			}
		}
		if collection != 0 {
			if _, err := putIn(ctx, l, collection); err != nil {
				return err
			}
		}
		return l.ReviewStep(ctx, edition.Comment{Event: edition.Submit, By: by})
	})
}

// DescribeSheet makes a collection of a sheet in plain words. Each sound row
// becomes a record, and goes on as one of a batch does; the others are reported.
func (svc *Service) DescribeSheet(ctx context.Context, formName string, file editions.File, by string) (edition.Collection, error) {
	form, err := describe.FormNamed(formName)
	if err != nil {
		return edition.Collection{}, err
	}
	name := cmp.Or(edition.NameFrom(file.Name), "Sheet")
	given, err := form.ReadSheet(file.Data, name, svc.settings.Form.Defaults)
	if err != nil {
		return edition.Collection{}, err
	}
	rows := make([]edition.BatchRow, len(given))
	for i, row := range given {
		result, err := row.Record(describe.Options{Institution: svc.settings.Institution, Today: time.Now(), NoteIn500: true})
		if err != nil {
			return edition.Collection{}, err
		}
		rows[i] = edition.BatchRow{Number: row.Number, Text: edition.NameFrom(row.Values["title"]), State: edition.RowSkipped, Message: edition.NameFrom(result.String())}
		if len(result.Errors()) == 0 {
			rows[i].State, rows[i].Original, rows[i].Seed.IDs = edition.RowWaiting, marcxml.Document(result.Record), identifier.Of(result.Record)
		}
	}
	return svc.addCollection(ctx, name, rows, by)
}
