package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

// TakeTurn books the next turn at a source, whose turns are a gap apart, and says
// how far off it is. It books none that is further off than within. The clock is
// the database's, so that those of the servers need not agree.
func (q queries) TakeTurn(ctx context.Context, source string, gap, within time.Duration) (wait time.Duration, booked bool, err error) {
	wait, booked, err = maybe(ctx, q, "a source's next turn", pgx.RowTo[time.Duration], `
		INSERT INTO source_turns AS turns VALUES ($1, clock_timestamp() + $2::interval)
		ON CONFLICT (source) DO UPDATE SET next_at = greatest(turns.next_at, clock_timestamp()) + $2::interval
		WHERE turns.next_at <= clock_timestamp() + $3::interval
		RETURNING next_at - $2::interval - clock_timestamp()`, source, gap, within)
	return max(0, wait), booked, err
}
