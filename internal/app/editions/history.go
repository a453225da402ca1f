package editions

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// History returns up to limit of an edition's changes before a version, the latest first.
func (svc *Service) History(ctx context.Context, id edition.ID, before int64, limit int) ([]edition.Change, error) {
	if _, err := svc.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	return svc.store.Changes(ctx, id, before, limit)
}

// EarlierView returns an edition's draft as it was at a version, from 1.
func (svc *Service) EarlierView(ctx context.Context, id edition.ID, version int64) (DraftView, error) {
	log, err := svc.History(ctx, id, version+1, math.MaxInt32)
	if err != nil || len(log) == 0 || log[0].Version != version {
		return DraftView{}, cmp.Or(err, fault.NotFound("The record has no version %d. Its history lists those that it has.", version))
	}
	slices.Reverse(log)
	return viewOf(edition.Replay(log), nil), nil
}
