package workbench

import (
	"cmp"
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Checklist says how an edition stands with each element of a profile.
type Checklist struct {
	Profile  string             `json:"profile"`
	Elements []profile.Standing `json:"elements"`
}

// Checklist holds an edition to a profile or, without a name, to its own.
func (w *Workbench) Checklist(ctx context.Context, id edition.ID, name string) (Checklist, error) {
	in, err := w.inspect(ctx, id, name)
	if err != nil {
		return Checklist{}, err
	}
	return Checklist{Profile: in.profile.Name, Elements: in.profile.Check(in.record, in.answers)}, nil
}

// An inspection is an edition as a profile sees it.
type inspection struct {
	profile *profile.Profile
	// record is finished, and changed by the recipe of the collection that has the profile.
	record  *marc.Record
	answers profile.Answers
}

func (w *Workbench) inspect(ctx context.Context, id edition.ID, profileName string) (in inspection, err error) {
	whole, err := w.store.Whole(ctx, id)
	if err != nil {
		return in, err
	}
	collections, err := w.store.CollectionsOf(ctx, id)
	if err != nil {
		return in, err
	}
	if in.profile, err = w.profileNamed(ctx, w.Shelf().Find, cmp.Or(profileName, ownProfile(collections))); in.profile == nil || err != nil {
		return in, cmp.Or(err, fault.NotFound("The edition is in no collection that has a profile. Put it into one, or name a profile."))
	}
	var o Output
	if at := slices.IndexFunc(collections, func(c edition.Collection) bool { return c.Profile == in.profile.Name }); at >= 0 {
		if o.Recipe, err = w.recipeNamed(ctx, w.Shelf().Find, collections[at].Recipe, collections[at].Options); err != nil {
			return in, err
		}
	}
	in.answers = whole.Answers
	in.record, err = w.finished(whole, o)
	return in, err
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
	in, err := w.inspect(ctx, id, f.Profile)
	if err != nil {
		return s, err
	}
	d, ok := in.profile.Element(f.Element)
	if !ok {
		return s, fault.NotFound("The profile %s has no element %q. Use a name from its checklist.", in.profile.Name, f.Element)
	}
	if f.Answer, err = d.Accept(f.Answer); err != nil {
		return s, err
	}
	return d.Check(in.record, f.Answer), nil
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
		if err := reopen(ctx, tx, e, by); err != nil {
			return false, err
		}
		s.Answer.Version++
		return true, tx.SaveAnswer(ctx, id, s.Key(), s.Answer)
	})
	return s, err
}
