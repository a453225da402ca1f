package fetchers

import (
	"context"
	"errors"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Target is the library's own system: a source that can also be written to. Its Get is
// never answered from the cache, and takes the Identifier of any record that it gave.
//
// A write has two steps, so that the caller can store the ticket between them. If the
// answer to Write is lost, Trace tells what became of it; Write is not called again with
// the same ticket.
type Target interface {
	Source
	Getter
	// System names the kind of library system, such as "koha".
	System() string
	// Prepare returns the record as the system must be sent it, and what the cataloguer should
	// know before confirming, or else why it cannot be written. It makes no request.
	Prepare(w Write) (_ *marc.Record, warnings []string, _ error)
	// Begin starts a write of a prepared record and returns its ticket, which may be empty. It changes no record.
	Begin(ctx context.Context, w Write) (ticket string, err error)
	// Write sends the record once. An [ErrNotWritten] means that the system is as it was.
	// After any other error, the record may or may not have been written.
	Write(ctx context.Context, w Write) (Receipt, error)
	// Trace follows up a write whose answer was lost. It returns the receipt once the
	// write can no longer be under way; for a replacement, the caller then reads the record
	// to see whether it changed. It returns [ErrNotSent] if the write surely did not happen and
	// may be begun anew, another [ErrNotWritten] if it was refused, and [ErrUntraceable]
	// if only a person can tell. Any other error means to ask again later.
	Trace(ctx context.Context, w Write) (Receipt, error)
}

// A Write is a record on its way to a [Target].
type Write struct {
	Record *marc.Record
	// Over is the record to replace, as Get gave it a moment ago. Nil creates a record.
	// In Trace, only its Identifier and MARC are set.
	Over *Record
	// Ticket is what Begin returned.
	Ticket string
}

// A Receipt is a system's answer to a write that it took.
type Receipt struct {
	// Identifier is the number under which Get finds the record.
	Identifier string
	// Warnings are the system's remarks on the record.
	Warnings []string
}

var (
	// ErrNotWritten means that a write surely changed nothing.
	ErrNotWritten = errors.New("nothing was written")
	// ErrNotSent is an [ErrNotWritten] that says nothing against the record: the system was
	// down or busy, and a later try may succeed.
	ErrNotSent = fmt.Errorf("%w, as the system did not take the request", ErrNotWritten)
	// ErrUntraceable means that a system has no way to tell whether a write happened.
	ErrUntraceable = errors.New("the write cannot be traced")
)

// Refused returns an [ErrNotWritten] that reads as the formatted text.
func Refused(format string, args ...any) error {
	return explainedError{fmt.Sprintf(format, args...), ErrNotWritten}
}

// NotSent returns an [ErrNotSent] that reads as the formatted text.
func NotSent(format string, args ...any) error {
	return explainedError{fmt.Sprintf(format, args...), ErrNotSent}
}

// Untraceable returns an [ErrUntraceable] that reads as the formatted text.
func Untraceable(format string, args ...any) error {
	return explainedError{fmt.Sprintf(format, args...), ErrUntraceable}
}
