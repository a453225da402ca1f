package rules

import (
	"context"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Change is [editions.Service.Change] for operations that may apply a recipe or collect holdings.
func (svc *Service) Change(ctx context.Context, id edition.ID, layout grid.Layout, req edition.Request) (_ editions.DraftView, err error) {
	if req.Ops, _, err = svc.withRewrites(ctx, id, req.Ops); err != nil {
		return editions.DraftView{}, err
	}
	return svc.editions.Change(ctx, id, layout, req)
}

// PreviewChange works out such a change, and saves nothing.
func (svc *Service) PreviewChange(ctx context.Context, id edition.ID, ops []edition.Op, by string) (editions.Difference, error) {
	ops, mapping, err := svc.withRewrites(ctx, id, ops)
	if err != nil {
		return editions.Difference{}, err
	}
	return svc.editions.PreviewChange(ctx, id, ops, mapping, by)
}

// withRewrites sets the Rewrite of each operation that works on the whole record.
// It also returns the Dublin Core mapping of the last recipe among them.
func (svc *Service) withRewrites(ctx context.Context, id edition.ID, ops []edition.Op) (_ []edition.Op, mapping dc.Mapping, _ error) {
	if err := edition.CheckOps(ops); err != nil {
		return nil, nil, err
	}
	ops = slices.Clone(ops)
	for i, op := range ops {
		switch op.Op {
		case "holdings":
			ops[i].Rewrite = &edition.Rewrite{Summary: "Collected the holdings", Apply: svc.withHoldings}
		case "recipe":
			r, err := svc.recipeOf(ctx, op)
			if err != nil {
				return nil, nil, err
			}
			fed, err := svc.Feed(ctx, r, 0, id)
			if err != nil {
				return nil, nil, err
			}
			mapping, ops[i].Rewrite = r.DublinCore, &edition.Rewrite{
				Summary: strings.TrimSpace("Applied the recipe " + edition.NameFrom(op.Recipe)),
				Apply: func(draft *marc.Record, sources []grid.Column) (*marc.Record, error) {
					return ApplyRecipe(fed.For(id), draft, func() string { return edition.ScanOf(sources) })
				},
			}
		}
	}
	return ops, mapping, nil
}

// withHoldings gives a draft an 852 for each copy in our own volume-level
// records of its edition. The same field of another library describes their copies.
func (svc *Service) withHoldings(draft *marc.Record, sources []grid.Column) (*marc.Record, error) {
	var volumes []*marc.Record
	for _, s := range sources {
		if s.Verdict == match.Same && !s.Aside && (s.Source == edition.FileSource || svc.settings.Merge.Owns(&s)) {
			volumes = append(volumes, s.Record)
		}
	}
	collected, ok := svc.settings.Holdings.Collect(draft, volumes)
	if !ok {
		return nil, fault.Invalid("None of your own records of this edition describes a copy in field %s. "+
			"Upload the volume-level records, or name their source under merge.own_sources.", svc.settings.Holdings.Tag)
	}
	return collected, nil
}
