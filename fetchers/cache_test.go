package fetchers_test

import (
	"context"
	"fmt"
	"net/http"
	"sync/atomic"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
)

func TestCacheKeepsOnlyGoodReplies(t *testing.T) {
	var asked atomic.Int32
	address := fetchertest.Serve(t, func(w http.ResponseWriter, r *http.Request) {
		asked.Add(1)
		fmt.Fprint(w, map[string]string{"/record": "<record/>", "/trouble": `{"error": "busy"}`}[r.URL.Path])
	})
	client := fetchertest.Client().For("source", 1000)
	for i, step := range []struct {
		ctx  context.Context
		path string
		want int32
	}{
		{t.Context(), "/record", 1}, {t.Context(), "/record", 1}, {fetchers.Fresh(t.Context()), "/record", 2},
		{t.Context(), "/trouble", 3}, {t.Context(), "/trouble", 4},
	} {
		if _, err := client.Get(step.ctx, address+step.path, nil); err != nil || asked.Load() != step.want {
			t.Errorf("step %d: %d requests, %v", i, asked.Load(), err)
		}
	}
}

func TestRateLimitIsEachSourcesOwn(t *testing.T) {
	shared := fetchertest.Client()
	slow, other := shared.For("slow", 0.001), shared.For("other", 0.001)
	ctx, cancel := shared.WithPatience(t.Context())
	defer cancel()
	allowed := 0
	for allowed < 100 && slow.Wait(ctx) == nil {
		allowed++
	}
	if err := other.Wait(ctx); allowed != 5 || err != nil {
		t.Errorf("%d requests were allowed; the other source got %v", allowed, err)
	}
}
