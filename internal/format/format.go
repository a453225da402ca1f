// Package format is the one way in for files of records. It tells the format
// and encoding from the bytes, and reads every record that can be read.
//
// Reading repairs structure and encoding only. Odd content is kept as written,
// and so is the Unicode normalisation form. Either way there is a [Warning].
package format

import (
	"errors"
	"iter"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Format is a way to write records down, by the name that people give on the command line.
type Format string

// The formats.
const (
	MARC    Format = "marc" // ISO 2709
	MARCXML Format = "marcxml"
)

// Errors that callers may want to tell apart, with [errors.Is].
var (
	// ErrNoRecords means that a file is empty, is not MARC, or is an envelope with nothing in it.
	ErrNoRecords = errors.New("no MARC records found")
	// ErrLimit means that input is past one of the limits in package codec.
	ErrLimit = codec.ErrLimit
)

// An Item is one record of a file.
type Item struct {
	Record   *marc.Record // nil when Err is set
	Original []byte       // the record's own bytes, which Read can read on their own; UTF-8 if the file was UTF-16
	Format   Format
	Number   int       // from 1, within the file
	Warnings []Warning // repairs and oddities
	Err      error     // why this record could not be read; its neighbours still are
}

// A reader is what it takes to read one format.
type reader struct {
	format    Format
	recognize func(head string) bool
	split     func(*codec.Window) iter.Seq2[codec.Raw, error]
	decode    func(raw string, faults *codec.Faults) (*marc.Record, error)
}

// readers are tried in order.
var readers = []reader{
	{MARCXML, marcxml.Recognize, marcxml.Split, marcxml.Decode},
	{MARC, iso2709.Recognize, iso2709.Split, iso2709.Decode},
}
