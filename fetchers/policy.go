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

const maxRedirects = 10

// shouldRetry gives up at once on a service that asks for more time than is
// left, so that the person hears how long to wait instead of waiting in vain.
func shouldRetry(ctx context.Context, resp *http.Response, err error) (bool, error) {
	if errors.Is(err, errTooLarge) || errors.Is(err, errRedirect) {
		return false, err
	}
	if err == nil {
		if deadline, ok := ctx.Deadline(); ok && retryAfter(resp) > max(0, time.Until(deadline)) {
			return false, nil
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

// guardRedirect keeps credentials at the origin they were meant for. net/http
// would pass them on to a subdomain, to another port, and from HTTPS to HTTP.
func guardRedirect(req *http.Request, via []*http.Request) error {
	if len(via) >= maxRedirects {
		return errRedirect
	}
	if origin := via[0].URL; req.URL.Scheme == origin.Scheme && req.URL.Host == origin.Host {
		return nil
	}
	if req.Method != http.MethodGet || leadsInside(req.Context(), systemResolver, via[0].URL.Hostname(), req.URL.Hostname()) {
		return errRedirect
	}
	for name := range req.Header {
		if name != "Accept" && name != "User-Agent" {
			req.Header.Del(name)
		}
	}
	return nil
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
