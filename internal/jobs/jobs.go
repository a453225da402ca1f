// Package jobs runs the workbench's background work on River.
package jobs

import (
	"context"
	"fmt"
	"log/slog"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"

	"github.com/marcgrid/marcgrid/internal/store"
	"github.com/marcgrid/marcgrid/internal/workbench"
)

const (
	// Jobs mostly wait for other people's servers, so many can run at once.
	maxWorkers = 32
	// Few rows of a batch run at once, which leaves people their share of each source's rate.
	batchWorkers = 4
	// A source's failure ends a job; attempts are for our own, such as a lost database.
	maxAttempts = 5
	jobTimeout  = workbench.GatherTimeout + 15*time.Second
)

// A Runner takes jobs from the queue. Any number may share one database.
type Runner struct {
	client *river.Client[pgx.Tx]
}

// Start begins to run jobs.
func Start(ctx context.Context, s *store.Store, bench *workbench.Workbench, log *slog.Logger) (*Runner, error) {
	workers := river.NewWorkers()
	river.AddWorker(workers, &worker{bench: bench})
	river.AddWorker(workers, &rowWorker{bench: bench})
	client, err := river.NewClient(riverpgxv5.New(s.Pool()), &river.Config{
		Queues:        map[string]river.QueueConfig{river.QueueDefault: {MaxWorkers: maxWorkers}, store.BatchQueue: {MaxWorkers: batchWorkers}},
		FetchCooldown: 5 * time.Millisecond,
		Workers:       workers,
		JobTimeout:    jobTimeout,
		// A job still running after its time-out was on a server that died.
		RescueStuckJobsAfter: jobTimeout + 5*time.Second,
		Logger:               log,
	})
	if err == nil {
		// Stop ends the jobs, and lets them finish; the context must not cut them short.
		err = client.Start(context.WithoutCancel(ctx))
	}
	if err != nil {
		return nil, fmt.Errorf("start the job queue: %w", err)
	}
	return &Runner{client: client}, nil
}

// Stop waits for the running jobs until ctx ends, then puts them back in the queue.
func (r *Runner) Stop(ctx context.Context) error {
	if r.client.Stop(ctx) == nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
	defer cancel()
	return r.client.StopAndCancel(ctx)
}

type worker struct {
	river.WorkerDefaults[store.JobArgs]
	bench *workbench.Workbench
}

func (w *worker) Work(ctx context.Context, job *river.Job[store.JobArgs]) error {
	if job.Attempt > maxAttempts {
		return w.bench.AbandonJob(ctx, job.Args.Job)
	}
	return w.bench.RunJob(ctx, job.Args.Job)
}

// NextRetry keeps River's growing pauses from leaving someone waiting for minutes.
func (w *worker) NextRetry(*river.Job[store.JobArgs]) time.Time {
	return time.Now().Add(2 * time.Second)
}

type rowWorker struct {
	river.WorkerDefaults[store.RowArgs]
	bench *workbench.Workbench
}

func (w *rowWorker) Work(ctx context.Context, job *river.Job[store.RowArgs]) error {
	if job.Attempt > maxAttempts {
		return w.bench.AbandonRow(ctx, job.Args.Collection, job.Args.Number)
	}
	return w.bench.RunRow(ctx, job.Args.Collection, job.Args.Number)
}
