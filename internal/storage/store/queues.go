package store

import (
	"context"

	"github.com/jackc/pgx/v5"
)

// A QueueDepth counts the unfinished jobs of one queue.
type QueueDepth struct {
	Queue            string
	Waiting, Running int64
}

// QueueDepths lists the queues that have jobs or that a server works on.
func (q queries) QueueDepths(ctx context.Context) ([]QueueDepth, error) {
	return all(ctx, q, "the queues", pgx.RowToStructByName[QueueDepth], `
		SELECT queue, count(*) FILTER (WHERE state <> 'running') AS waiting, count(*) FILTER (WHERE state = 'running') AS running
		FROM (
			SELECT queue, state FROM river_job WHERE state IN ('available', 'pending', 'retryable', 'running', 'scheduled')
			UNION ALL SELECT name, NULL FROM river_queue
		) AS jobs GROUP BY queue`)
}
