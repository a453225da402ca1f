package format

import (
	"fmt"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Place says which record a message is about.
type Place struct {
	File   string
	Number int    // from 1, within the file
	ID     string // field 001, if there is one
}

func (p Place) String() string {
	if p.ID == "" {
		return fmt.Sprintf("%s: record %d", p.File, p.Number)
	}
	return fmt.Sprintf("%s: record %d (001 %s)", p.File, p.Number, codec.Printable(p.ID))
}

func controlNumber(r *marc.Record) string {
	return strings.TrimSpace(r.First("001").Value)
}

// A Warning tells of a repair, or of odd content that was kept. A record has at
// most one for each cause.
type Warning struct {
	Place  Place
	Cause  string // the same words for every warning of a kind, so that they can be counted
	Detail string // the first field concerned, or the like; may be empty
}

func (w Warning) String() string {
	return fmt.Sprintf("%v: %v", w.Place, codec.Fault{Cause: w.Cause, Detail: w.Detail})
}
