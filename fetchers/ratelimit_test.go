package fetchers_test

import (
	"context"
	"io"
	"net/http"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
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
		turn    nextTurn
		wait    time.Duration
		refused bool
	}{
		"within the burst": {turn: nextTurn{in: 4 * time.Second}},
		"behind others":    {turn: nextTurn{in: 10 * time.Second}, wait: 6 * time.Second},
		"beyond timeout":   {turn: nextTurn{in: time.Hour}, refused: true},
		"not to be had":    {turn: nextTurn{err: io.ErrUnexpectedEOF}},
	} {
		synctest.Test(t, func(t *testing.T) {
			began := time.Now()
			err := fetchers.NewClient(fetchers.ClientOptions{Turns: c.turn}).For("loc", 1).Wait(t.Context())
			if time.Since(began) != c.wait || (err != nil) != c.refused {
				t.Errorf("%s: waited %s, error %v", name, time.Since(began), err)
			}
		})
	}
}

func TestRateIsEachSourcesOwn(t *testing.T) {
	shared := fetchertest.Client()
	slow, other := shared.For("slow", 0.001), shared.For("other", 0.001)
	ctx, cancel := shared.WithTimeout(t.Context())
	defer cancel()
	allowed := 0
	for allowed < 100 && slow.Wait(ctx) == nil {
		allowed++
	}
	if err := other.Wait(ctx); allowed != 5 || err != nil {
		t.Errorf("%d requests were allowed; the other source got %v", allowed, err)
	}
}

func TestRetriesCountTowardsTheRate(t *testing.T) {
	var calls atomic.Int32
	address := fetchertest.Serve(t, func(w http.ResponseWriter, _ *http.Request) {
		calls.Add(1)
		w.WriteHeader(http.StatusBadGateway)
	})
	client := fetchertest.Client().For("slow", 0.001)
	_, err := get(t.Context(), client, address, nil)
	fetchertest.WantError(t, err, "keeps failing", false)
	_, err = get(t.Context(), client, address, nil)
	fetchertest.WantError(t, err, "more look-ups waiting than its rate allows", false)
	if calls.Load() != 5 {
		t.Errorf("%d requests; want one burst", calls.Load())
	}
}

func TestRetryAfterHoldsForEveryLookUpOfASource(t *testing.T) {
	var calls atomic.Int32
	address := fetchertest.Serve(t, func(w http.ResponseWriter, _ *http.Request) {
		if calls.Add(1) == 1 {
			w.Header().Set("Retry-After", "3000")
			w.WriteHeader(http.StatusTooManyRequests)
		}
	})
	shared := fetchertest.Client()
	busy := shared.For("busy", 1000)
	for _, path := range []string{"/1", "/2"} {
		_, err := get(t.Context(), busy, address+path, nil)
		fetchertest.WantError(t, err, "is busy; try again in", false)
	}
	if _, err := get(t.Context(), shared.For("other", 1000), address, nil); err != nil || calls.Load() != 2 {
		t.Errorf("another source got %v, after %d requests in all", err, calls.Load())
	}
}
