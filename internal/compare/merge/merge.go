// Package merge proposes one record from the records of an edition.
//
// The best record is the base, and keeps its content. The other records are
// witnesses: they correct the base and add to it, in its style, each time for a
// stated reason. The table in tags.go says how each tag is treated.
package merge

import (
	"sync"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A Proposal is a record, and how it came about.
type Proposal struct {
	// Base is the index of the base's column, or -1 if no column can be the base.
	Base       int
	BaseReason string
	// Fields stand in the order of a record, the leader first.
	Fields []Field
	// LeftOut holds each field of a source that is neither proposed nor says the same as one that is.
	LeftOut []Omission
}

// A Cell is a field of a column, by its index in [marc.Record.LinkedWithLeader].
type Cell struct{ Column, Index int }

// A Field is one field of a proposal.
type Field struct {
	marc.Linked
	// From is the cell that it is taken from, though it may have been changed since.
	From      Cell
	Change    Change
	Reason    string
	Certainty Certainty
	// Confidence is the share of the witnesses' weight that is behind it. It is not a probability.
	Confidence float64
	// Settled means that people have decided this already, so the field is not for the record.
	Settled bool
}

// A Change says how a proposed field stands to the base.
type Change string

// A field is the base's as it was, the base's with some difference, or not in the base.
const (
	Kept    Change = "kept"
	Changed Change = "changed"
	Added   Change = "added"
)

// Certainty says how much a proposed field needs a reviser's eye.
type Certainty string

// A field is sure, rests on one witness or on a guess, or had a rival that was nearly as good.
const (
	Sure      Certainty = "sure"
	Check     Certainty = "check"
	CloseCall Certainty = "close-call"
)

// Options are what a proposal must take into account besides the records.
type Options struct {
	// Decided are the fields that people have chosen. Nothing is proposed that repeats or rivals one.
	Decided []marc.Field
	// IsDecided reports whether people have settled what a cell is about. It may be nil.
	IsDecided func(Cell) bool
	// CurrentSubject returns the heading that has replaced a subject in its authority file. It may be nil.
	CurrentSubject func(marc.Field) (current marc.Field, replaced bool)
	// IsProtected is given if a column is the home record, and reports whether one of its fields passes
	// through by itself. Then no record's local fields are proposed.
	IsProtected func(marc.Field) bool
}

// A proposer holds the state of one proposal.
type proposer struct {
	rules Rules
	Options
	// witnesses are in an order that does not depend on that of the columns: the base, then the weightiest.
	witnesses []*witness
	base      *witness
	// style, language and carrier are those of the record that is being made.
	style     marc21.Style
	language  string
	carrier   marc21.Carrier
	ownIssuer string
	// firstWithTerms is the one witness whose own subject terms have been taken.
	firstWithTerms *witness

	choices []*choice
	byKey   map[string][]*choice
	byGroup map[string][]*choice
	// said holds the terms of the description and notes so far, and noted the kinds of note.
	said, noted map[string]bool
	// usage is [proposer.countUsage], worked out only if some word is disputed.
	usage func() map[string]string
	// headingWords is [proposer.findHeadingWords], likewise.
	headingWords func() map[string]string
}

// Propose makes a record of columns that have their verdicts. The order of the
// columns changes nothing, and neither does a further copy of one.
func Propose(columns []grid.Column, rules Rules, options Options) Proposal {
	p := &proposer{rules: rules, Options: options, byKey: map[string][]*choice{}, byGroup: map[string][]*choice{}, said: map[string]bool{}, noted: map[string]bool{}}
	p.usage, p.headingWords = sync.OnceValue(p.countUsage), sync.OnceValue(p.findHeadingWords)
	p.callWitnesses(columns)
	baseReason := p.chooseBase()
	if p.base == nil {
		return Proposal{Base: -1}
	}
	for _, w := range p.witnesses {
		w.testimonies = p.testimoniesOf(w)
	}
	p.surveySubjects()
	p.takeBase()
	for _, w := range p.witnesses[1:] {
		p.hear(w)
	}
	p.dropWhatFewEditionsSay()
	p.linkLooseScripts()
	for _, c := range p.choices {
		if improve := c.origin.rule.strategy.improve; improve != nil && !c.origin.ours {
			improve(p, c)
		}
		p.addScripts(c)
	}
	p.leaveToPeople()
	p.makeConsistent()
	return Proposal{Base: p.base.index, BaseReason: baseReason, Fields: p.fields(), LeftOut: p.omissions()}
}

// Record returns the proposed fields as a record.
func (p Proposal) Record() *marc.Record {
	r := &marc.Record{Leader: marc.BookLeader}
	var linked []marc.Linked
	for _, f := range p.Fields {
		switch {
		case f.Settled:
		case f.Field.Tag == marc.LeaderTag:
			r.Leader = f.Field.Value
		default:
			linked = append(linked, f.Linked)
		}
	}
	r.Fields = marc.Flatten(linked)
	return r
}
