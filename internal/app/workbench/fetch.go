package workbench

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// fetchTimeout is the longest that a source may take, retries included, as
// someone is waiting.
const fetchTimeout = 25 * time.Second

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
	switch {
	case errors.Is(err, fetchers.ErrNotFound):
		return job.End(edition.JobNotFound, err.Error()), nil
	case failed, errors.Is(err, fetchers.ErrNotTaken), isFault(err):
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
		}
		if err != nil {
			return edition.SourceRecord{}, err
		}
	}
	return w.get(fetchers.Fresh(ctx), source, job.Identifier)
}
