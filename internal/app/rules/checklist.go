package rules

import (
	"cmp"
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Checklist says how an edition stands with each element of a profile.
type Checklist struct {
	Profile  string             `json:"profile"`
	Elements []profile.Standing `json:"elements"`
}

// Checklist holds an edition to a profile or, without a name, to its own.
func (svc *Service) Checklist(ctx context.Context, id edition.ID, name string) (Checklist, error) {
	in, err := svc.inspect(ctx, id, name)
	if err != nil {
		return Checklist{}, err
	}
	return Checklist{Profile: in.profile.Name, Elements: in.profile.Check(in.record, in.answers)}, nil
}

// An inspection is an edition as a profile sees it.
type inspection struct {
	profile *profile.Profile
	// record is the one that is given out, changed by the recipe of the collection that has the profile.
	record  *marc.Record
	answers profile.Answers
}

func (svc *Service) inspect(ctx context.Context, id edition.ID, profileName string) (in inspection, err error) {
	e, err := svc.editions.Outgoing(ctx, id, false)
	if err != nil {
		return in, err
	}
	collections, err := svc.store.CollectionsOf(ctx, id)
	if err != nil {
		return in, err
	}
	if in.profile, err = svc.ProfileNamed(ctx, svc.Shelf().Find, cmp.Or(profileName, OwnProfile(collections))); in.profile == nil || err != nil {
		return in, cmp.Or(err, fault.NotFound("The edition is in no collection that has a profile. Put it into one, or name a profile."))
	}
	var fed Fed
	if at := slices.IndexFunc(collections, func(c edition.Collection) bool { return c.Profile == in.profile.Name }); at >= 0 {
		steps, err := svc.RecipeNamed(ctx, svc.Shelf().Find, collections[at].Recipe, collections[at].Options)
		if err != nil {
			return in, err
		}
		if fed, err = svc.Feed(ctx, steps, collections[at].ID, id); err != nil {
			return in, err
		}
	}
	in.answers = e.Answers
	in.record, err = ApplyRecipe(fed.For(id), e.Record, e.Scan)
	return in, err
}

// An ElementAnswer is an answer for one element of a profile.
type ElementAnswer struct {
	// Profile is empty for the edition's own.
	Profile, Element string
	profile.Answer
}

// TryAnswer says how an edition would stand with an element, and saves nothing.
// It refuses what [Service.SaveAnswer] would refuse for its values.
func (svc *Service) TryAnswer(ctx context.Context, id edition.ID, f ElementAnswer) (s profile.Standing, err error) {
	in, err := svc.inspect(ctx, id, f.Profile)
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

// SaveAnswer stores an answer. It returns [fault.ErrConflict] if someone has given that
// same element another since the answer's version.
func (svc *Service) SaveAnswer(ctx context.Context, id edition.ID, f ElementAnswer, by string) (profile.Standing, error) {
	s, err := svc.TryAnswer(ctx, id, f)
	if err != nil {
		return s, err
	}
	_, err = svc.editions.Edit(ctx, id, by, func(l *editions.Locked) (bool, error) {
		answers, err := l.Tx.Answers(ctx, id)
		switch stored := answers[s.Key()]; {
		case err != nil:
			return false, err
		case slices.Equal(stored.Values, s.Answer.Values) && stored.NotApplicable == s.Answer.NotApplicable:
			s.Answer = stored
			return false, nil
		case stored.Version != s.Answer.Version:
			return false, fault.Conflict("Someone has changed %s since you began. Look at theirs first.", s.Label)
		}
		if err := l.Reopen(ctx); err != nil {
			return false, err
		}
		s.Answer.Version++
		return true, l.Tx.SaveAnswer(ctx, id, s.Key(), s.Answer)
	})
	return s, err
}
