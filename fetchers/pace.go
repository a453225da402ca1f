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

// maxPause bounds the effect of a Retry-After, lest a mistaken one close a source until a restart.
const maxPause = time.Hour

// Turns shares each source's rate among several processes.
type Turns interface {
	// TakeTurn books the next turn at a source, whose turns are a gap apart, and
	// says how far off it is. It books none that is further off than within.
	TakeTurn(ctx context.Context, source string, gap, within time.Duration) (wait time.Duration, booked bool, err error)
}

// A pace is how often one source may be asked by this process.
type pace struct {
	limiter *rate.Limiter

	mu     sync.Mutex
	resume time.Time // the end of the pause that the source has asked for
}

func newPace(perSecond rate.Limit) *pace {
	return &pace{limiter: rate.NewLimiter(perSecond, burst)}
}

// pause holds back every look-up, not only the one that was told to wait.
func (p *pace) pause(length time.Duration) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if resume := time.Now().Add(min(length, maxPause)); resume.After(p.resume) {
		p.resume = resume
	}
}

func (p *pace) pauseLeft() time.Duration {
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
	pause := c.pace.pauseLeft()
	if pause > c.timeLeft(ctx) {
		return &StatusError{Code: http.StatusTooManyRequests, RetryAfter: pause}
	}
	if err := Sleep(ctx, pause); err != nil {
		return err
	}
	if c.pace.limiter.Wait(ctx) != nil {
		return cmp.Or(ctx.Err(), errNoTurn)
	}
	return c.awaitTurn(ctx)
}

// awaitTurn waits for the other processes. When turns cannot be booked at all, this
// one's own limit is all there is: that is no failure of the source.
func (c *Client) awaitTurn(ctx context.Context) error {
	if c.options.Turns == nil {
		return nil
	}
	gap := time.Duration(float64(time.Second) / float64(c.pace.limiter.Limit()))
	// A request may go this far ahead of its turn, which is what allows a burst.
	lead := (burst - 1) * gap
	wait, booked, err := c.options.Turns.TakeTurn(ctx, c.source, gap, c.timeLeft(ctx)+lead)
	switch {
	case err != nil:
		return ctx.Err()
	case !booked:
		return errNoTurn
	}
	return Sleep(ctx, wait-lead)
}

// Sleep waits for so long, unless the context ends first.
func Sleep(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
