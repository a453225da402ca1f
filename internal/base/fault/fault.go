// Package fault holds the errors that a person can do something about. Their
// text is written for that person; any other error is for the log.
package fault

import (
	"errors"
	"fmt"
)

// The kinds of fault, for errors.Is.
var (
	ErrInvalid         = errors.New("invalid")
	ErrNotFound        = errors.New("not found")
	ErrConflict        = errors.New("conflict")
	ErrTooLarge        = errors.New("too large")
	ErrUnauthenticated = errors.New("not signed in")
	ErrForbidden       = errors.New("forbidden")
	ErrRateLimited     = errors.New("too often")
	ErrSource          = errors.New("a source failed")
)

// The outages. They say nothing against the request and will pass, so they are not
// faults, which would end a job.
var (
	// ErrUnavailable means that the database was lost or not reached. A write that
	// meets it may have been committed all the same.
	ErrUnavailable = errors.New("the database does not answer")
	// ErrDiskFull means that the database refused a write for lack of room.
	ErrDiskFull = errors.New("the database's disk is full")
)

// IsOutage reports whether err is [ErrUnavailable] or [ErrDiskFull].
func IsOutage(err error) bool {
	return errors.Is(err, ErrUnavailable) || errors.Is(err, ErrDiskFull)
}

// An Error is a fault of some kind, with words for the person who met it.
type Error struct {
	Kind    error
	Message string
}

// New makes a fault of one of the kinds above.
func New(kind error, format string, args ...any) error {
	return &Error{Kind: kind, Message: fmt.Sprintf(format, args...)}
}

// Invalid makes a fault in what was given.
func Invalid(format string, args ...any) error { return New(ErrInvalid, format, args...) }

// NotFound makes a fault for a thing that does not exist.
func NotFound(format string, args ...any) error { return New(ErrNotFound, format, args...) }

// Conflict makes a fault for a request that the present state does not allow.
func Conflict(format string, args ...any) error { return New(ErrConflict, format, args...) }

func (e *Error) Error() string { return e.Message }
func (e *Error) Unwrap() error { return e.Kind }

// Is reports whether err is a fault, and so has words for a person.
func Is(err error) bool {
	_, ok := errors.AsType[*Error](err)
	return ok
}
