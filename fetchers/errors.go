package fetchers

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"time"
)

// ErrNotFound means that a source answered and has no such record. Any other
// error means that nothing is known about the record.
var ErrNotFound = errors.New("not found")

// ErrOffline is what an offline [Client] answers to every request.
var ErrOffline = errors.New("marcgrid is running offline; start it without --offline to look records up")

var (
	errTooLarge = errors.New("sent a reply too large to be a record")
	errRedirect = errors.New("redirected the request too often, or to a host that must not see it")
)

// An explained error is a sentence for people that keeps its cause for programs.
type explained struct {
	text  string
	cause error
}

func (e explained) Error() string { return e.text }
func (e explained) Unwrap() error { return e.cause }

// NotFound returns an [ErrNotFound] that reads as the formatted text.
func NotFound(format string, args ...any) error {
	return explained{fmt.Sprintf(format, args...), ErrNotFound}
}

// A StatusError is a reply whose status is not one of success. It leaves out
// the body, in which a service may repeat the credentials it was sent.
type StatusError struct {
	Code int
	// RetryAfter is how long the service asked to be left alone, if it did.
	RetryAfter time.Duration
}

// NewStatusError describes a reply that is not a success.
func NewStatusError(resp *http.Response) *StatusError {
	return &StatusError{Code: resp.StatusCode, RetryAfter: retryAfter(resp)}
}

func (e *StatusError) Error() string {
	return fmt.Sprintf("status %d (%s)", e.Code, http.StatusText(e.Code))
}

// Status returns the code of the [StatusError] in err, or 0 without one.
func Status(err error) int {
	if status, ok := errors.AsType[*StatusError](err); ok {
		return status.Code
	}
	return 0
}

// Explain turns the error of a request into a sentence that names the service,
// the cause and what to do.
func Explain(service string, err error) error {
	// A url.Error quotes the address, whose query may hold a key.
	for {
		quoting, ok := errors.AsType[*url.Error](err)
		if !ok {
			return explained{service + " " + trouble(err), err}
		}
		err = quoting.Err
	}
}

func trouble(err error) string {
	const checkAddress = "check its address in the settings"
	status, answered := errors.AsType[*StatusError](err)
	network, isNetwork := errors.AsType[net.Error](err)
	switch {
	case answered && status.RetryAfter > 0:
		return fmt.Sprintf("is busy; try again in %s", status.RetryAfter.Round(time.Second))
	case answered && status.Code == http.StatusTooManyRequests:
		return "has had too many requests; try again in a few minutes"
	case answered && status.Code >= http.StatusInternalServerError:
		return fmt.Sprintf("keeps failing with %v; try again later", status)
	case answered:
		return fmt.Sprintf("refused the request with %v; %s", status, checkAddress)
	case errors.Is(err, context.Canceled):
		return "had not answered when the look-up was cancelled; try again"
	case isNetwork && network.Timeout():
		return "did not answer in time; try again later"
	case errors.Is(err, errTooLarge), errors.Is(err, errRedirect):
		return fmt.Sprintf("%v; %s", err, checkAddress)
	case errors.Is(err, ErrOffline):
		return "was not asked: " + err.Error()
	}
	return fmt.Sprintf("could not be reached (%v); try again later, or check the network and its address in the settings", err)
}
