package surveys

import (
	"bytes"
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// An UpgradeRequest selects records of a survey. With nothing given, that is all of them.
type UpgradeRequest struct {
	ScoreFilter
	Keys  []string `json:"keys,omitempty" doc:"Only these records."`
	Worst int      `json:"worst,omitempty" minimum:"0" doc:"No more than this many, the worst first."`
	Name  string   `json:"name,omitempty" doc:"The name of the new collection."`
}

// Upgrade makes a batch of the library's own records of a selection, the worst first, and queues its rows.
// A record of a dump gets an edition; an edition of a collection is upgraded in place.
func (svc *Service) Upgrade(ctx context.Context, id edition.ID, req UpgradeRequest, by string) (edition.Collection, error) {
	s, err := svc.store.Survey(ctx, id)
	if err != nil {
		return edition.Collection{}, err
	}
	keys, err := svc.selected(ctx, s, req)
	if err != nil {
		return edition.Collection{}, err
	}
	name := cmp.Or(edition.NameFrom(req.Name), edition.NameFrom("Upgrade of "+s.Name))
	if s.Dump == "" {
		system, err := svc.store.OurSystem(ctx, s.Collection)
		if err != nil {
			return edition.Collection{}, err
		}
		ids := make([]edition.ID, len(keys))
		for i, key := range keys {
			ids[i] = editionOf(key)
		}
		return svc.collections.UpgradeEditions(ctx, name, ids, system, by)
	}
	d, err := svc.catalog.Dump(ctx, s.Dump)
	switch {
	case err != nil:
		return edition.Collection{}, err
	case d.Theirs:
		return edition.Collection{}, fault.Conflict("The dump %q is marked as another library's. Only your own records can be upgraded.", s.Dump)
	case s.Stale:
		return edition.Collection{}, errChanged(s.Dump)
	}
	system, err := svc.catalog.SystemOf(ctx, s.Dump, svc.editions.Systems())
	if err != nil {
		return edition.Collection{}, err
	}
	return svc.collections.UpgradeRecords(ctx, name, s.Dump, svc.originals(ctx, s.Dump, keys), system.Name, by)
}

func errChanged(dump string) error {
	return fault.Conflict("The dump %q has changed. Score it again, and then try once more.", dump)
}

func (svc *Service) selected(ctx context.Context, s store.Survey, req UpgradeRequest) (keys []string, _ error) {
	if s.State != Done {
		return nil, errUnfinished
	}
	q, err := req.query(min(cmp.Or(max(req.Worst, 0), edition.MaxRows+1), edition.MaxRows+1))
	if err != nil {
		return nil, err
	}
	q.Keys = slices.Compact(slices.Sorted(slices.Values(req.Keys)))
	scores, err := svc.store.Scores(ctx, s.ID, q)
	switch {
	case err != nil:
		return nil, err
	case len(scores) > edition.MaxRows:
		return nil, fault.New(fault.ErrTooLarge, "More than %d records are selected, which is the most in one batch. Take the worst of them first.", edition.MaxRows)
	case len(scores) == 0:
		return nil, fault.Invalid("No record fits the selection.")
	case req.Worst == 0 && len(scores) < len(q.Keys):
		return nil, fault.Conflict("Of the %d records named, only %d are in the selection. Look at the list again.", len(q.Keys), len(scores))
	}
	for _, score := range scores {
		keys = append(keys, score.Key)
	}
	return keys, nil
}

// originals yields records of a dump as they were loaded.
func (svc *Service) originals(ctx context.Context, dump string, keys []string) iter.Seq2[format.Raw, error] {
	return func(yield func(format.Raw, error) bool) {
		for some := range slices.Chunk(keys, step) {
			records, err := svc.store.CatalogRecordsByKey(ctx, dump, some)
			if err != nil || len(records) < len(some) {
				yield(format.Raw{}, cmp.Or(err, errChanged(dump)))
				return
			}
			for _, r := range records {
				for raw, err := range format.Split(bytes.NewReader(r.Original), dump, "") {
					if !yield(raw, err) {
						return
					}
				}
			}
		}
	}
}
