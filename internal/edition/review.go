package edition

import (
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/fault"
)

// A State says how far an edition has come through review.
type State string

// The states. Changing the record of an approved edition makes it a draft again.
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
)

var transitions = map[Event]struct {
	from []State
	to   State
}{
	Submit:  {[]State{InDraft}, InReview},
	Approve: {[]State{InDraft, InReview}, Approved}, // a cataloguer need not submit to themselves
	Return:  {[]State{InReview, Approved}, InDraft},
	Reopen:  {[]State{Approved}, InDraft},
}

// Review moves the edition on, or says why it cannot be.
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
	e.State, e.NeedsPerson = t.to, ""
	return nil
}

// A Comment is a remark on a row or on the whole edition, or a step in its review.
type Comment struct {
	ID         ID        `json:"id"`
	Row        string    `json:"row" doc:"The key of a row, or the id of a field. Empty for the whole edition."`
	Tag        string    `json:"tag"`
	Text       string    `json:"text"`
	Event      Event     `json:"event" enum:",submitted,approved,returned,reopened" doc:"Empty for a plain comment."`
	By         string    `json:"by"`
	At         time.Time `json:"at"`
	ResolvedBy string    `json:"resolvedBy"`
}

const maxCommentLength = 5000

// Clean returns the comment as it is stored, or says why it will not do.
func (c Comment) Clean() (Comment, error) {
	c.Row, c.Tag, c.Text = NameFrom(c.Row), NameFrom(c.Tag), strings.TrimSpace(strings.ReplaceAll(c.Text, "\x00", ""))
	if c.Text == "" && c.Event == "" || utf8.RuneCountInString(c.Text) > maxCommentLength {
		return c, fault.Invalid("A comment has from 1 to %d characters.", maxCommentLength)
	}
	return c, nil
}

// A Visitor is someone who has an edition open.
type Visitor struct {
	Name   string `json:"name"`
	Client string `json:"client" doc:"Tells apart the pages that one person has open."`
	Row    string `json:"row" doc:"Where they are."`
}
