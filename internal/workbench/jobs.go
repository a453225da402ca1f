package workbench

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/store"
)

// Job returns a job.
func (w *Workbench) Job(ctx context.Context, id edition.ID) (edition.Job, error) {
	return w.store.Job(ctx, id)
}

// Jobs returns the jobs to show on an edition's page.
func (w *Workbench) Jobs(ctx context.Context, id edition.ID) ([]edition.Job, error) {
	if _, err := w.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	return w.store.Jobs(ctx, id)
}

// RunJob does a job's work. It is safe to run a job again, whether it was cut
// short or had ended.
func (w *Workbench) RunJob(ctx context.Context, id edition.ID) error {
	job, err := w.store.Job(ctx, id)
	if err != nil || job.State.Ended() {
		return err
	}
	job.State = edition.JobRunning
	if wanted, err := w.store.SaveJob(ctx, job); err != nil || !wanted {
		return err
	}
	work := w.fetch
	if job.Kind == edition.Gather {
		work = w.gather
	}
	if job, err = work(ctx, job); err == nil {
		_, err = w.store.SaveJob(ctx, job)
	}
	return err
}

const ourFailure = "marcgrid could not finish this; the server's log says why. Try again."

// AbandonJob ends a job that marcgrid itself could not carry out.
func (w *Workbench) AbandonJob(ctx context.Context, id edition.ID) error {
	return w.endJob(ctx, id, edition.JobFailed, ourFailure)
}

// CancelJob stops a job. What it has attached so far stays.
func (w *Workbench) CancelJob(ctx context.Context, id edition.ID, by string) error {
	return w.endJob(ctx, id, edition.JobDone, "Cancelled by "+by+".")
}

func (w *Workbench) endJob(ctx context.Context, id edition.ID, state edition.JobState, message string) error {
	job, err := w.store.Job(ctx, id)
	if err == nil {
		_, err = w.store.SaveJob(ctx, job.End(state, message))
	}
	return err
}

// RetryJob puts a new job in the place of one that has ended.
func (w *Workbench) RetryJob(ctx context.Context, id edition.ID, by string) (edition.Job, error) {
	job, err := w.store.Job(ctx, id)
	if err != nil {
		return job, err
	}
	if !job.State.Ended() {
		return job, fault.Conflict("This job is still at work.")
	}
	_, err = w.edit(ctx, job.Edition, by, func(tx *store.Tx, _ *edition.Edition) (_ bool, err error) {
		if err := tx.DismissJob(ctx, job); err != nil {
			return false, err
		}
		job.RequestedBy = by
		job, err = w.queue(ctx, tx, job)
		return false, err
	})
	return job, err
}

// DismissJob takes a job off its edition's page.
func (w *Workbench) DismissJob(ctx context.Context, id edition.ID) error {
	job, err := w.store.Job(ctx, id)
	if err != nil {
		return err
	}
	return w.store.DismissJob(ctx, job)
}
