// Package finish turns a draft into a record that can be given out: the same
// steps for every export, whatever the format.
package finish

import (
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// An Institution issues records.
type Institution struct {
	// Code is the MARC organisation code, for 003 and 040.
	Code string `json:"code" yaml:"code"`
	Name string `json:"name" yaml:"name"`
	// Language is the MARC code of the language of cataloguing.
	Language string `json:"language" yaml:"language"`
}

// An Issue is what a finished record says about itself.
type Issue struct {
	Institution   Institution
	ControlNumber string
	Changed       time.Time
	// Sources are the records that it was made from.
	Sources []Source
}

// A Source is a record that a finished record was made from.
type Source struct {
	Record      *marc.Record
	Identifiers []identifier.ID
}

// Record finishes a draft. The result is valid against the MARCXML schema
// whatever the draft holds.
func Record(leader string, draft []marc.Linked, issue Issue) *marc.Record {
	fields := conforming(draft)
	fields = slices.DeleteFunc(fields, func(l marc.Linked) bool { return l.Field.Is("001", "003", "005") })
	fields = append(fields,
		marc.Linked{Field: marc.Control("001", issue.ControlNumber)},
		marc.Linked{Field: marc.Control("003", issue.Institution.Code)},
		marc.Linked{Field: marc.Control("005", issue.Changed.UTC().Format("20060102150405.0"))},
	)
	fields = withSourceNumbers(fields, issue.Sources)
	fields = withAgency(fields, issue.Institution)
	return &marc.Record{Leader: newLeader(leader), Fields: marc.Flatten(fields)}
}

// withAgency names the institution in 040: as the last to modify a record that
// another agency began, or else as its maker.
func withAgency(fields []marc.Linked, us Institution) []marc.Linked {
	at := slices.IndexFunc(fields, func(l marc.Linked) bool { return l.Field.Tag == "040" })
	if at < 0 {
		return append(fields, marc.Linked{Field: marc.Data("040", marc.Blank, marc.Blank,
			marc.Sub("a", us.Code), marc.Sub("b", us.Language), marc.Sub("c", us.Code))})
	}
	agency := fields[at].Field.Clone()
	if agencies := slices.Collect(agency.Values("acd")); len(agencies) == 0 || agencies[len(agencies)-1] != us.Code {
		agency.Subfields = append(agency.Subfields, marc.Sub("d", us.Code))
	}
	fields[at].Field = agency
	return fields
}
