package store

import (
	"context"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// JobArgs is what River holds of a job. The rest is in our own table, which
// River does not prune.
type JobArgs struct {
	Job edition.ID `json:"job"`
}

// Kind names the job to River.
func (JobArgs) Kind() string { return "fetch" }

const jobColumns = `id, edition_id, source, identifier, state, code, message, requested_by, kind, query`

// incomplete is the stored state of a job that is done, though a source failed.
// Unlike done, it stays on the page until it is dismissed.
const incomplete edition.JobState = "incomplete"

type jobRow struct {
	ID, EditionID                                   edition.ID
	Source, Identifier, Message, RequestedBy, Query string
	State                                           edition.JobState
	Code                                            edition.JobCode
	Kind                                            edition.JobKind
}

var scanJob = scanAs(func(r jobRow) edition.Job {
	j := edition.Job{
		ID: r.ID, Edition: r.EditionID, Source: r.Source, Identifier: r.Identifier,
		State: r.State, Code: r.Code, Message: r.Message, RequestedBy: r.RequestedBy, Kind: r.Kind, Query: r.Query,
	}
	if j.State == incomplete {
		j.State, j.Incomplete = edition.JobDone, true
	}
	return j
})

// AddJob stores a job and queues it. A new gather dismisses the finished ones.
func (t *Tx) AddJob(ctx context.Context, j edition.Job) (edition.Job, error) {
	j, err := one(ctx, t.queries, "job", scanJob, `
		WITH outdated AS (
			UPDATE jobs SET dismissed = true
			WHERE edition_id = $1 AND kind = $6 AND kind = 'gather' AND state NOT IN ('queued', 'running')
		)
		INSERT INTO jobs (edition_id, source, identifier, state, requested_by, kind, query) VALUES ($1, $2, $3, $4, $5, $6, $7)
		RETURNING `+jobColumns, j.Edition, j.Source, j.Identifier, edition.JobQueued, j.RequestedBy, j.Kind, j.Query)
	if err != nil {
		return j, err
	}
	if _, err := t.river.InsertTx(ctx, t.tx, JobArgs{Job: j.ID}, nil); err != nil {
		return j, fmt.Errorf("queue job %s: %w", j.ID, err)
	}
	return j, nil
}

// Job returns a job.
func (q queries) Job(ctx context.Context, id edition.ID) (edition.Job, error) {
	return one(ctx, q, "job", scanJob, `SELECT `+jobColumns+` FROM jobs WHERE id = $1`, id)
}

// Jobs returns the jobs that an edition's page shows, the oldest first. One that
// succeeded is left out after a minute, as its record is in the grid.
func (q queries) Jobs(ctx context.Context, id edition.ID) ([]edition.Job, error) {
	return all(ctx, q, "jobs", scanJob, `
		SELECT `+jobColumns+` FROM jobs
		WHERE edition_id = $1 AND NOT dismissed AND (state <> 'done' OR updated_at > now() - interval '1 minute')
		ORDER BY id`, id)
}

// SaveJob stores a job's state, code and message, and reports whether it did. It does
// not if the job has ended, for example because someone cancelled it.
func (q queries) SaveJob(ctx context.Context, j edition.Job) (bool, error) {
	if j.Incomplete {
		j.State = incomplete
	}
	saved, err := q.db.Exec(ctx, `
		UPDATE jobs SET state = $3, code = $4, message = $5, updated_at = now()
		WHERE edition_id = $1 AND id = $2 AND state IN ('queued', 'running')`, j.Edition, j.ID, j.State, j.Code, j.Message)
	if err != nil {
		return false, fmt.Errorf("save job %s: %w", j.ID, err)
	}
	return saved.RowsAffected() > 0, nil
}

// DismissJob takes a job off its edition's page.
func (q queries) DismissJob(ctx context.Context, j edition.Job) error {
	return q.exec(ctx, "dismiss a job", `UPDATE jobs SET dismissed = true WHERE edition_id = $1 AND id = $2`, j.Edition, j.ID)
}
