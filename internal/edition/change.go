package edition

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/merge"
)

// MaxFields is the most fields that a draft holds.
const MaxFields = 10_000

// A Request asks for a change to a draft.
type Request struct {
	// Base is the version that the author was looking at.
	Base int64
	Ops  []Op
	By   string
	At   time.Time
	// Rules guide a proposal.
	Rules merge.Rules
}

// A Change is what a request did. It holds the old and new values, so that
// showing or reversing it computes nothing.
type Change struct {
	Version int64     `json:"version"`
	By      string    `json:"by"`
	At      time.Time `json:"at"`
	Summary string    `json:"summary"`
	Edits   []Edit    `json:"edits"`
}

// An Edit adds, replaces or removes the entry at a position. The edits of a
// change apply in order.
type Edit struct {
	Position int    `json:"position"`
	Before   *Entry `json:"before,omitempty"`
	After    *Entry `json:"after,omitempty"`
}

// Apply carries out all of a request's operations or none, against the grid of
// the edition's source records. It fails with [fault.ErrConflict] only if a field
// that it would change has changed since the request's base. A request that
// changes nothing gives a Change without edits and leaves the version as it is.
func (d Draft) Apply(req Request, g *grid.Grid) (Draft, Change, error) {
	if req.Base < 0 || req.Base > d.Version {
		return d, Change{}, fault.Invalid("The record has no version %d; the latest is %d. Load it again.", req.Base, d.Version)
	}
	e := &editor{
		Request: req,
		grid:    g,
		places:  g.Places(),
		draft:   Draft{Version: d.Version + 1, ChangedAt: req.At, Entries: slices.Clone(d.Entries), Declined: d.Declined},
	}
	var summary []string
	for _, op := range req.Ops {
		before := len(e.edits)
		did, err := e.apply(op)
		if err != nil {
			return d, Change{}, err
		}
		if len(e.edits) > before {
			summary = append(summary, did)
		}
	}
	if len(e.edits) == 0 {
		return d, Change{}, nil
	}
	if len(e.draft.Entries) > MaxFields {
		return d, Change{}, fault.New(fault.ErrTooLarge, "A record holds at most %d fields.", MaxFields)
	}
	return e.draft, Change{Version: e.draft.Version, By: req.By, At: req.At, Summary: summarise(summary), Edits: e.edits}, nil
}

func summarise(deeds []string) string {
	const most = 3
	if len(deeds) > most {
		return fmt.Sprintf("%s; and %d more", strings.Join(deeds[:most], "; "), len(deeds)-most)
	}
	return strings.Join(deeds, "; ")
}

// An editor makes the next version of a draft, and notes each edit.
type editor struct {
	Request
	grid   *grid.Grid
	places map[string][]grid.Place
	draft  Draft
	edits  []Edit
}

// insert adds an entry after the others of its rank.
func (e *editor) insert(entry Entry) {
	entry.Version = e.draft.Version
	if entry.ID == "" {
		entry.ID = fmt.Sprintf("f%d-%d", e.draft.Version, len(e.edits)+1)
	}
	at := len(e.draft.Entries)
	for at > 0 && marc.Rank(e.draft.Entries[at-1].Field.Tag) > marc.Rank(entry.Field.Tag) {
		at--
	}
	e.draft.Entries = slices.Insert(e.draft.Entries, at, entry)
	e.edits = append(e.edits, Edit{Position: at, After: &entry})
}

// replace gives the entry at a position a new value, and moves it if its tag calls for that.
func (e *editor) replace(at int, value marc.Linked, origin Origin) error {
	old := e.draft.Entries[at]
	if old.Equal(value) && !isProposed(old) {
		return nil
	}
	if (old.ID == LeaderID) != (value.Field.Tag == marc.LeaderTag) {
		return fault.Invalid("The leader and a field cannot take each other's place.")
	}
	entry := Entry{ID: old.ID, Linked: value, Origin: origin, Version: e.draft.Version}
	if marc.Rank(old.Field.Tag) != marc.Rank(value.Field.Tag) {
		if err := e.delete(at); err != nil {
			return err
		}
		e.insert(entry)
		return nil
	}
	if err := e.checkUnchanged(old); err != nil {
		return err
	}
	e.draft.Entries[at] = entry
	e.edits = append(e.edits, Edit{Position: at, Before: &old, After: &entry})
	return nil
}

func (e *editor) delete(at int) error {
	old := e.draft.Entries[at]
	if err := e.checkUnchanged(old); err != nil {
		return err
	}
	e.drop(at)
	return nil
}

// drop is delete for what is nobody's work.
func (e *editor) drop(at int) {
	e.edits = append(e.edits, Edit{Position: at, Before: new(e.draft.Entries[at])})
	e.draft.Entries = slices.Delete(e.draft.Entries, at, at+1)
}

func (e *editor) checkUnchanged(entry Entry) error {
	if entry.Version > e.Base && entry.Version != e.draft.Version {
		return fault.Conflict("%s changed field %s while you were working on it.", entry.Origin.By, entry.Field.Tag)
	}
	return nil
}

// locate finds the entry with an id. One that is missing was either removed
// since the base version or never there.
func (e *editor) locate(id string) (int, error) {
	at := e.draft.find(id)
	switch {
	case at >= 0:
		return at, nil
	case e.Base < e.draft.Version-1:
		return 0, fault.Conflict("That field was removed while you were working on it.")
	}
	return 0, fault.Invalid("The record has no field with the id %q.", id)
}
