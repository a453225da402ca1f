package collections

import (
	"cmp"
	"context"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A KeptDescription is the answers that an edition was made of, as last corrected.
type KeptDescription struct {
	edition.Described
	Version     int                  `json:"version" doc:"It goes up with each correction."`
	Description describe.Description `json:"description"`
	Collisions  []edition.Collision  `json:"collisions" doc:"Where the last correction gave way to a change in the record."`
}

var errNoAnswers = fault.NotFound("This edition has no answers of the plain form. Edit its record instead.")

// Description returns the answers that an edition was made of.
func (svc *Service) Description(ctx context.Context, id edition.ID) (KeptDescription, error) {
	kept, found, err := svc.store.Description(ctx, id)
	if err != nil {
		return KeptDescription{}, err
	}
	if !found {
		return KeptDescription{}, errNoAnswers
	}
	described, err := svc.store.Described(ctx, id)
	return KeptDescription{Described: described, Version: kept.Version, Description: kept.Answers, Collisions: kept.Collisions}, err
}

// A DescribedPage is a part of the list of what someone has described.
type DescribedPage struct {
	Items []edition.Described `json:"items"`
	Next  string              `json:"next,omitempty" doc:"Give it as after for the next page. Absent on the last."`
}

// DescribedBy lists what someone has described, the newest first.
func (svc *Service) DescribedBy(ctx context.Context, by string, onlyReturned bool, after edition.ID) (DescribedPage, error) {
	const pageSize = 50
	page, err := svc.store.DescribedBy(ctx, by, onlyReturned, after, pageSize+1)
	if len(page) > pageSize {
		return DescribedPage{Items: page[:pageSize], Next: page[pageSize-1].ID.String()}, nil
	}
	return DescribedPage{Items: page}, err
}

// Correct replaces a version of an edition's answers, changes the fields that the changed
// answers make, and submits it again. Sent a second time, it changes nothing.
func (svc *Service) Correct(ctx context.Context, id edition.ID, version int, d describe.Description, by string) (KeptDescription, error) {
	d = d.Storable()
	if err := svc.checkComplete(d); err != nil {
		return KeptDescription{}, err
	}
	err := svc.store.InTx(ctx, func(tx *store.Tx) error {
		// These are two edits, as those who watch take an edit with a change to leave the sources alone.
		var c *correction
		_, err := svc.editions.EditIn(ctx, tx, id, by, func(l *editions.Locked) (_ bool, err error) {
			c, err = svc.renewSource(ctx, l, version, d)
			return c != nil, err
		})
		if err != nil || c == nil {
			return err
		}
		_, err = svc.editions.EditIn(ctx, tx, id, by, func(l *editions.Locked) (bool, error) {
			if err := svc.revise(ctx, l, *c, d); err != nil || l.State == edition.InReview {
				return true, err
			}
			return true, l.ReviewStep(ctx, edition.Comment{Event: edition.Submit, By: by})
		})
		return err
	})
	if err != nil {
		return KeptDescription{}, err
	}
	return svc.Description(ctx, id)
}

// A correction holds the kept answers, their record, and the record of the new ones.
type correction struct {
	kept          store.Description
	before, after edition.SourceRecord
}

// renewSource gives the form's column the record of the new answers. It returns nil if this correction was made before.
func (svc *Service) renewSource(ctx context.Context, l *editions.Locked, version int, d describe.Description) (*correction, error) {
	kept, found, err := l.Tx.Description(ctx, l.ID)
	switch err = cmp.Or(err, l.CheckOpen()); {
	case err != nil:
		return nil, err
	case !found:
		return nil, errNoAnswers
	case kept.Version == version+1 && kept.Answers.Equal(d):
		return nil, nil
	case kept.Version != version:
		return nil, fault.Conflict("The answers have been corrected since you opened them. Start over to see them as they are now.")
	case l.State == edition.Approved:
		return nil, fault.Conflict("This edition has been approved. Ask a cataloguer to return it.")
	}
	// Both are made now, so that they differ only by the answers, whatever settings have changed.
	c := &correction{kept: kept}
	if c.before, err = svc.sourceOf(ctx, kept.Answers, l.CreatedAt.Local()); err != nil {
		return nil, err
	}
	if c.after, err = svc.sourceOf(ctx, d, l.CreatedAt.Local()); err != nil {
		return nil, err
	}
	if l.Name == edition.NameFrom(c.before.Record.Title()) {
		l.Name = cmp.Or(edition.NameFrom(c.after.Record.Title()), l.Name)
	}
	if !c.before.Record.Equal(c.after.Record) {
		c.kept.Record, err = l.Supersede(ctx, kept.Record, c.after)
	}
	return c, err
}

// revise carries a correction into the draft, comments on its collisions, and keeps the new answers.
func (svc *Service) revise(ctx context.Context, l *editions.Locked, c correction, d describe.Description) error {
	kept := c.kept
	saved, err := l.Tx.SavedDraft(ctx, l.ID)
	if err != nil {
		return err
	}
	draft := saved.Current()
	ops, collisions := draft.Revise(c.before.Record, c.after.Record)
	if _, _, err := svc.editions.ChangeIn(ctx, l, grid.Aligned, edition.Request{Base: draft.Version, Ops: ops, By: l.By}); err != nil {
		return err
	}
	if d.Values["note"] != kept.Answers.Values["note"] {
		if err := svc.addNote(ctx, l, d); err != nil {
			return err
		}
	}
	for _, collision := range collisions {
		if _, err := l.Tx.AddComment(ctx, l.ID, edition.Comment{Tag: collision.Tag, Text: collisionText(collision), By: l.By}); err != nil {
			return err
		}
	}
	kept.Version, kept.Answers, kept.Collisions = kept.Version+1, d, collisions
	return l.Tx.SaveDescription(ctx, kept)
}

func collisionText(c edition.Collision) string {
	switch {
	case c.Wanted == "":
		return fmt.Sprintf("The corrected answers no longer give this field. It had been edited, so it stays: “%s”", c.Kept)
	case c.Kept == "":
		return fmt.Sprintf("The corrected answers give “%s”. The field had been removed or replaced, so this was not put in.", c.Wanted)
	}
	return fmt.Sprintf("The corrected answers give “%s”. The field had been edited, so the record keeps “%s”.", c.Wanted, c.Kept)
}
