package worker

import (
	"context"
	"errors"
	"log/slog"
	"os"
	"strings"
	"testing"

	"github.com/riverqueue/river/rivertype"

	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// runOne starts a runner that logs warnings, as the server's does, and queues one job for it.
func runOne(t *testing.T, log *strings.Builder, run func(context.Context, store.JobArgs) error) (*Runner, int64) {
	t.Parallel()
	s, err := store.Open(t.Context(), pgtest.URL(t), "")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Close)
	warnings := slog.New(slog.NewTextHandler(log, &slog.HandlerOptions{Level: slog.LevelWarn}))
	r, err := start(t.Context(), s, warnings, &worker[store.JobArgs]{run: run})
	if err != nil {
		t.Fatal(err)
	}
	queued, err := r.client.Insert(t.Context(), store.JobArgs{Job: 7}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r, queued.Job.ID
}

func TestTheLogSaysWhyAJobFailed(t *testing.T) {
	var log strings.Builder
	began := make(chan bool, maxAttempts)
	r, _ := runOne(t, &log, func(context.Context, store.JobArgs) error {
		began <- true
		return errors.New("the shelf fell")
	})
	<-began
	if err := r.Stop(t.Context()); err != nil || !strings.Contains(log.String(), "the shelf fell") {
		t.Errorf("stopped with %v, having logged %q", err, &log)
	}
}

func TestStopPutsBackAJobThatOutlastsIt(t *testing.T) {
	var log strings.Builder
	drain, timeIsUp := context.WithCancel(t.Context())
	r, id := runOne(t, &log, func(ctx context.Context, _ store.JobArgs) error {
		timeIsUp()
		<-ctx.Done()
		return ctx.Err()
	})
	<-drain.Done()
	if err := r.Stop(drain); err != nil {
		t.Fatal(err)
	}
	job, err := r.client.JobGet(t.Context(), id)
	if err != nil || job.State != rivertype.JobStateAvailable || job.Attempt != 0 {
		t.Errorf("got %+v, %v; want it available, with no attempt spent", job, err)
	}
}
