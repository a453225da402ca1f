package gather

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

const maxIdentifierLength = 1000

// Queue queues a job for an edition: to fetch one record, or to gather.
func (svc *Service) Queue(ctx context.Context, job edition.Job) (edition.Job, error) {
	_, err := svc.editions.Edit(ctx, job.Edition, job.RequestedBy, func(l *editions.Locked) (_ bool, err error) {
		job, err = svc.queue(ctx, l.Tx, job)
		return false, err
	})
	return job, err
}

func (svc *Service) queue(ctx context.Context, tx *store.Tx, job edition.Job) (edition.Job, error) {
	if job.Kind == edition.Gather {
		// A second gather would only ask the same questions.
		jobs, err := tx.Jobs(ctx, job.Edition)
		if err != nil {
			return job, err
		}
		if at := slices.IndexFunc(jobs, func(j edition.Job) bool { return j.Kind == edition.Gather && !j.State.Ended() }); at >= 0 {
			return jobs[at], nil
		}
		return addJob(ctx, tx, job)
	}
	if _, err := svc.source(job.Source); err != nil {
		return job, err
	}
	job.Identifier, job.Query = strings.TrimSpace(job.Identifier), edition.NameFrom(job.Query)
	if job.Identifier == "" || len(job.Identifier) > maxIdentifierLength || strings.ContainsFunc(job.Identifier, unicode.IsControl) {
		return job, fault.Invalid("Give the identifier of one record, such as an OCLC number.")
	}
	return addJob(ctx, tx, job)
}

func addJob(ctx context.Context, tx *store.Tx, job edition.Job) (edition.Job, error) {
	job, err := tx.AddJob(ctx, job)
	if err != nil {
		return job, err
	}
	return job, tx.Notify(ctx, job.Edition)
}

// saveJob stores a job's state and notifies those who watch its edition. It reports
// false, and stores nothing, if the job had ended.
func (svc *Service) saveJob(ctx context.Context, job edition.Job) (bool, error) {
	saved, err := svc.store.SaveJob(ctx, job)
	if err != nil || !saved {
		return false, err
	}
	return true, svc.store.Notify(ctx, job.Edition)
}

// Job returns a job.
func (svc *Service) Job(ctx context.Context, id edition.ID) (edition.Job, error) {
	return svc.store.Job(ctx, id)
}

// Jobs returns the jobs to show on an edition's page.
func (svc *Service) Jobs(ctx context.Context, id edition.ID) ([]edition.Job, error) {
	if _, err := svc.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	return svc.store.Jobs(ctx, id)
}

// RunJob does a job's work. It is safe to run a job again, whether it was cut
// short or had ended.
func (svc *Service) RunJob(ctx context.Context, id edition.ID) error {
	job, err := svc.store.Job(ctx, id)
	if err != nil || job.State.Ended() {
		return err
	}
	job.State = edition.JobRunning
	if wanted, err := svc.saveJob(ctx, job); err != nil || !wanted {
		return err
	}
	run := svc.fetch
	if job.Kind == edition.Gather {
		run = svc.gather
	}
	if job, err = run(ctx, job); err == nil {
		_, err = svc.saveJob(ctx, job)
	}
	return err
}

// InternalFailure is what people are told of work that marcgrid itself could not finish.
const InternalFailure = "marcgrid could not finish this; the server's log says why. Try again."

// AbandonJob ends a job that marcgrid itself could not carry out.
func (svc *Service) AbandonJob(ctx context.Context, id edition.ID) error {
	return svc.endJob(ctx, id, func(job edition.Job) edition.Job { return job.End(edition.JobFailed, InternalFailure) })
}

// CancelJob stops a job. What it has attached so far stays.
func (svc *Service) CancelJob(ctx context.Context, id edition.ID, by string) error {
	return svc.endJob(ctx, id, func(job edition.Job) edition.Job { return job.Cancel(by) })
}

func (svc *Service) endJob(ctx context.Context, id edition.ID, end func(edition.Job) edition.Job) error {
	job, err := svc.gatheringJob(ctx, id)
	if err == nil {
		_, err = svc.saveJob(ctx, end(job))
	}
	return err
}

// gatheringJob refuses the job of a delivery, which only a cataloguer may stop or repeat.
func (svc *Service) gatheringJob(ctx context.Context, id edition.ID) (edition.Job, error) {
	job, err := svc.store.Job(ctx, id)
	if err == nil && job.Kind == edition.Deliver {
		err = fault.Conflict("This job is a delivery. A cataloguer can cancel it among the edition's deliveries, or send the edition again.")
	}
	return job, err
}

// RetryJob puts a new job in the place of one that has ended.
func (svc *Service) RetryJob(ctx context.Context, id edition.ID, by string) (edition.Job, error) {
	job, err := svc.gatheringJob(ctx, id)
	if err != nil {
		return job, err
	}
	if !job.State.Ended() {
		return job, fault.Conflict("This job is still at work. Wait for it, or cancel it.")
	}
	_, err = svc.editions.Edit(ctx, job.Edition, by, func(l *editions.Locked) (_ bool, err error) {
		if err := l.Tx.DismissJob(ctx, job); err != nil {
			return false, err
		}
		job.RequestedBy = by
		job, err = svc.queue(ctx, l.Tx, job)
		return false, err
	})
	return job, err
}

// DismissJob takes a job off its edition's page.
func (svc *Service) DismissJob(ctx context.Context, id edition.ID) error {
	job, err := svc.store.Job(ctx, id)
	if err != nil {
		return err
	}
	if err := svc.store.DismissJob(ctx, job); err != nil {
		return err
	}
	return svc.store.Notify(ctx, job.Edition)
}
