package gather

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// seedOf returns what to look for: what an edition was started from, and what its own record says.
func (svc *Service) seedOf(ctx context.Context, e edition.Edition) (edition.Seed, error) {
	if e.Fields == 0 {
		return e.Seed, nil
	}
	saved, err := svc.store.SavedDraft(ctx, e.ID)
	if err != nil {
		return e.Seed, err
	}
	return e.Seed.Describing(saved.Current().Record()), nil
}

// contradicts reports whether a record is plainly not of a seed's title, as when
// the numbers of a sheet have slipped by a row.
func contradicts(r *marc.Record, seed edition.Seed, model *match.Model) bool {
	given := edition.Seed{Title: seed.Title}.Record()
	return seed.Title != "" && r.Title() != "" && model.Compare(match.TraitsOf(given), match.TraitsOf(r)).Verdict == match.Different
}
