package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

// Reserve books the next request to a source, whose requests are a gap apart, and
// returns how long to wait for it. It books nothing if the wait would exceed within.
// It uses the database's clock, so the servers' clocks need not agree.
func (q queries) Reserve(ctx context.Context, source string, gap, within time.Duration) (wait time.Duration, booked bool, err error) {
	wait, booked, err = maybe(ctx, q, "a source's next turn", pgx.RowTo[time.Duration], `
		INSERT INTO source_turns AS turns VALUES ($1, clock_timestamp() + $2::interval)
		ON CONFLICT (source) DO UPDATE SET next_at = greatest(turns.next_at, clock_timestamp()) + $2::interval
		WHERE turns.next_at <= clock_timestamp() + $3::interval
		RETURNING next_at - $2::interval - clock_timestamp()`, source, gap, within)
	return max(0, wait), booked, err
}
