package edition

import "time"

// A Described is an edition that was made in the plain form, and how its review stands.
type Described struct {
	ID         ID        `json:"id"`
	Name       string    `json:"name"`
	State      State     `json:"state" enum:"draft,in-review,approved"`
	CreatedAt  time.Time `json:"createdAt"`
	ReturnedBy string    `json:"returnedBy,omitempty" doc:"Who sent it back. Absent unless it waits to be corrected."`
	Reason     string    `json:"reason,omitempty" doc:"Why it was sent back."`
}
