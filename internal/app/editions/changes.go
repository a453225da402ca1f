package editions

import (
	"context"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/dc"
)

// Change applies operations to an edition's draft and logs what they did; see
// [edition.Draft.Apply]. The layout is the one that their author was looking at.
// A request whose author has made a change under its key before makes none.
func (svc *Service) Change(ctx context.Context, id edition.ID, layout grid.Layout, req edition.Request) (view DraftView, err error) {
	_, err = svc.Edit(ctx, id, req.By, func(l *Locked) (changed bool, err error) {
		view, changed, err = svc.ChangeIn(ctx, l, layout, req)
		return changed, err
	})
	return view, err
}

// ChangeIn is [Service.Change] for an edition that is locked already.
func (svc *Service) ChangeIn(ctx context.Context, l *Locked, layout grid.Layout, req edition.Request) (view DraftView, changed bool, err error) {
	records, err := l.Records(ctx)
	if err != nil {
		return view, false, err
	}
	saved, err := l.Tx.SavedDraft(ctx, l.ID)
	if err != nil {
		return view, false, err
	}
	if req, err = svc.prepare(ctx, l, req); err != nil {
		return view, false, err
	}
	matching, err := l.Tx.Matching(ctx, l.ID, records)
	if err != nil {
		return view, false, err
	}
	g := edition.Grid(records, layout, matching)
	draft, change, err := svc.apply(ctx, l.Tx, saved.Current(), req, g)
	if err != nil {
		return view, false, err
	}
	if view = svc.viewOf(draft, g); len(change.Edits) == 0 {
		return view, false, nil
	}
	l.Fields = draft.FieldCount()
	if !change.OnlyRenews() {
		l.SetNeed(edition.Need{})
		if err := l.Reopen(ctx); err != nil {
			return view, false, err
		}
	}
	if first, ok := saved.UnsavedChange(); ok {
		if err := l.Tx.SaveDraft(ctx, l.ID, saved.Current(), first, ""); err != nil {
			return view, false, err
		}
	}
	if err := l.Tx.SaveDraft(ctx, l.ID, draft, change, req.Key); err != nil || slices.Equal(termsOf(saved.Current()), termsOf(draft)) {
		return view, true, err
	}
	return view, true, l.reindex(ctx)
}

func termsOf(d edition.Draft) []string {
	return SearchTerms(edition.Edition{}, []edition.SourceRecord{{Record: d.Record()}})
}

// apply is [edition.Draft.Apply], with what the authority files know for a proposal.
func (svc *Service) apply(ctx context.Context, files authorityFiles, d edition.Draft, req edition.Request, g *grid.Grid) (_ edition.Draft, _ edition.Change, err error) {
	req.Stopped = ctx.Err
	if req.Proposes() {
		if req.Merge, err = svc.mergeOptions(ctx, files, g.Columns); err != nil {
			return d, edition.Change{}, err
		}
	}
	return d.Apply(req, g)
}

// prepare gives a request what it needs from the store. It returns an empty request for one that was carried out before.
func (svc *Service) prepare(ctx context.Context, l *Locked, req edition.Request) (_ edition.Request, err error) {
	if req = svc.withTimeAndRules(req); req.Key != "" {
		if done, err := l.Tx.HasRequest(ctx, l.ID, req.Key, req.By); done || err != nil {
			return edition.Request{}, err
		}
	}
	if req.NeedsLog() {
		req.Log, err = changesAfter(ctx, l.Tx, l.ID, 0)
	}
	return req, err
}

func (svc *Service) withTimeAndRules(req edition.Request) edition.Request {
	req.At, req.Rules = time.Now().UTC().Truncate(time.Millisecond), svc.settings.Merge
	return req
}

// A Difference is what operations would do to a version of a record.
type Difference struct {
	Version    int64          `json:"version"`
	Edits      []edition.Edit `json:"edits"`
	DublinCore []dc.Value     `json:"dublinCore,omitempty" doc:"What a recipe's own mapping would make of the result."`
}

// PreviewChange works out a change, and saves nothing. The result is also shown through mapping, unless that is empty.
func (svc *Service) PreviewChange(ctx context.Context, id edition.ID, ops []edition.Op, mapping dc.Mapping, by string) (Difference, error) {
	g, err := svc.Grid(ctx, id, grid.Aligned)
	if err != nil {
		return Difference{}, err
	}
	draft, err := svc.currentDraft(ctx, id)
	if err != nil {
		return Difference{}, err
	}
	req := svc.withTimeAndRules(edition.Request{Base: draft.Version, Ops: ops, By: by})
	if req.NeedsLog() {
		if req.Log, err = changesAfter(ctx, svc.store, id, 0); err != nil {
			return Difference{}, err
		}
	}
	after, change, err := svc.apply(ctx, svc.store, draft, req, g)
	if err != nil {
		return Difference{}, err
	}
	return Difference{Version: draft.Version, Edits: append([]edition.Edit{}, change.Edits...), DublinCore: mapping.Values(after.Record())}, nil
}
