package edition

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
)

// A Request asks for a change to a draft.
type Request struct {
	// Base is the version that the author was looking at.
	Base int64
	Ops  []Op
	By   string
	At   time.Time
	// Rules and Merge guide a proposal. What people have decided is added to Merge from the draft.
	Rules merge.Rules
	Merge merge.Options
	// Key is the client's name for the request, if it may send it again.
	Key string
	// Log holds every change so far, the oldest first, if [Request.NeedsLog].
	Log []Change
	// Stopped returns an error once nobody waits for the result. It may be nil.
	Stopped func() error
}

// A Change is what a request did. It holds the old and new values, so that
// it can be shown or undone without running its operations again.
type Change struct {
	Version int64     `json:"version"`
	By      string    `json:"by"`
	At      time.Time `json:"at"`
	Summary string    `json:"summary"`
	Edits   []Edit    `json:"edits"`
	Step    string    `json:"step,omitempty" enum:"undo,redo"`
}

// An Edit adds, replaces or removes the entry at a position. The edits of a
// change apply in order.
type Edit struct {
	Position int    `json:"position"`
	Before   *Entry `json:"before,omitempty"`
	After    *Entry `json:"after,omitempty"`
	Follows  string `json:"follows,omitempty" doc:"The field that a removed one stood after."`
	// WasDeclined means that the added entry was taken out of [Draft.Declined].
	WasDeclined bool `json:"-"`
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
		if req.Stopped != nil && req.Stopped() != nil {
			return d, Change{}, req.Stopped()
		}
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
	if err := e.draft.checkGrowth(d); err != nil {
		return d, Change{}, err
	}
	return e.draft, Change{Version: e.draft.Version, By: req.By, At: req.At, Summary: summarise(summary), Edits: e.edits, Step: e.step}, nil
}

func summarise(parts []string) string {
	const most = 3
	if len(parts) > most {
		return fmt.Sprintf("%s; and %d more", strings.Join(parts[:most], "; "), len(parts)-most)
	}
	return strings.Join(parts, "; ")
}
