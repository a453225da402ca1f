package store

import (
	"context"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/edition"
)

const (
	selectDoubts   = `SELECT low, high, verdict, score, is_answer, cause, lows, highs FROM duplicate_doubts d WHERE run = $1 `
	likeliestFirst = ` ORDER BY score DESC, low DESC, high DESC `
)

var scanDoubt = scanAs(doubtJSON.model)

// Doubts returns doubts of a run, the likeliest first, after a link unless that is zero.
func (q queries) Doubts(ctx context.Context, run edition.ID, after cluster.Link, limit int) ([]cluster.Doubt, error) {
	if after.High == 0 {
		after.Score = 2
	}
	return all(ctx, q, "doubts", scanDoubt, selectDoubts+`AND (score, low, high) < ($2, $3, $4)`+likeliestFirst+`LIMIT $5`, run, after.Score, after.Low, after.High, limit)
}

// Doubt returns the doubt about a pair, if there is one.
func (q queries) Doubt(ctx context.Context, run edition.ID, p cluster.Pair) (cluster.Doubt, bool, error) {
	return maybe(ctx, q, "doubt", scanDoubt, selectDoubts+`AND low = $2 AND high = $3`, run, p.Low, p.High)
}

// CountDoubts counts the doubts of a run.
func (q queries) CountDoubts(ctx context.Context, run edition.ID) (int, error) {
	return one(ctx, q, "doubts", pgx.RowTo[int], `SELECT count(*) FROM duplicate_doubts WHERE run = $1`, run)
}

// ClaimDoubt gives a person the doubt that they hold, or else the likeliest that shares no record
// with another's, for a term. It passes over some pairs. The run must be locked.
func (t *Tx) ClaimDoubt(ctx context.Context, run edition.ID, person string, skip []cluster.Pair, term time.Duration) (cluster.Doubt, bool, error) {
	const isFree = `AND (low, high) NOT IN (SELECT * FROM unnest($3::bigint[], $4::bigint[]))
		AND NOT (lows || highs) && ARRAY(SELECT unnest(records) FROM duplicate_claims WHERE run = $1 AND person <> $2 AND until > now()) `
	args := []any{run, person, convert(skip, func(p cluster.Pair) int { return p.Low }), convert(skip, func(p cluster.Pair) int { return p.High })}
	d, found, err := maybe(ctx, t.queries, "doubt", scanDoubt, selectDoubts+isFree+`AND (low, high) = (SELECT low, high FROM duplicate_claims WHERE run = $1 AND person = $2)`, args...)
	if err == nil && !found {
		d, found, err = maybe(ctx, t.queries, "doubt", scanDoubt, selectDoubts+isFree+likeliestFirst+`LIMIT 1`, args...)
	}
	if err != nil {
		return d, false, err
	}
	if !found {
		return d, false, t.ReleaseClaim(ctx, run, person)
	}
	return d, true, t.exec(ctx, "claim a doubt", `
		INSERT INTO duplicate_claims VALUES ($1, $2, $3, $4, $5, now() + $6::interval)
		ON CONFLICT (run, person) DO UPDATE SET low = $3, high = $4, records = $5, until = excluded.until`, run, person, d.Low, d.High, slices.Concat(d.Lows, d.Highs), term)
}

// ReleaseClaim lets others have the doubt that a person holds.
func (q queries) ReleaseClaim(ctx context.Context, run edition.ID, person string) error {
	return q.exec(ctx, "give up a doubt", `DELETE FROM duplicate_claims WHERE run = $1 AND person = $2`, run, person)
}

// Claimants says who holds each claimed doubt of a run.
func (q queries) Claimants(ctx context.Context, run edition.ID) (map[cluster.Pair]string, error) {
	type row struct {
		cluster.Pair
		Person string
	}
	people := map[cluster.Pair]string{}
	return people, each(ctx, q, "claims", func(r row) error {
		people[r.Pair] = r.Person
		return nil
	}, `SELECT low, high, person FROM duplicate_claims WHERE run = $1 AND until > now()`, run)
}
