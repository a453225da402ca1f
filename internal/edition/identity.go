package edition

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// Identifiers returns the numbers that name this very edition, given its own record and its sources.
// Those of a column that is set aside, or of another edition, format or work, are only mentioned.
func (e Edition) Identifiers(own *marc.Record, records []SourceRecord, m Matching) []identifier.ID {
	var ids, mentioned []identifier.ID
	for _, c := range Columns(records, m) {
		if c.Verdict == match.Same && !c.Aside {
			ids = slices.Concat(ids, c.Identifiers, identifier.Own(c.Record))
		}
		mentioned = slices.Concat(mentioned, c.Identifiers, identifier.Leads(c.Record))
	}
	isMentioned := func(id identifier.ID) bool { return slices.Contains(mentioned, id) }
	ids = append(ids, slices.DeleteFunc(identifier.Own(own), isMentioned)...)
	// The number that it was started from may have been a mistake, which its records then correct.
	started := slices.DeleteFunc(slices.Clone(e.Seed.IDs), func(id identifier.ID) bool {
		return isMentioned(id) || slices.ContainsFunc(ids, func(other identifier.ID) bool { return other.Kind == id.Kind })
	})
	return append(ids, started...)
}

// Describing returns the seed as an edition's own record corrects it and adds to it.
func (s Seed) Describing(own *marc.Record) Seed {
	s.IDs = slices.Concat(s.IDs, identifier.Own(own))
	if title := marc21.TitleProper(own); title != "" {
		s.Title, s.Author, s.Date = title, own.First("100").Get("a"), marc21.ImprintDate(own)
	}
	return s
}
