package fetchers

import (
	"cmp"
	"context"
	"net/http"
	"time"
)

// burst is how many requests a source gets at once after a pause, which is enough for one look-up.
const burst = 5

// Turns shares each source's rate among several processes.
type Turns interface {
	// TakeTurn books the next turn at a source, whose turns are a gap apart, and
	// says how far off it is. It books none that is further off than within.
	TakeTurn(ctx context.Context, source string, gap, within time.Duration) (wait time.Duration, booked bool, err error)
}

// Wait returns when the source may be asked again. Requests over HTTP call it
// themselves; a source with a protocol of its own calls it before it dials.
func (c *Client) Wait(ctx context.Context) error {
	if c.options.Offline {
		return ErrOffline
	}
	if c.limiter.Wait(ctx) != nil || !c.awaitTurn(ctx) {
		return cmp.Or[error](ctx.Err(), &StatusError{Code: http.StatusTooManyRequests})
	}
	return nil
}

// awaitTurn reports whether a turn came in time. When none can be booked, the
// process's own limit is all there is: that is no failure of the source.
func (c *Client) awaitTurn(ctx context.Context) bool {
	if c.options.Turns == nil || c.source == "" {
		return true
	}
	gap := time.Duration(float64(time.Second) / float64(c.limiter.Limit()))
	// A request may go this far ahead of its turn, which is what allows a burst.
	lead := (burst - 1) * gap
	patience := c.options.Patience
	if deadline, ok := ctx.Deadline(); ok {
		patience = time.Until(deadline)
	}
	wait, booked, err := c.options.Turns.TakeTurn(ctx, c.source, gap, patience+lead)
	if !booked {
		return err != nil && ctx.Err() == nil
	}
	select {
	case <-time.After(wait - lead):
		return true
	case <-ctx.Done():
		return false
	}
}
