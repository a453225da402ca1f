package edition

import (
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// FileSource is the source of every record that came as a file.
const FileSource = "file"

// MaxSourceRecords is the most source records that one edition holds.
const MaxSourceRecords = 500

// A Decision is what people have decided about a column. It outlasts a new
// version of the column's record.
type Decision struct {
	// Verdict is the last that a person gave here, and Against the key of the reference record then.
	// The answer for that pair has the say. Verdict itself overrules the model only if Against is empty.
	Verdict   match.Verdict `json:"-"`
	Against   answers.Key   `json:"-"`
	Aside     bool          `json:"-"`
	Reference bool          `json:"-"`
	// Base makes it the base of proposals, for as long as it passes [CheckBase].
	Base bool `json:"-"`
}

// A SourceRecord is what some catalogue said about an edition, as it said it.
type SourceRecord struct {
	ID         ID           `json:"id"`
	Source     string       `json:"source"`
	Label      string       `json:"label"`
	Identifier string       `json:"identifier"`
	Link       string       `json:"link,omitempty"`
	Format     string       `json:"format" doc:"The format of the original."`
	Record     *marc.Record `json:"record"`
	Warnings   []string     `json:"warnings"`
	AttachedAt time.Time    `json:"attachedAt"`
	AttachedBy string       `json:"attachedBy"`

	Decision
	Owner
	// Home names its system, if it is the edition's home record. Like a decision, that outlasts a new version.
	Home string `json:"-"`

	// Waiting means that it is in the tray, and not in the grid.
	Waiting bool `json:"-"`
	// Named holds the identifiers that the source gave beside the record.
	Named []identifier.ID `json:"-"`
	// Original is loaded only when asked for.
	Original []byte `json:"-"`
}

// Repeats reports whether s is an earlier record over again.
func (s SourceRecord) Repeats(earlier SourceRecord) bool {
	return s.Source == earlier.Source && s.Identifier == earlier.Identifier && s.Record.Equal(earlier.Record)
}

// Supersedes reports whether s was fetched under the name of an earlier record.
// Files are not trusted so far: their 001s come from anywhere.
func (s SourceRecord) Supersedes(earlier SourceRecord) bool {
	return s.Source != FileSource && s.Source == earlier.Source && s.Identifier == earlier.Identifier
}

// Restorable returns the removed records that can be put back: those that
// neither a present record nor a later one has taken the place of.
func Restorable(removed, present []SourceRecord) []SourceRecord {
	return slices.DeleteFunc(slices.Clone(removed), func(s SourceRecord) bool {
		replaces := func(other SourceRecord) bool { return other.Supersedes(s) || other.Repeats(s) }
		return slices.ContainsFunc(present, replaces) ||
			slices.ContainsFunc(removed, func(other SourceRecord) bool { return other.ID > s.ID && replaces(other) })
	})
}

// Grid builds the grid of source records.
func Grid(records []SourceRecord, layout grid.Layout, m Matching) *grid.Grid {
	g := grid.Build(m.answeredColumns(records), layout, m.Model())
	markBase(g.Columns, records)
	return g
}

// Columns returns the columns of that grid, with their verdicts, for a small part of its cost.
func Columns(records []SourceRecord, m Matching) []grid.Column {
	columns := m.answeredColumns(records)
	grid.Judge(columns, m.Model())
	markBase(columns, records)
	return columns
}

// CheckBase returns why a person cannot make a column the base of proposals, or nil.
func CheckBase(c grid.Column) error {
	switch {
	case c.Aside:
		return fault.Invalid("%s is set aside, so it cannot be the base.", c.Label)
	case !c.Verdict.SameEdition():
		return fault.Invalid("%s cannot be the base: its verdict is %q, and the base must be of the same edition as the reference record.", c.Label, c.Verdict)
	}
	return nil
}

// markBase needs the verdicts: another reference can put the chosen base in another edition.
func markBase(columns []grid.Column, records []SourceRecord) {
	for i, s := range records {
		columns[i].ChosenBase = s.Base && CheckBase(columns[i]) == nil
	}
}

// answeredColumns returns the columns with people's verdicts.
func (m Matching) answeredColumns(records []SourceRecord) []grid.Column {
	columns := columnsOf(records)
	var reference answers.Key
	if len(m.Answers) > 0 && len(records) > 0 {
		reference = records[grid.ReferenceIndex(columns)].Key()
	}
	for i, s := range records {
		c := &columns[i]
		c.Answer = m.Answer(reference, s)
		c.Verdict = s.overruling(c.Answer)
		c.Overruled = c.Verdict != ""
	}
	return columns
}

func columnsOf(records []SourceRecord) []grid.Column {
	columns := make([]grid.Column, len(records))
	for i, s := range records {
		columns[i] = grid.Column{
			ID: s.ID.String(), Source: s.Source, Label: s.Label, Identifier: s.Identifier, Link: s.Link, Record: s.Record, Identifiers: s.Named,
			Aside: s.Aside, Reference: s.Reference, Home: s.Home, Theirs: s.Theirs,
		}
	}
	return columns
}

// Reference returns the record that says which edition is meant, without judging the others.
func Reference(records []SourceRecord) (SourceRecord, bool) {
	if len(records) == 0 {
		return SourceRecord{}, false
	}
	return records[grid.ReferenceIndex(columnsOf(records))], true
}
