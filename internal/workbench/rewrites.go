package workbench

import (
	"context"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/match"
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

// withHoldings gives a draft an 852 for each copy in the volume-level records of its edition.
func (w *Workbench) withHoldings(draft *marc.Record, sources []grid.Column) (*marc.Record, error) {
	var volumes []*marc.Record
	for _, s := range sources {
		if s.Verdict == match.Same && !s.Aside {
			volumes = append(volumes, s.Record)
		}
	}
	collected, ok := w.settings.Holdings.Collect(draft, volumes)
	if !ok {
		return nil, fault.Invalid("No source record of this edition describes a copy in field %s. Add the volume-level records first.", w.settings.Holdings.Tag)
	}
	return collected, nil
}

// A Difference is what operations would do to a version of a record.
type Difference struct {
	Version    int64          `json:"version"`
	Edits      []edition.Edit `json:"edits"`
	DublinCore []Statement    `json:"dublinCore,omitempty" doc:"What a recipe's own mapping would make of the result."`
}

// A Statement is a [dc.Value] as the API shows it.
type Statement struct {
	Element  string `json:"element"`
	Text     string `json:"text"`
	Language string `json:"language,omitempty"`
}

// PreviewChange works out a change, and saves nothing.
func (w *Workbench) PreviewChange(ctx context.Context, id edition.ID, ops []edition.Op, by string) (Difference, error) {
	ops, mapping, err := w.withRewrites(ctx, ops)
	if err != nil {
		return Difference{}, err
	}
	g, err := w.Grid(ctx, id, grid.Aligned)
	if err != nil {
		return Difference{}, err
	}
	draft, err := w.store.Draft(ctx, id)
	if err != nil {
		return Difference{}, err
	}
	req := w.stamped(edition.Request{Base: draft.Version, Ops: ops, By: by})
	if req.NeedsLog() {
		if req.Log, err = w.store.ChangesAfter(ctx, id, 0); err != nil {
			return Difference{}, err
		}
	}
	after, change, err := draft.Apply(req, g)
	difference := Difference{Version: draft.Version, Edits: append([]edition.Edit{}, change.Edits...)}
	for _, value := range mapping.Values(after.Record()) {
		difference.DublinCore = append(difference.DublinCore, Statement(value))
	}
	return difference, err
}
