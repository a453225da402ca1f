// Package authority links the names and subjects of a record to authority files.
package authority

import "github.com/marcgrid/marcgrid/internal/marc"

// A Scheme is an authority file.
type Scheme string

// The schemes.
const (
	LCNames    Scheme = "lcnaf"
	LCSubjects Scheme = "lcsh"
	FAST       Scheme = "fast"
	VIAF       Scheme = "viaf"
)

// A Heading is one entry of an authority file.
type Heading struct {
	URI    string `json:"uri"`
	Scheme Scheme `json:"scheme" enum:"lcnaf,lcsh,fast,viaf"`
	Kind   Kind   `json:"kind,omitempty" enum:"person,body,meeting,title,event,period,topic,place,form"`
	// Label is the authorised form, with -- before each subdivision.
	Label string `json:"label"`
	// Equals are other authorised forms: a VIAF cluster has one for each national file.
	Equals []string `json:"equals,omitempty"`
	// Variants are forms that are not to be used, and refer to this one.
	Variants []string `json:"variants,omitempty"`
	// Subdivision means that it only follows another heading, as History may.
	Subdivision bool `json:"subdivision,omitempty"`
	// Field is the heading as a 1XX of an authority record, where the file gives that.
	Field *marc.Field `json:"field,omitempty"`
	// ReplacedBy is set only for a cancelled heading. It is the address of the one to use instead.
	ReplacedBy string `json:"-"`
}

func (h Heading) is(other Heading) bool { return h.URI == other.URI }
