package fetchers_test

import (
	"context"
	"io"
	"net/http"
	"testing"
	"testing/synctest"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
)

// nextTurn is how things stand with the other processes.
type nextTurn struct {
	in  time.Duration
	err error
}

func (n nextTurn) TakeTurn(_ context.Context, _ string, _, within time.Duration) (time.Duration, bool, error) {
	return n.in, n.err == nil && n.in <= within, n.err
}

func TestRequestsWaitForTheirSharedTurn(t *testing.T) {
	for name, c := range map[string]struct {
		turn   nextTurn
		wait   time.Duration
		status int
	}{
		"within the burst": {turn: nextTurn{in: 4 * time.Second}},
		"behind others":    {turn: nextTurn{in: 10 * time.Second}, wait: 6 * time.Second},
		"beyond patience":  {turn: nextTurn{in: time.Hour}, status: http.StatusTooManyRequests},
		"not to be had":    {turn: nextTurn{err: io.ErrUnexpectedEOF}},
	} {
		synctest.Test(t, func(t *testing.T) {
			began := time.Now()
			err := fetchers.NewClient(fetchers.ClientOptions{Turns: c.turn}).For("loc", 1).Wait(t.Context())
			if time.Since(began) != c.wait || fetchers.Status(err) != c.status || (err == nil) != (c.status == 0) {
				t.Errorf("%s: waited %s, error %v", name, time.Since(began), err)
			}
		})
	}
}
