package edition

import (
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// LeaderID is the id of the entry that holds the leader.
const LeaderID = "leader"

// A Draft is an edition's own record.
type Draft struct {
	// Version counts the changes made so far.
	Version   int64
	ChangedAt time.Time
	// Entries stand in the order of the record, the leader first if it was chosen.
	Entries []Entry
	// Declined are fields from sources that people have removed.
	Declined []Entry
}

// An Entry is a field of the draft. Its id stays the same through every edit.
type Entry struct {
	ID string `json:"id"`
	marc.Linked
	Origin  Origin `json:"origin"`
	Version int64  `json:"version" doc:"The version that last changed it."`
}

// sameDecision reports whether two entries have the same value by the same choice.
// Accepting a proposal changes the choice alone.
func sameDecision(a, b Entry) bool {
	return a.Equal(b.Linked) && a.Origin.Kind == b.Origin.Kind && a.Origin.By == b.Origin.By
}

// An OriginKind says how a value got into the draft.
type OriginKind string

// A value was picked from a source, picked and then typed over, typed, or
// proposed and not yet accepted.
const (
	Picked   OriginKind = "picked"
	Edited   OriginKind = "edited"
	Typed    OriginKind = "typed"
	Proposed OriginKind = "proposed"
)

// An Origin says where a value came from and who chose it.
type Origin struct {
	Kind   OriginKind `json:"kind" enum:"picked,edited,typed,proposed"`
	Record string     `json:"record,omitempty" doc:"The source record, which may since have been removed."`
	Index  *int       `json:"index,omitempty" doc:"The cell of that record."`
	Source string     `json:"source,omitempty" doc:"The label of that record."`
	By     string     `json:"by"`
	At     time.Time  `json:"at"`

	Reason     string  `json:"reason,omitempty" doc:"Why it was proposed. It stays when the proposal is accepted, as do change, certainty and altered."`
	Confidence float64 `json:"confidence,omitempty" doc:"Of a proposal that is not accepted yet, from 0 to 1. It is not a probability."`
	Close      bool    `json:"close,omitempty" doc:"Another value was nearly proposed, and this one is not accepted yet."`

	Change    merge.Change    `json:"change,omitempty" enum:"kept,changed,added" doc:"How a proposal stands to its base. Those from before there were bases have none."`
	Certainty merge.Certainty `json:"certainty,omitempty" enum:"sure,check,close-call" doc:"How much a proposal needs a reviser's eye."`
	Altered   bool            `json:"altered,omitempty" doc:"The proposal is not that cell as its source has it."`
}

// Leader returns the chosen leader, or by default that of a book.
func (d Draft) Leader() Entry {
	if at := d.find(LeaderID); at >= 0 {
		return d.Entries[at]
	}
	return Entry{ID: LeaderID, Linked: marc.Linked{Field: marc.Control(marc.LeaderTag, marc.BookLeader)}}
}

// Fields returns the entries other than the leader.
func (d Draft) Fields() []Entry {
	return slices.DeleteFunc(slices.Clone(d.Entries), func(e Entry) bool { return e.ID == LeaderID })
}

// FieldCount is how many [Draft.Fields] there are.
func (d Draft) FieldCount() int {
	if d.find(LeaderID) >= 0 {
		return len(d.Entries) - 1
	}
	return len(d.Entries)
}

func (d Draft) find(id string) int {
	return slices.IndexFunc(d.Entries, func(e Entry) bool { return e.ID == id })
}

// Rows says in which row of the grid each entry stands, by the entry's id: the
// row it was picked in or, failing that, the one that it would stand in. A row holds
// one entry, and an entry may have no row.
func (d Draft) Rows(g *grid.Grid) map[string]*grid.Row {
	places := g.Places()
	rows := make(map[string]*grid.Row, len(d.Entries))
	taken := map[*grid.Row]bool{}
	put := func(e Entry, row *grid.Row) {
		if row != nil && !taken[row] {
			rows[e.ID], taken[row] = row, true
		}
	}
	for _, e := range d.Entries {
		if column := places[e.Origin.Record]; e.Origin.Index != nil && *e.Origin.Index < len(column) {
			put(e, column[*e.Origin.Index].Row)
		}
	}
	for _, e := range d.Entries {
		if rows[e.ID] == nil {
			put(e, g.RowFor(e.Field))
		}
	}
	return rows
}
