// Package fetchers says what a source of records can do, and holds what the
// sources share: their settings, a registry and one HTTP client. Each source is
// a package below this one.
package fetchers

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Source is a catalogue or service that has records. What it can do shows in
// the other interfaces it satisfies, such as [Getter]. It is safe for
// concurrent use.
type Source interface {
	About() About
}

// About describes a source to the people who use it.
type About struct {
	// Name is what settings and routes call the source; Label is for people.
	Name  string `json:"name"`
	Label string `json:"label"`
	// Takes lists the kinds of identifier that the source looks up.
	Takes []identifier.Kind `json:"takes"`
	// Unavailable says why the source cannot be used and how to mend that. Unless
	// it is empty, every look-up fails with the same words.
	Unavailable string `json:"unavailable,omitempty"`
}

// A Record is what a source gave for an identifier.
type Record struct {
	MARC *marc.Record
	// Identifier is the source's own name for the record, which may differ from
	// the one asked for.
	Identifier string
	// Identifiers lists what the source knows the book by apart from the MARC
	// record, which may lack them. The source's own name for it comes first.
	Identifiers []identifier.ID
	// Original is the record as the source sent it, in Format.
	Original []byte
	Format   string
	// Link is the record's page for people, if it has one.
	Link     string
	Warnings []string
}

// A Getter fetches one record by an identifier as a person would type it. The
// text of its errors is shown to that person, so it names the cause, says what
// to do, and holds no secret.
type Getter interface {
	Get(ctx context.Context, text string) (Record, error)
}
