package workbench

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/profile"
	"github.com/marcgrid/marcgrid/internal/recipe"
	"github.com/marcgrid/marcgrid/internal/store"
)

// A Checklist says how an edition stands with each element of a profile.
type Checklist struct {
	Profile  string             `json:"profile"`
	Elements []profile.Standing `json:"elements"`
}

// Checklist holds an edition to a profile or, without a name, to its own.
func (w *Workbench) Checklist(ctx context.Context, id edition.ID, name string) (Checklist, error) {
	p, err := w.heldTo(ctx, id, name)
	if err != nil {
		return Checklist{}, err
	}
	record, err := w.asExported(ctx, id, p)
	if err != nil {
		return Checklist{}, err
	}
	answers, err := w.store.Answers(ctx, id)
	return Checklist{Profile: p.Name, Elements: p.Check(record, answers)}, err
}

func (w *Workbench) heldTo(ctx context.Context, id edition.ID, name string) (p *profile.Profile, err error) {
	if name == "" {
		p, err = w.ProfileOf(ctx, id)
	} else {
		p, err = w.ProfileNamed(ctx, name)
	}
	if err == nil && p == nil {
		err = fault.NotFound("The edition is in no collection that has a profile. Put it into one, or name a profile.")
	}
	return p, err
}

// asExported returns an edition's record as a profile will see it: finished,
// and changed by the recipe of the collection that has that profile.
func (w *Workbench) asExported(ctx context.Context, id edition.ID, p *profile.Profile) (*marc.Record, error) {
	e, err := w.store.Whole(ctx, id)
	if err != nil {
		return nil, err
	}
	collections, err := w.store.CollectionsOf(ctx, id)
	var r recipe.Prepared
	if at := slices.IndexFunc(collections, func(c edition.Collection) bool { return c.Profile == p.Name }); at >= 0 {
		r, err = w.PrepareNamed(ctx, collections[at].Recipe, collections[at].Options)
	}
	if err != nil {
		return nil, err
	}
	return w.finished(e, Output{Recipe: r})
}

// A Filling is an answer for one element of a profile.
type Filling struct {
	// Profile is empty for the edition's own.
	Profile, Element string
	profile.Answer
}

// TryFilling says how an edition would stand with an element, and saves nothing.
// It refuses what [Workbench.Fill] would refuse for its values.
func (w *Workbench) TryFilling(ctx context.Context, id edition.ID, f Filling) (s profile.Standing, err error) {
	p, err := w.heldTo(ctx, id, f.Profile)
	if err != nil {
		return s, err
	}
	d, ok := p.Element(f.Element)
	if !ok {
		return s, fault.NotFound("The profile %s has no element %q.", p.Name, f.Element)
	}
	if f.Answer, err = d.Accept(f.Answer); err != nil {
		return s, err
	}
	record, err := w.asExported(ctx, id, p)
	if err != nil {
		return s, err
	}
	return d.Check(record, f.Answer), nil
}

// Fill stores an answer. It returns [fault.ErrConflict] if someone has given that
// same element another since the answer's version.
func (w *Workbench) Fill(ctx context.Context, id edition.ID, f Filling, by string) (profile.Standing, error) {
	s, err := w.TryFilling(ctx, id, f)
	if err != nil {
		return s, err
	}
	_, err = w.edit(ctx, id, by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		answers, err := tx.Answers(ctx, id)
		switch stored := answers[s.Key()]; {
		case err != nil:
			return false, err
		case slices.Equal(stored.Values, s.Answer.Values) && stored.NotApplicable == s.Answer.NotApplicable:
			s.Answer = stored
			return false, nil
		case stored.Version != s.Answer.Version:
			return false, fault.Conflict("Someone has changed %s since you began. Look at theirs first.", s.Label)
		}
		if s.Answer.Version++; e.State == edition.Approved {
			if err := review(ctx, tx, e, edition.Comment{Event: edition.Reopen, By: by}); err != nil {
				return false, err
			}
		}
		return true, tx.SaveAnswer(ctx, id, s.Key(), s.Answer)
	})
	return s, err
}
