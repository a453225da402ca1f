package rules

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/base/parallel"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// An Audit holds the editions of a collection to its profile, as its recipe changes them. Nothing of it
// is stored, so it is never out of date.
type Audit struct {
	svc        *Service
	collection edition.ID
	recipe     recipe.Prepared
	profile    *profile.Profile
}

// Audit readies the audit of a collection.
func (svc *Service) Audit(ctx context.Context, id edition.ID) (a Audit, err error) {
	if id == 0 {
		return a, fault.Invalid("What editions lack depends on the profile of a collection. Name the collection.")
	}
	c, err := svc.store.Collection(ctx, id)
	if err != nil {
		return a, err
	}
	a = Audit{svc: svc, collection: id}
	if a.profile, err = svc.ProfileNamed(ctx, svc.Shelf().Find, c.Profile); a.profile == nil || err != nil {
		return a, cmp.Or(err, fault.Invalid("The collection %s has no profile. Choose one for it.", c.Name))
	}
	a.recipe, err = svc.RecipeNamed(ctx, svc.Shelf().Find, c.Recipe, c.Options)
	return a, err
}

// Gaps returns what each edition lacks. One that is complete has no entry.
func (a Audit) Gaps(ctx context.Context, ids []edition.ID) (map[edition.ID][]profile.Gap, error) {
	outgoing, err := a.svc.editions.AllOutgoing(ctx, ids, false)
	if err != nil {
		return nil, err
	}
	fed, err := a.svc.Feed(ctx, a.recipe, a.collection, ids...)
	if err != nil {
		return nil, err
	}
	gaps := map[edition.ID][]profile.Gap{}
	for _, e := range outgoing {
		record, err := ApplyRecipe(fed.For(e.ID), e.Record, e.Scan)
		if err != nil {
			return nil, err
		}
		if some := a.profile.Gaps(record, e.Answers); len(some) > 0 {
			gaps[e.ID] = some
		}
	}
	return gaps, nil
}

// AnyElement stands for whichever element an edition lacks.
const AnyElement = "*"

// Lacking narrows a search of a collection to the editions that lack an element. With "" it changes nothing.
func (svc *Service) Lacking(ctx context.Context, s editions.Search, element string) (editions.Search, error) {
	if element == "" {
		return s, nil
	}
	a, err := svc.Audit(ctx, s.Collection)
	if err != nil {
		return s, err
	}
	if _, ok := a.profile.Element(element); !ok && element != AnyElement {
		return s, fault.Invalid("The profile %s has no element %q. Use a name from its checklist, or %s for any.", a.profile.Name, element, AnyElement)
	}
	s.Sieve = func(ctx context.Context, ids []edition.ID) ([]edition.ID, error) {
		gaps, err := a.Gaps(ctx, ids)
		return slices.DeleteFunc(slices.Clone(ids), func(id edition.ID) bool {
			return !slices.ContainsFunc(gaps[id], func(g profile.Gap) bool { return element == AnyElement || strings.EqualFold(g.Element, element) })
		}), err
	}
	return s, nil
}

// GapCounts say how the editions of a collection stand with its profile.
type GapCounts struct {
	Profile    string     `json:"profile"`
	Editions   int        `json:"editions"`
	Incomplete int        `json:"incomplete" doc:"How many lack a mandatory element, or have a wrong value."`
	Elements   []GapCount `json:"elements" doc:"Those that any edition lacks, the commonest first."`
}

// A GapCount is how many editions lack one element.
type GapCount struct {
	Element string `json:"element"`
	Label   string `json:"label"`
	Missing int    `json:"missing"`
	Wrong   int    `json:"wrong"`
}

// CountGaps audits the editions that a search of a collection finds.
func (svc *Service) CountGaps(ctx context.Context, s editions.Search) (GapCounts, error) {
	a, err := svc.Audit(ctx, s.Collection)
	if err != nil {
		return GapCounts{}, err
	}
	type audited struct {
		editions.Batch
		gaps map[edition.ID][]profile.Gap
	}
	counts, tally := GapCounts{Profile: a.profile.Name, Elements: []GapCount{}}, map[profile.Gap]int{}
	for b := range parallel.Map(svc.editions.Batches(ctx, s), func(b editions.Batch) (done audited) {
		if done.Batch = b; b.Err == nil {
			done.gaps, done.Err = a.Gaps(ctx, b.IDs)
		}
		return done
	}) {
		if b.Err != nil {
			return GapCounts{}, b.Err
		}
		counts.Editions += len(b.IDs)
		counts.Incomplete += len(b.gaps)
		for _, gaps := range b.gaps {
			for _, g := range gaps {
				tally[g]++
			}
		}
	}
	for _, d := range a.profile.Elements {
		c := GapCount{Element: d.Name, Label: d.Label, Missing: tally[d.Gap(profile.Missing)], Wrong: tally[d.Gap(profile.Wrong)]}
		if c.Missing+c.Wrong > 0 {
			counts.Elements = append(counts.Elements, c)
		}
	}
	slices.SortStableFunc(counts.Elements, func(a, b GapCount) int { return b.Missing + b.Wrong - a.Missing - a.Wrong })
	return counts, nil
}
