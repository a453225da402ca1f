package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

// River cannot tell a dead server from a slow job until the job times out. So
// attempted_at serves as a lease, which the job's server renews.
// Both statements skip locked rows, so that they cannot deadlock with River.

// RenewLeases notes that jobs, given by River's ids, are still being worked on.
func (s *Store) RenewLeases(ctx context.Context, ids []int64) error {
	return queries{db: classifyingPool{s.direct}}.exec(ctx, "renew the leases of jobs", `
		UPDATE river_job SET attempted_at = now()
		WHERE id IN (SELECT id FROM river_job WHERE id = ANY($1) AND state = 'running' FOR UPDATE SKIP LOCKED)`, ids)
}

// ReclaimJobs puts back in the queue the running jobs whose leases have not been
// renewed within a term, and returns River's ids for them.
func (s *Store) ReclaimJobs(ctx context.Context, term time.Duration) ([]int64, error) {
	return all(ctx, queries{db: classifyingPool{s.direct}}, "lapsed jobs", pgx.RowTo[int64], `
		UPDATE river_job SET state = 'available'
		WHERE id IN (SELECT id FROM river_job WHERE state = 'running' AND attempted_at < now() - $1::interval FOR UPDATE SKIP LOCKED)
		RETURNING id`, term)
}
