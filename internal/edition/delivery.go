package edition

import (
	"time"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A DeliveryAction says what a delivery does in its target.
type DeliveryAction string

// A delivery makes a new record, replaces one, or puts back the one that an earlier delivery replaced.
const (
	CreateThere  DeliveryAction = "create"
	ReplaceThere DeliveryAction = "replace"
	PutBackThere DeliveryAction = "put-back"
)

// A DeliveryState says how far a delivery has come.
type DeliveryState string

// The states of a delivery. DeliveryWriting is stored before the record is sent, so a delivery
// found in it may have been written. DeliveryUnsure means that a person must look in the target.
const (
	DeliveryQueued       DeliveryState = "queued"
	DeliveryWriting      DeliveryState = "writing"
	DeliveryWritten      DeliveryState = "written"
	DeliveryChangedThere DeliveryState = "changed-there"
	DeliveryNotWritten   DeliveryState = "not-written"
	DeliveryUnsure       DeliveryState = "unsure"
)

// Ended reports whether nothing more will happen.
func (s DeliveryState) Ended() bool { return s != DeliveryQueued && s != DeliveryWriting }

// A Delivery is one record sent to the library's system.
type Delivery struct {
	ID          ID             `json:"id" doc:"Also the id of its job."`
	Edition     ID             `json:"edition"`
	Name        string         `json:"name" doc:"The edition's name."`
	Collection  ID             `json:"collection,omitempty" doc:"The collection that it was sent with."`
	Target      string         `json:"target"`
	Action      DeliveryAction `json:"action" enum:"create,replace,put-back"`
	Release     int            `json:"release,omitempty"`
	Undoes      ID             `json:"undoes,omitempty" doc:"The delivery whose replaced record is put back."`
	Undone      bool           `json:"undone,omitempty" doc:"The record that it replaced has been put back."`
	Number      string         `json:"number" doc:"The record's number in the target, once it has one."`
	State       DeliveryState  `json:"state" enum:"queued,writing,written,changed-there,not-written,unsure"`
	Message     string         `json:"message"`
	Warnings    []string       `json:"warnings"`
	RequestedBy string         `json:"requestedBy"`
	RequestedAt time.Time      `json:"requestedAt"`

	// Replaced is the target's record before the write, and Found its record at the end.
	Replaced *marc.Record `json:"-"`
	Sent     *marc.Record `json:"-"`
	Found    *marc.Record `json:"-"`
	// Step counts the saves, and Tries the writes. SinceTry is the age of the last write.
	Step     int           `json:"-"`
	Tries    int           `json:"-"`
	SinceTry time.Duration `json:"-"`
	// Ticket is the target's means to trace the write. Acknowledged means that it answered with success.
	Ticket       string `json:"-"`
	Acknowledged bool   `json:"-"`
}

// MayBeThere reports whether the target has, or may have, what was sent.
func (d Delivery) MayBeThere() bool { return d.State == DeliveryWritten || d.State == DeliveryUnsure }

// In returns the delivery in a state, with a message for people.
func (d Delivery) In(state DeliveryState, message string) Delivery {
	d.State, d.Message = state, cleanText(message)
	return d
}

// Job returns the delivery's job, which is done only if the record was written.
func (d Delivery) Job() Job {
	j := Job{ID: d.ID, Edition: d.Edition, Kind: Deliver, Source: d.Target, Identifier: d.Number, RequestedBy: d.RequestedBy, Message: d.Message, State: JobFailed}
	switch d.State {
	case DeliveryQueued:
		j.State = JobQueued
	case DeliveryWriting:
		j.State = JobRunning
	case DeliveryWritten:
		j.State = JobDone
	}
	return j
}
