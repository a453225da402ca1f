package fetchers_test

import (
	"cmp"
	"context"
	"io"
	"testing"
	"testing/synctest"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
)

func TestCacheKeepsOnlyWhatWasRead(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		shared := fetchertest.Client()
		ours, theirs, fresh := shared.For("ours", 1), shared.For("theirs", 1), fetchers.Fresh(t.Context())
		for _, step := range []struct {
			name, question string
			ctx            context.Context
			client         *fetchers.Client
			after          time.Duration
			reading        error
			known          bool
		}{
			{name: "unreadable", reading: io.ErrUnexpectedEOF},
			{name: "doubtful", reading: fetchers.ErrDoNotKeep},
			{name: "good"},
			{name: "again", after: 9 * time.Minute, known: true},
			{name: "another question", question: "?"},
			{name: "another source", client: theirs},
			{name: "too old", after: 2 * time.Minute},
			{name: "wanted fresh", ctx: fresh},
		} {
			time.Sleep(step.after)
			known := true
			ask := func() ([]byte, error) {
				known = false
				return []byte("reply"), nil
			}
			got, err := fetchers.Cached(cmp.Or(step.ctx, t.Context()), cmp.Or(step.client, ours), step.question, ask,
				func(reply []byte) (string, error) { return string(reply), step.reading })
			if got != "reply" || known != step.known || (err != nil) != (step.name == "unreadable") {
				t.Errorf("%s: got %q, %v; from the cache: %v", step.name, got, err, known)
			}
		}
	})
}

func TestFullCacheDropsTheOldest(t *testing.T) {
	client, reply, asked := fetchertest.Client(), make([]byte, 12<<20), ""
	for _, question := range []string{"a", "b", "c", "b", "c", "a"} {
		ask := func() ([]byte, error) {
			asked += question
			return reply, nil
		}
		if _, err := fetchers.Cached(t.Context(), client, question, ask, func([]byte) (any, error) { return nil, nil }); err != nil {
			t.Fatal(err)
		}
	}
	if asked != "abca" {
		t.Errorf("asked %s", asked)
	}
}
