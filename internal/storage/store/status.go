package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

// A SourceStatus says when a source last answered, and when it last failed.
type SourceStatus struct {
	Source      string
	LastSuccess *time.Time
	LastFailure *time.Time
	Failure     string
}

// SourceStatuses returns the status of each source that has been asked anything.
func (q queries) SourceStatuses(ctx context.Context) ([]SourceStatus, error) {
	return all(ctx, q, "the status of sources", pgx.RowToStructByName[SourceStatus], `SELECT source, last_success, last_failure, failure FROM source_status`)
}

// NoteSuccess notes that a source has answered. It writes at most once in a few seconds.
func (q queries) NoteSuccess(ctx context.Context, source string) error {
	return q.exec(ctx, "note a source's status", `
		INSERT INTO source_status (source, last_success)
		SELECT $1, now() WHERE NOT EXISTS (
			SELECT FROM source_status WHERE source = $1 AND last_success > greatest(last_failure, now() - interval '5 seconds'))
		ON CONFLICT (source) DO UPDATE SET last_success = now()`, source)
}

// NoteFailure notes that a source has failed.
func (q queries) NoteFailure(ctx context.Context, source, failure string) error {
	return q.exec(ctx, "note a source's status", `
		INSERT INTO source_status (source, last_failure, failure) VALUES ($1, now(), $2)
		ON CONFLICT (source) DO UPDATE SET last_failure = now(), failure = $2`, source, failure)
}
