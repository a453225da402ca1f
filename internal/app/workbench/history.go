package workbench

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// History returns up to limit of an edition's changes before a version, the latest first.
func (w *Workbench) History(ctx context.Context, id edition.ID, before int64, limit int) ([]edition.Change, error) {
	if _, err := w.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	return w.store.Changes(ctx, id, before, limit)
}

// EarlierRecord returns an edition's draft as it was at a version, from 1.
func (w *Workbench) EarlierRecord(ctx context.Context, id edition.ID, version int64) (Record, error) {
	log, err := w.History(ctx, id, version+1, math.MaxInt32)
	if err != nil || len(log) == 0 || log[0].Version != version {
		return Record{}, cmp.Or(err, fault.NotFound("The record has no version %d. Its history lists those that it has.", version))
	}
	slices.Reverse(log)
	return recordOf(edition.Replay(log), nil), nil
}
