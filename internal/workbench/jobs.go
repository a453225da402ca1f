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
	if err := w.store.SaveJob(ctx, job); err != nil {
		return err
	}
	if job, err = w.fetch(ctx, job); err != nil {
		return err
	}
	return w.store.SaveJob(ctx, job)
}

// AbandonJob ends a job that marcgrid itself could not carry out.
func (w *Workbench) AbandonJob(ctx context.Context, id edition.ID) error {
	job, err := w.store.Job(ctx, id)
	if err != nil || job.State.Ended() {
		return err
	}
	return w.store.SaveJob(ctx, job.End(edition.JobFailed, "marcgrid could not finish this; the server's log says why. Try again."))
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
		job, err = w.queueFetch(ctx, tx, job.Edition, job.Source, job.Identifier, by)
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
