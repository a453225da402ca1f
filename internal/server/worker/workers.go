package worker

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/riverqueue/river"

	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/base/fault"
)

const (
	// A source's failure ends a job, and an outage only delays it. Attempts are for
	// the rest: our own errors, and a server that dies while running the job.
	maxAttempts = 5
	runTimeout  = gather.Timeout + 15*time.Second
)

// A worker does the jobs of one kind. Both of its functions are safe to call twice.
type worker[Args river.JobArgs] struct {
	river.WorkerDefaults[Args]
	leases       *leases
	run, abandon func(context.Context, Args) error
	// timeout bounds one try, if runTimeout will not do.
	timeout time.Duration
}

// A kind is a worker of any type of job.
type kind interface {
	addTo(*river.Workers, *leases)
}

func (w *worker[Args]) addTo(workers *river.Workers, held *leases) {
	w.leases = held
	river.AddWorker(workers, w)
}

// Work keeps the job and retries during an outage, as River would need the database to requeue it.
func (w *worker[Args]) Work(ctx context.Context, job *river.Job[Args]) error {
	defer w.leases.hold(job.ID)()
	for {
		err := w.try(ctx, job)
		if !fault.IsOutage(err) {
			return err
		}
		pause := time.Second
		if errors.Is(err, fault.ErrDiskFull) {
			pause = 10 * time.Second // each try gets far enough to ask the sources again
		}
		select {
		case <-time.After(pause):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func (w *worker[Args]) try(ctx context.Context, job *river.Job[Args]) error {
	ctx, cancel := context.WithTimeout(ctx, cmp.Or(w.timeout, runTimeout))
	defer cancel()
	if job.Attempt > maxAttempts {
		return w.abandon(ctx, job.Args)
	}
	return w.run(ctx, job.Args)
}

// Timeout turns off River's timeout, since an outage may be long; each try has its own.
// River then never rescues a stuck job, so the leases do that.
func (*worker[Args]) Timeout(*river.Job[Args]) time.Duration { return -1 }

// NextRetry keeps River's growing pauses from leaving someone waiting for minutes.
func (*worker[Args]) NextRetry(*river.Job[Args]) time.Time {
	return time.Now().Add(2 * time.Second)
}
