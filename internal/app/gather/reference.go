package gather

import (
	"github.com/marcgrid/marcgrid/internal/cataloging/booklist"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// referenceOf returns what says which edition is meant: its reference record, or else what it was started from.
func referenceOf(e edition.Edition, records []edition.SourceRecord) (*marc.Record, []identifier.ID) {
	if s, ok := edition.Reference(records); ok {
		return s.Record, s.Named
	}
	return seedOrName(e).Record(), e.Seed.IDs
}

// referenceTraits is that reference, ready to compare other records with.
func referenceTraits(e edition.Edition, records []edition.SourceRecord) *match.Traits {
	record, ids := referenceOf(e, records)
	return match.TraitsOf(record, ids...)
}

// seedOrName returns an edition's seed. If it was started from a name alone, the name stands for its title.
func seedOrName(e edition.Edition) edition.Seed {
	if !e.Seed.IsEmpty() || e.Unnamed {
		return e.Seed
	}
	return edition.SeedOf(booklist.ParseText(e.Name))
}

// HasOtherTitle reports whether an edition is plainly not of the title that a seed gives.
func HasOtherTitle(e edition.Edition, records []edition.SourceRecord, seed edition.Seed) bool {
	reference, _ := referenceOf(e, records)
	return contradicts(reference, seed)
}

// contradicts reports whether a record is plainly not of a seed's title, as when
// the numbers of a sheet have slipped by a row.
func contradicts(r *marc.Record, seed edition.Seed) bool {
	given := edition.Seed{Title: seed.Title}.Record()
	return seed.Title != "" && r.Title() != "" && match.Compare(match.TraitsOf(given), match.TraitsOf(r)).Verdict == match.Different
}
