package workbench

import (
	"context"
	"errors"
	"strings"
	"time"
	"unicode"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/store"
)

// FetchTimeout is the longest that a source may take, retries included, as
// someone is waiting.
const FetchTimeout = 25 * time.Second

const maxIdentifierLength = 1000

// Fetch queues a job that attaches one record from a source.
func (w *Workbench) Fetch(ctx context.Context, id edition.ID, source, identifier, by string) (job edition.Job, err error) {
	_, err = w.edit(ctx, id, by, func(tx *store.Tx, _ *edition.Edition) (_ bool, err error) {
		job, err = w.queueFetch(ctx, tx, id, source, identifier, by)
		return false, err
	})
	return job, err
}

func (w *Workbench) queueFetch(ctx context.Context, tx *store.Tx, id edition.ID, source, identifier, by string) (edition.Job, error) {
	if _, _, err := w.getter(source); err != nil {
		return edition.Job{}, err
	}
	identifier = strings.TrimSpace(identifier)
	if identifier == "" || len(identifier) > maxIdentifierLength || strings.ContainsFunc(identifier, unicode.IsControl) {
		return edition.Job{}, fault.Invalid("Give the identifier of one record, such as an OCLC number.")
	}
	return tx.AddJob(ctx, edition.Job{Edition: id, Source: source, Identifier: identifier, RequestedBy: by})
}

func (w *Workbench) getter(name string) (fetchers.Getter, fetchers.About, error) {
	source, err := w.source(name)
	if err != nil {
		return nil, fetchers.About{}, err
	}
	getter, ok := source.(fetchers.Getter)
	if !ok {
		return nil, fetchers.About{}, fault.Invalid("%s cannot be asked for a record by its identifier.", source.About().Label)
	}
	return getter, source.About(), nil
}

// fetch does the work of a job and returns it as it ended. An error is our own
// trouble, not the source's, and the job should be run again.
func (w *Workbench) fetch(ctx context.Context, job edition.Job) (edition.Job, error) {
	record, err := w.get(ctx, job.Source, job.Identifier)
	switch {
	case ctx.Err() != nil:
		return job, ctx.Err()
	case errors.Is(err, fetchers.ErrNotFound):
		return job.End(edition.JobNotFound, err.Error()), nil
	case err != nil:
		return job.End(edition.JobFailed, err.Error()), nil
	}
	message := "Attached " + record.Label + " " + record.Identifier + "."
	_, err = w.edit(ctx, job.Edition, job.RequestedBy, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		_, known, err := attach(ctx, tx, e, []edition.SourceRecord{record}, job.RequestedBy)
		if len(known) > 0 {
			message = known[0]
		}
		return len(known) == 0, err
	})
	if refusal, ok := errors.AsType[*fault.Error](err); ok {
		return job.End(edition.JobFailed, refusal.Message), nil
	}
	return job.End(edition.JobDone, message), err
}

func (w *Workbench) get(ctx context.Context, source, identifier string) (edition.SourceRecord, error) {
	getter, about, err := w.getter(source)
	if err != nil {
		return edition.SourceRecord{}, err
	}
	ctx, cancel := context.WithTimeout(ctx, FetchTimeout)
	defer cancel()
	got, err := getter.Get(ctx, identifier)
	return edition.SourceRecord{
		Source: about.Name, Label: about.Label, Identifier: got.Identifier, Link: got.Link, Named: got.Identifiers,
		Format: got.Format, Record: got.MARC, Original: got.Original, Warnings: got.Warnings,
	}, err
}
