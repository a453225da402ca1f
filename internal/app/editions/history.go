package editions

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// pageSize is the bytes past which a page of changes or comments ends.
const pageSize = 4 << 20

// History returns up to limit of an edition's changes before a version, the latest first. Large changes make a shorter page.
func (svc *Service) History(ctx context.Context, id edition.ID, before int64, limit int) ([]edition.Change, error) {
	return svc.history(ctx, id, before, limit, pageSize)
}

func (svc *Service) history(ctx context.Context, id edition.ID, before int64, limit, size int) ([]edition.Change, error) {
	if _, err := svc.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	log, err := svc.store.Changes(ctx, id, before, limit, size)
	if err != nil || len(log) > 0 || before <= edition.AdoptedVersion {
		return log, err
	}
	return appendAdoption(ctx, svc.store, id, log)
}

// A logReader is the store or a transaction.
type logReader interface {
	ChangesAfter(ctx context.Context, id edition.ID, version int64) ([]edition.Change, error)
	AdoptedRecord(ctx context.Context, id edition.ID) (*edition.SourceRecord, error)
}

// changesAfter returns an edition's changes after a version, the oldest first.
func changesAfter(ctx context.Context, db logReader, id edition.ID, version int64) ([]edition.Change, error) {
	log, err := db.ChangesAfter(ctx, id, version)
	if err != nil || len(log) > 0 || version >= edition.AdoptedVersion {
		return log, err
	}
	return appendAdoption(ctx, db, id, log)
}

// appendAdoption adds the first change of a loaded edition to a log that lacks it; see [edition.SavedDraft].
func appendAdoption(ctx context.Context, db logReader, id edition.ID, log []edition.Change) ([]edition.Change, error) {
	adopted, err := db.AdoptedRecord(ctx, id)
	if adopted != nil {
		log = append(log, edition.Adoption(*adopted))
	}
	return log, err
}

// EarlierView returns an edition's draft as it was at a version, from 1.
func (svc *Service) EarlierView(ctx context.Context, id edition.ID, version int64) (DraftView, error) {
	log, err := svc.history(ctx, id, version+1, math.MaxInt32, math.MaxInt32)
	if err != nil || len(log) == 0 || log[0].Version != version {
		return DraftView{}, cmp.Or(err, fault.NotFound("The record has no version %d. Its history lists those that it has.", version))
	}
	slices.Reverse(log)
	return svc.viewOf(edition.Replay(log), &grid.Grid{}), nil
}
