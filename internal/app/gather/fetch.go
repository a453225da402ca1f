package gather

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// fetchTimeout is the longest that a source may take, retries included, as
// someone is waiting.
const fetchTimeout = 25 * time.Second

// fetch does the work of a job and returns it as it ended. An error is a failure
// of marcgrid, not of the source, and the job should be run again.
func (svc *Service) fetch(ctx context.Context, job edition.Job) (edition.Job, error) {
	record, err := svc.recordOfJob(ctx, job)
	message := "Attached " + record.Label + " " + record.Identifier + "."
	if err == nil {
		record, err = svc.withOwner(ctx, record)
	}
	if err == nil {
		_, err = svc.editions.Edit(ctx, job.Edition, job.RequestedBy, func(l *editions.Locked) (_ bool, err error) {
			var attached editions.Attachment
			if svc.isTarget(record.Source) {
				attached, err = l.AttachHome(ctx, record, record.OurSystem)
			} else {
				attached, err = l.Attach(ctx, record)
			}
			if len(attached.Repeats) > 0 {
				message = attached.Repeats[0]
			}
			return attached.Changed(), err
		})
	}
	_, failed := errors.AsType[sourceError](err)
	switch {
	case errors.Is(err, fetchers.ErrNotFound):
		return job.End(edition.JobNotFound, err.Error()), nil
	case failed, errors.Is(err, fetchers.ErrNotTaken), fault.Is(err):
		return job.End(edition.JobFailed, err.Error()), nil
	}
	return job.End(edition.JobDone, message), err
}

// recordOfJob gets a job's record. Not every source can be asked again for a hit by
// its identifier, so a hit is taken from its search.
func (svc *Service) recordOfJob(ctx context.Context, job edition.Job) (edition.SourceRecord, error) {
	source, err := svc.source(job.Source)
	if err != nil {
		return edition.SourceRecord{}, err
	}
	ctx, cancel := context.WithTimeout(ctx, fetchTimeout)
	defer cancel()
	if job.Query != "" {
		hits, err := svc.searchSource(ctx, source, fetchers.Query{Words: job.Query, Limit: searchLimit})
		if at := slices.IndexFunc(hits, func(h fetchers.Hit) bool { return h.Identifier == job.Identifier }); at >= 0 {
			return svc.recordOfHit(ctx, source, hits[at])
		}
		if err != nil {
			return edition.SourceRecord{}, err
		}
	}
	return svc.get(fetchers.Fresh(ctx), source, job.Identifier)
}
