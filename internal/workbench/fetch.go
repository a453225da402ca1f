package workbench

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/store"
)

// fetchTimeout is the longest that a source may take, retries included, as
// someone is waiting.
const fetchTimeout = 25 * time.Second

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
		if at := slices.IndexFunc(jobs, func(j edition.Job) bool { return j.Kind == edition.Gather && !j.State.Ended() }); at >= 0 {
			return jobs[at], nil
		} else if err != nil {
			return job, err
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

// fetch does the work of a job and returns it as it ended. An error is our own
// trouble, not the source's, and the job should be run again.
func (w *Workbench) fetch(ctx context.Context, job edition.Job) (edition.Job, error) {
	record, err := w.wanted(ctx, job)
	message := "Attached " + record.Label + " " + record.Identifier + "."
	if err == nil {
		_, err = w.edit(ctx, job.Edition, job.RequestedBy, func(tx *store.Tx, e *edition.Edition) (bool, error) {
			_, known, err := attach(ctx, tx, e, []edition.SourceRecord{record}, job.RequestedBy)
			if len(known) > 0 {
				message = known[0]
			}
			return len(known) == 0, err
		})
	}
	_, failed := errors.AsType[sourceFailure](err)
	_, refused := errors.AsType[*fault.Error](err)
	switch {
	case errors.Is(err, fetchers.ErrNotFound):
		return job.End(edition.JobNotFound, err.Error()), nil
	case failed || refused:
		return job.End(edition.JobFailed, err.Error()), nil
	}
	return job.End(edition.JobDone, message), err
}

// wanted gets a job's record. Not every source can be asked again for a hit by
// its identifier, so a hit is taken from its search.
func (w *Workbench) wanted(ctx context.Context, job edition.Job) (edition.SourceRecord, error) {
	source, err := w.source(job.Source)
	if err != nil {
		return edition.SourceRecord{}, err
	}
	ctx, cancel := context.WithTimeout(ctx, fetchTimeout)
	defer cancel()
	if job.Query != "" {
		hits, err := w.searchSource(ctx, source, fetchers.Query{Words: job.Query, Limit: searchLimit})
		if at := slices.IndexFunc(hits, func(h fetchers.Hit) bool { return h.Identifier == job.Identifier }); at >= 0 {
			return w.recordOfHit(ctx, source, hits[at])
		} else if err != nil {
			return edition.SourceRecord{}, err
		}
	}
	return w.get(fetchers.Fresh(ctx), source, job.Identifier)
}

// gather does the work of a gather job, and keeps its progress where the page
// reads it. It stops when it finds that the job has been cancelled.
func (w *Workbench) gather(ctx context.Context, job edition.Job) (edition.Job, error) {
	e, err := w.store.Edition(ctx, job.Edition)
	if err != nil {
		return job, err
	}
	g := w.newGathering(e, job.RequestedBy)
	running, stop := context.WithCancel(ctx)
	defer stop()
	ended := make(chan error, 1)
	go func() { ended <- g.run(running) }()
	for tick := time.Tick(400 * time.Millisecond); ; {
		select {
		case err := <-ended:
			if running.Err() != nil {
				return job, ctx.Err()
			}
			return job.End(g.outcome(e.Sources > 0)), err
		case <-tick:
			job.Message = g.progress()
			if wanted, err := w.store.SaveJob(ctx, job); err == nil && !wanted {
				stop()
			}
		}
	}
}
