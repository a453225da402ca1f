package fetchers

import (
	"cmp"
	"context"
	"net/http"
	"sync"
	"time"

	"golang.org/x/time/rate"
)

// burst is how many requests a source gets at once after a pause, which is enough for one look-up.
const burst = 5

// maxPause caps a Retry-After, so that a mistaken one cannot block a source until a restart.
const maxPause = time.Hour

// Turns is a rate limiter that several processes share.
type Turns interface {
	// TakeTurn reserves the next free slot for a request to a source, and returns the wait
	// until it. Slots are gap apart. If the wait would be longer than within, nothing is
	// reserved and booked is false.
	TakeTurn(ctx context.Context, source string, gap, within time.Duration) (wait time.Duration, booked bool, err error)
}

// A rateLimit limits this process's requests to one source.
type rateLimit struct {
	limiter *rate.Limiter

	mu     sync.Mutex
	resume time.Time // the end of the pause that the source has asked for
}

func newRateLimit(perSecond rate.Limit) *rateLimit {
	return &rateLimit{limiter: rate.NewLimiter(perSecond, burst)}
}

// pause holds back every look-up, not only the one that was told to wait.
func (p *rateLimit) pause(length time.Duration) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if resume := time.Now().Add(min(length, maxPause)); resume.After(p.resume) {
		p.resume = resume
	}
}

func (p *rateLimit) pauseLeft() time.Duration {
	p.mu.Lock()
	defer p.mu.Unlock()
	return max(0, time.Until(p.resume))
}

// Wait returns when the source may be asked again, or fails at once if that would
// be too late. Requests over HTTP call it themselves; a source with a protocol of
// its own calls it before it dials.
func (c *Client) Wait(ctx context.Context) error {
	if c.options.Offline {
		return ErrOffline
	}
	pause := c.limit.pauseLeft()
	if pause > c.timeLeft(ctx) {
		return &StatusError{Code: http.StatusTooManyRequests, RetryAfter: pause}
	}
	if err := Sleep(ctx, pause); err != nil {
		return err
	}
	if c.limit.limiter.Wait(ctx) != nil {
		return cmp.Or(ctx.Err(), errRateLimited)
	}
	return c.waitForSharedLimit(ctx)
}

// waitForSharedLimit waits for a slot of the limiter that all processes share. If that
// limiter fails, the request goes ahead under this process's own limit.
func (c *Client) waitForSharedLimit(ctx context.Context) error {
	if c.options.Turns == nil {
		return nil
	}
	gap := time.Duration(float64(time.Second) / float64(c.limit.limiter.Limit()))
	// A request may start this long before its slot, which allows a burst.
	lead := (burst - 1) * gap
	wait, booked, err := c.options.Turns.TakeTurn(ctx, c.source, gap, c.timeLeft(ctx)+lead)
	switch {
	case err != nil:
		return ctx.Err()
	case !booked:
		return errRateLimited
	}
	return Sleep(ctx, wait-lead)
}

// Sleep waits for length, or until the context ends.
func Sleep(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
