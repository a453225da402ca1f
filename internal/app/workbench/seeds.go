package workbench

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/booklist"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// referenceOf returns what says which edition is meant: its reference record, or else what it was started from.
func referenceOf(e edition.Edition, columns []grid.Column) (*marc.Record, []identifier.ID) {
	if at := slices.IndexFunc(columns, func(c grid.Column) bool { return c.Reference }); at >= 0 {
		return columns[at].Record, columns[at].Identifiers
	}
	return seedOrName(e).Record(), e.Seed.IDs
}

// referenceTraits is that reference, ready to compare other records with.
func referenceTraits(e edition.Edition, records []edition.SourceRecord) *match.Traits {
	record, ids := referenceOf(e, edition.Judged(records))
	return match.TraitsOf(record, ids...)
}

// seedOrName takes the name of an edition that was started from nothing else for its title.
func seedOrName(e edition.Edition) edition.Seed {
	if !e.Seed.IsEmpty() || e.Unnamed {
		return e.Seed
	}
	return seedOfRow(booklist.ParseText(e.Name))
}

func seedOfRow(row booklist.Row) edition.Seed {
	return edition.Seed{IDs: row.IDs, Title: row.Title, Author: row.Author, Date: row.Date}
}

func soughtFor(e edition.Edition) string {
	if len(e.Seed.IDs) > 0 {
		return e.Seed.IDs[0].String()
	}
	return "“" + cmp.Or(e.Seed.Title, e.Name) + "”"
}

// leadsOf returns the identifiers that may lead to other records of the same edition.
func leadsOf(r *marc.Record, named []identifier.ID) []identifier.ID {
	ids := slices.Concat(named, identifier.All(r))
	for f := range r.All("773", "776") {
		for number := range f.Values("w") {
			// The host of a whole book is its series or set.
			if id, ok := identifier.OCLC.Parse(number); ok && strings.HasPrefix(number, "(") && (f.Tag == "776" || r.LeaderAt(7, 7) == "a") {
				ids = append(ids, id)
			}
		}
	}
	return ids
}

// SeedOf returns what to gather for, given the kind and value of a [Reading].
func SeedOf(kind, value string) (edition.Seed, error) {
	value = edition.NameFrom(value)
	if kind == asSearch {
		return seedOfRow(booklist.ParseText(value)), nil
	}
	for _, id := range identifier.Candidates(value) {
		if string(id.Kind) == kind {
			return edition.Seed{IDs: []identifier.ID{id}}, nil
		}
	}
	return edition.Seed{}, fault.Invalid("%q cannot be read as %q; /readings says what it can be.", value, kind)
}

// hasAnotherTitle reports whether a record is plainly not of the title that someone
// gave, as when the numbers of a sheet have slipped by a row.
func hasAnotherTitle(r *marc.Record, seed edition.Seed) bool {
	given := edition.Seed{Title: seed.Title}.Record()
	return seed.Title != "" && r.Title() != "" && match.Compare(match.TraitsOf(given), match.TraitsOf(r)).Verdict == match.Different
}
