package workbench

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

const maxIdentifierLength = 1000

// Queue queues a job for an edition: to fetch one record, or to gather.
func (w *Workbench) Queue(ctx context.Context, job edition.Job) (edition.Job, error) {
	_, err := w.edit(ctx, job.Edition, job.RequestedBy, func(tx *store.Tx, _ *edition.Edition) (_ bool, err error) {
		job, err = w.queue(ctx, tx, job)
		return false, err
	})
	return job, err
}

func (w *Workbench) queue(ctx context.Context, tx *store.Tx, job edition.Job) (edition.Job, error) {
	if job.Kind == edition.Gather {
		// A second gather would only ask the same questions.
		jobs, err := tx.Jobs(ctx, job.Edition)
		if err != nil {
			return job, err
		}
		if at := slices.IndexFunc(jobs, func(j edition.Job) bool { return j.Kind == edition.Gather && !j.State.Ended() }); at >= 0 {
			return jobs[at], nil
		}
		return tx.AddJob(ctx, job)
	}
	if _, err := w.source(job.Source); err != nil {
		return job, err
	}
	job.Identifier, job.Query = strings.TrimSpace(job.Identifier), edition.NameFrom(job.Query)
	if job.Identifier == "" || len(job.Identifier) > maxIdentifierLength || strings.ContainsFunc(job.Identifier, unicode.IsControl) {
		return job, fault.Invalid("Give the identifier of one record, such as an OCLC number.")
	}
	return tx.AddJob(ctx, job)
}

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
	run := w.fetch
	if job.Kind == edition.Gather {
		run = w.gather
	}
	if job, err = run(ctx, job); err == nil {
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
		return job, fault.Conflict("This job is still at work. Wait for it, or cancel it.")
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
