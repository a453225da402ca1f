package collections

import (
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
	_, err := svc.editions.Edit(ctx, id, by, func(l *editions.Locked) (bool, error) {
		kept, found, err := l.Tx.Description(ctx, id)
		switch {
		case err != nil:
			return false, err
		case !found:
			return false, errNoAnswers
		case kept.Version == version+1 && kept.Answers.Equal(d):
			return false, nil
		case kept.Version != version:
			return false, fault.Conflict("The answers have been corrected since you opened them. Start over to see them as they are now.")
		case l.State == edition.Approved:
			return false, fault.Conflict("This edition has been approved. Ask a cataloguer to return it.")
		}
		if err := svc.correct(ctx, l, kept, d); err != nil || l.State == edition.InReview {
			return true, err
		}
		return true, l.ReviewStep(ctx, edition.Comment{Event: edition.Submit, By: by})
	})
	if err != nil {
		return KeptDescription{}, err
	}
	return svc.Description(ctx, id)
}

func (svc *Service) correct(ctx context.Context, l *editions.Locked, kept store.Description, d describe.Description) error {
	// Both are made now, so that they differ only by the answers, whatever settings have changed.
	before, err := svc.sourceOf(kept.Answers, l.CreatedAt.Local())
	if err != nil {
		return err
	}
	after, err := svc.sourceOf(d, l.CreatedAt.Local())
	if err != nil {
		return err
	}
	if l.Name == edition.NameFrom(before.Record.Title()) {
		l.Name = edition.NameFrom(after.Record.Title())
	}
	if !before.Record.Equal(after.Record) {
		if kept.Record, err = l.Supersede(ctx, kept.Record, after); err != nil {
			return err
		}
	}
	saved, err := l.Tx.SavedDraft(ctx, l.ID)
	if err != nil {
		return err
	}
	draft := saved.Current()
	ops, collisions := draft.Revise(before.Record, after.Record)
	if _, _, err := svc.editions.ChangeIn(ctx, l, grid.Aligned, edition.Request{Base: draft.Version, Ops: ops, By: l.By}); err != nil {
		return err
	}
	if d.Values["note"] != kept.Answers.Values["note"] {
		if err := svc.addNote(ctx, l, d); err != nil {
			return err
		}
	}
	for _, c := range collisions {
		if _, err := l.Tx.AddComment(ctx, l.ID, edition.Comment{Tag: c.Tag, Text: collisionText(c), By: l.By}); err != nil {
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
