package gather

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// FoundBy is how a gather came upon a record.
type FoundBy int

// A record is found under an identifier of this edition, under the number of
// another edition of the work, or by a search for the title.
const (
	ByIdentifier FoundBy = iota
	ByRelation
	BySearch
)

// An Action is what becomes of a record that a gather has found.
type Action int

// The actions. Misled also puts the record in the tray: the edition's own
// identifier has led to another title, and a person must see that. Reject keeps it
// among those that a person has turned down, where that answer can be taken back.
const (
	Drop Action = iota
	Attach
	ToTray
	Misled
	Reject
)

// Triage decides what becomes of a record that was found for an edition with some records.
func Triage(e edition.Edition, records []edition.SourceRecord, found edition.SourceRecord, how FoundBy, m edition.Matching) Action {
	result, answer := m.Judge(e, records).Compare(found)
	verdict := result.Verdict
	// There is nothing yet to compare the first record with, except perhaps a title.
	isFirst := len(records) == 0 && how == ByIdentifier
	switch {
	case len(records) == 0 && answer == nil && onlyMentions(found, e.Seed):
		return ToTray
	case verdict.SameEdition():
		return Attach
	case answer != nil && verdict == match.Different:
		return Reject
	case isFirst && contradicts(found.Record, e.Seed, m.Model()):
		return Misled
	case isFirst:
		return Attach
	case verdict == match.Different && how == BySearch:
		return Drop
	}
	return ToTray
}

// onlyMentions reports whether a record gives a seed's identifier for another form of its item, and has none as its own.
func onlyMentions(s edition.SourceRecord, seed edition.Seed) bool {
	isSought := func(id identifier.ID) bool { return slices.Contains(seed.IDs, id) }
	return slices.ContainsFunc(identifier.Borrowed(s.Record), isSought) && !slices.ContainsFunc(identifier.Own(s.Record), isSought)
}
