package edition

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// A State says how far an edition has come through review.
type State string

// The states. Changing the record of an approved edition makes it a draft again.
// New evidence leaves it approved, and it can then be approved again.
const (
	InDraft  State = "draft"
	InReview State = "in-review"
	Approved State = "approved"
)

// An Event is a step in an edition's review.
type Event string

// The events.
const (
	Submit  Event = "submitted"
	Approve Event = "approved"
	Return  Event = "returned"
	Reopen  Event = "reopened"
	// Join and Part leave the state as it is. Their text names the other edition.
	Join Event = "joined"
	Part Event = "parted"
)

var transitions = map[Event]struct {
	from []State
	to   State
}{
	Submit:  {[]State{InDraft}, InReview},
	Approve: {[]State{InDraft, InReview, Approved}, Approved}, // a cataloguer need not submit to themselves
	Return:  {[]State{InReview, Approved}, InDraft},
	Reopen:  {[]State{Approved}, InDraft},
}

// Review applies an event to the edition's state, or returns why it is not allowed.
func (e *Edition) Review(event Event, reason string) error {
	t := transitions[event]
	switch {
	case !slices.Contains(t.from, e.State):
		return fault.Conflict("This edition's state is %q, so it cannot be %s.", e.State, event)
	case event == Return && strings.TrimSpace(reason) == "":
		return fault.Invalid("Say why it goes back, so that it can be put right.")
	case (event == Submit || event == Approve) && e.Fields == 0:
		return fault.Conflict("The record is empty. Pick or propose its fields first.")
	}
	e.State = t.to
	e.SetNeed(Need{})
	return nil
}
