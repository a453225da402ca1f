package workbench

import (
	"context"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// withRewrites gives the operations that work on a whole record the means to.
// It also returns the Dublin Core mapping of the last recipe among them.
func (w *Workbench) withRewrites(ctx context.Context, ops []edition.Op) (_ []edition.Op, mapping dc.Mapping, _ error) {
	ops = slices.Clone(ops)
	for i, op := range ops {
		switch op.Op {
		case "holdings":
			ops[i].Rewrite = &edition.Rewrite{Summary: "Collected the holdings", Apply: w.withHoldings}
		case "recipe":
			r, err := w.recipeOf(ctx, op)
			if err != nil {
				return nil, nil, err
			}
			mapping, ops[i].Rewrite = r.DublinCore, &edition.Rewrite{
				Summary: strings.TrimSpace("Applied the recipe " + edition.NameFrom(op.Recipe)),
				Apply: func(draft *marc.Record, sources []grid.Column) (*marc.Record, error) {
					return follow(r, draft, sources)
				},
			}
		}
	}
	return ops, mapping, nil
}

// withHoldings gives a draft an 852 for each copy in our own volume-level
// records of its edition. The same field of another library describes their copies.
func (w *Workbench) withHoldings(draft *marc.Record, sources []grid.Column) (*marc.Record, error) {
	var volumes []*marc.Record
	for _, s := range sources {
		if s.Verdict == match.Same && !s.Aside && (s.Source == edition.FileSource || w.settings.Rules.Owns(&s)) {
			volumes = append(volumes, s.Record)
		}
	}
	collected, ok := w.settings.Holdings.Collect(draft, volumes)
	if !ok {
		return nil, fault.Invalid("None of your own records of this edition describes a copy in field %s. "+
			"Upload the volume-level records, or name their source under merge.own_sources.", w.settings.Holdings.Tag)
	}
	return collected, nil
}
