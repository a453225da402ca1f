package workbench

import (
	"context"
	"time"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Change applies operations to an edition's draft and logs what they did; see
// [edition.Draft.Apply]. The layout is the one that their author was looking at.
// A request whose key has made a change before makes none.
func (w *Workbench) Change(ctx context.Context, id edition.ID, layout grid.Layout, req edition.Request) (record Record, err error) {
	if req.Ops, _, err = w.withRewrites(ctx, req.Ops); err != nil {
		return record, err
	}
	_, err = w.edit(ctx, id, req.By, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		sources, err := tx.SourceRecords(ctx, id)
		if err != nil {
			return false, err
		}
		draft, err := tx.Draft(ctx, id)
		if err != nil {
			return false, err
		}
		if req, err = w.prepare(ctx, tx, id, req); err != nil {
			return false, err
		}
		g := edition.Compare(sources, layout)
		draft, change, err := draft.Apply(req, g)
		if err != nil {
			return false, err
		}
		if record = recordOf(draft, draft.Rows(g)); len(change.Edits) == 0 {
			return false, nil
		}
		e.Fields, e.NeedsPerson = draft.FieldCount(), ""
		if err := reopen(ctx, tx, e, req.By); err != nil {
			return false, err
		}
		return true, tx.SaveDraft(ctx, id, draft, change, req.Key)
	})
	return record, err
}

// prepare gives a request what it needs from the store, and empties one that has been carried out.
func (w *Workbench) prepare(ctx context.Context, tx *store.Tx, id edition.ID, req edition.Request) (_ edition.Request, err error) {
	if req = w.stamped(req); req.Key != "" {
		if done, err := tx.HasRequest(ctx, id, req.Key); done || err != nil {
			return edition.Request{}, err
		}
	}
	if req.NeedsLog() {
		req.Log, err = tx.ChangesAfter(ctx, id, 0)
	}
	return req, err
}

func (w *Workbench) stamped(req edition.Request) edition.Request {
	req.At, req.Rules = time.Now().UTC().Truncate(time.Millisecond), w.settings.Rules
	return req
}

// A Difference is what operations would do to a version of a record.
type Difference struct {
	Version    int64          `json:"version"`
	Edits      []edition.Edit `json:"edits"`
	DublinCore []dc.Value     `json:"dublinCore,omitempty" doc:"What a recipe's own mapping would make of the result."`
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
	if err != nil {
		return Difference{}, err
	}
	return Difference{Version: draft.Version, Edits: append([]edition.Edit{}, change.Edits...), DublinCore: mapping.Values(after.Record())}, nil
}
