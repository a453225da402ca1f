// Package codec holds what the readers of all formats share: the raw record
// that a stream is split into, the faults found in it, and the limits.
package codec

import (
	"errors"
	"fmt"
	"slices"
)

// Limits on input, each far above real use.
const (
	MaxRecordSize = 16 << 20 // bytes
	MaxSubfields  = 500_000  // in a record
	MaxDepth      = 100      // of XML elements
)

// ErrLimit is wrapped by every error about input that is past a limit.
var ErrLimit = errors.New("past a limit")

// The error for each limit.
var (
	ErrTooLarge = fmt.Errorf("%w: no record ends within %d MiB", ErrLimit, MaxRecordSize>>20)
	ErrTooMany  = fmt.Errorf("%w: more than %d subfields in a record", ErrLimit, MaxSubfields)
	ErrTooDeep  = fmt.Errorf("%w: XML elements nested more than %d deep", ErrLimit, MaxDepth)
)

// ErrCutOff is wrapped by the error for a record whose end is missing.
var ErrCutOff = errors.New("the record is cut off")

// A Raw is one record as its file has it, found but not yet decoded. A Raw
// without Text only reports faults that lie between records.
type Raw struct {
	Text   string
	Faults Faults
	// Element names the root of an XML record that is not MARCXML.
	Element string
}

// A Fault is something that was repaired, or kept although it is odd.
type Fault struct {
	Cause  string // the same words for every fault of a kind, so that they can be counted
	Detail string // what is particular to this one, if anything
}

func (f Fault) String() string {
	if f.Detail == "" {
		return f.Cause
	}
	return f.Cause + " (" + f.Detail + ")"
}

// Faults are the faults of one record, each cause once.
type Faults []Fault

// Add notes a fault, unless one with the same cause is noted already.
func (fs *Faults) Add(cause, detail string) {
	if !slices.ContainsFunc(*fs, func(f Fault) bool { return f.Cause == cause }) {
		*fs = append(*fs, Fault{cause, detail})
	}
}

// AddField notes a fault in the field with the given tag.
func (fs *Faults) AddField(cause, tag string) {
	fs.Add(cause, "field "+Printable(tag))
}

// Printable makes a piece of input short and safe enough to show in a message.
func Printable(s string) string {
	quoted := fmt.Sprintf("%.40q", s)
	return quoted[1 : len(quoted)-1]
}
