// Package fetchers says what a source of records can do, and holds what the
// sources share: their settings, a registry and one HTTP client. Each source is
// a package below this one.
package fetchers

import (
	"context"
	"errors"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// ErrNotFound means that a source answered and has no such record. Any other
// error means that nothing is known about the record.
var ErrNotFound = errors.New("not found")

// A Record is what a source gave for an identifier.
type Record struct {
	MARC *marc.Record
	// Identifier is the source's own name for the record, which may differ from
	// the one asked for.
	Identifier string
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
	Get(ctx context.Context, identifier string) (Record, error)
}
