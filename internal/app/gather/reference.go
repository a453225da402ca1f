package gather

import (
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// HasOtherTitle reports whether an edition is plainly not of the title that a seed gives.
func HasOtherTitle(e edition.Edition, records []edition.SourceRecord, seed edition.Seed, model *match.Model) bool {
	return contradicts(e.Sought(records).Record, seed, model)
}

// contradicts reports whether a record is plainly not of a seed's title, as when
// the numbers of a sheet have slipped by a row.
func contradicts(r *marc.Record, seed edition.Seed, model *match.Model) bool {
	given := edition.Seed{Title: seed.Title}.Record()
	return seed.Title != "" && r.Title() != "" && model.Compare(match.TraitsOf(given), match.TraitsOf(r)).Verdict == match.Different
}
