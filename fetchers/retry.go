package fetchers

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"time"

	"github.com/hashicorp/go-retryablehttp"
)

const maxRetries = 3

// withRetries makes a request until it succeeds or another attempt would be in
// vain. Each attempt waits for its turn, as the first has.
func (c *Client) withRetries(req *http.Request) (*http.Response, error) {
	retrying := retryablehttp.Client{
		HTTPClient:   c.attempts,
		RetryMax:     maxRetries,
		RetryWaitMin: c.options.RetryWait,
		RetryWaitMax: c.options.Timeout,
		Backoff:      retryablehttp.DefaultBackoff,
		CheckRetry:   c.shouldRetry,
		PrepareRetry: func(req *http.Request) error { return c.Wait(req.Context()) },
		ErrorHandler: retryablehttp.PassthroughErrorHandler,
	}
	repeatable, err := retryablehttp.FromRequest(req)
	if err != nil {
		return nil, err
	}
	resp, err := retrying.Do(repeatable)
	if err != nil {
		return nil, err // the library may return both, which a RoundTripper must not
	}
	return resp, nil
}

// shouldRetry gives up at once on a service that asks for more time than is
// left, so that the person hears how long to wait instead of waiting in vain.
func (c *Client) shouldRetry(ctx context.Context, resp *http.Response, err error) (bool, error) {
	if errors.Is(err, errTooLarge) || errors.Is(err, errRedirect) {
		return false, err
	}
	if err == nil {
		if wait := retryAfter(resp); wait > 0 {
			c.pace.pause(wait)
			return wait <= c.timeLeft(ctx), nil
		}
		// Clients of WorldCat treat 413 as a passing refusal, like 429.
		if resp.StatusCode == http.StatusRequestEntityTooLarge {
			return true, nil
		}
	}
	return retryablehttp.DefaultRetryPolicy(ctx, resp, err)
}

// retryAfter returns the wait that a reply asks for, or 0. A back-off with no
// pause of its own is the library's reading of that header, in both its forms.
func retryAfter(resp *http.Response) time.Duration {
	return retryablehttp.DefaultBackoff(0, 0, 0, resp)
}

// buffered reads each reply to its end within the attempt, so that one which
// stalls or breaks off is retried like one that never began.
type buffered struct {
	next  http.RoundTripper
	limit int64
}

func (b buffered) RoundTrip(req *http.Request) (*http.Response, error) {
	resp, err := b.next.RoundTrip(req)
	if err != nil {
		return nil, err
	}
	defer resp.Body.Close()
	body, err := io.ReadAll(io.LimitReader(resp.Body, b.limit+1))
	if err != nil {
		return nil, err
	}
	if int64(len(body)) > b.limit {
		return nil, errTooLarge
	}
	resp.Body = io.NopCloser(bytes.NewReader(body))
	return resp, nil
}
