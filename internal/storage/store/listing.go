package store

import (
	"context"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// There are two ways to a page of the editions that have some words. Walking the
// list in its order is quick if many have them, and asking an index and sorting
// what it gives is quick if few do. The planner cannot tell which, as it takes
// conditions for independent, and a wrong guess reads the whole table. So each way
// is tried with a bound: a short walk, the index, and then the rest of the walk.
// Within a collection the same goes for every other condition.
var shortWalk = []int{250, 1250, longStride}

const (
	maxSorted  = 3000
	longStride = 2500
	// maxWalked is how many editions can be walked in the time it takes to sort maxSorted.
	maxWalked = 25_000
)

// A listing is editions in an order, from some place on.
type listing struct {
	EditionQuery
	byID, withoutNeed bool
	after             place
}

// A place is that of an edition in either order. The zero place is before the first.
type place struct {
	Time time.Time
	ID   edition.ID
}

// list returns the ids of the first n editions of a listing.
func (q queries) list(ctx context.Context, l listing, n int) (ids []edition.ID, err error) {
	strides, lookups := l.plan(n)
	weighed, walked := len(l.Match.Words) == 0, 0
	for len(ids) < n {
		var found step
		switch {
		case len(strides) == 0 && (n-len(ids))*walked < maxWalked*len(ids):
			strides = []int{longStride} // at this rate the page will soon be full
		case len(strides) == 0 && !weighed:
			strides, err = q.stridesWorth(ctx, l.Match)
			weighed = true
		case len(strides) > 0:
			found, err = q.walk(ctx, l, strides[0])
			walked, strides = walked+strides[0], strides[1:]
		case len(lookups) > 0:
			found, err = q.lookUp(ctx, l, lookups[0], n)
			lookups = lookups[1:]
		default:
			found, err = q.walk(ctx, l, longStride)
		}
		if ids = append(ids, found.IDs...); err != nil || found.Whole {
			break
		}
		if found.Last.ID != 0 {
			l.after = found.Last
		}
	}
	return ids[:min(n, len(ids))], err
}

// A lookup is a condition that an index answers.
type lookup struct{ sql, terms string }

// plan returns the strides of the short walk, and what to ask the indexes after it.
func (l listing) plan(n int) (strides []int, lookups []lookup) {
	strides = []int{n}
	if len(l.Match.Words) > 0 {
		strides = shortWalk
	} else if len(l.Match.Identifiers) > 0 {
		strides = nil // few editions share one
	}
	if l.Collection != 0 && (l.State != "" || l.Assignee != "" || l.NeedsPerson || l.Deleted) {
		// The sum keeps the planner from reading all the ids between the bounds.
		lookups = append(lookups, lookup{sql: l.conditions() + ` AND id + 0 BETWEEN ` + bound("min") + ` AND ` + bound("max")})
	}
	for _, terms := range indexQueries(l.Match) {
		// The subquery hides the words from the planner, which then always takes the index.
		lookups = append(lookups, lookup{`terms @@ (SELECT @lookup::tsquery)`, terms})
	}
	return strides, lookups
}

// stridesWorth returns a walk that costs about as much as asking the index would,
// which for common words is a great deal. The index reads every edition with the
// rarest word, and every one with a word that is only begun.
func (q queries) stridesWorth(ctx context.Context, m Match) ([]int, error) {
	const readPerWalked = 3
	counts, err := all(ctx, q, "statistics", pgx.RowTo[int], `
		SELECT coalesce(share * (SELECT reltuples FROM pg_class WHERE oid = 'editions'::regclass), 0)::bigint
		FROM unnest($1::text[]) WITH ORDINALITY AS words (word, place) LEFT JOIN (
			SELECT common.* FROM pg_stats, unnest(most_common_elems::text::text[], most_common_elem_freqs) AS common (word, share)
			WHERE schemaname = current_schema() AND tablename = 'editions' AND attname = 'terms'
		) AS common USING (word) ORDER BY place`, m.Words)
	if err != nil {
		return nil, err
	}
	read := slices.Min(counts)
	if m.LastIsPrefix() {
		read = max(read, counts[len(counts)-1])
	}
	return slices.Repeat([]int{longStride}, max(0, read)/readPerWalked/longStride), nil
}

// A step is what one query found, in order.
type step struct {
	IDs []edition.ID
	// Whole means that nothing more is to be found.
	Whole bool
	// Last is where a walk stopped.
	Last place
}

// walk looks at the next editions of a listing.
func (q queries) walk(ctx context.Context, l listing, stride int) (step, error) {
	type walked struct {
		ID        edition.ID
		UpdatedAt time.Time
		Fits      bool
		Last      bool
	}
	rows, err := all(ctx, q, "editions", pgx.RowToStructByName[walked], l.walkSQL(), replanned, l.args(stride))
	found := step{Whole: true}
	for _, row := range rows {
		if row.Fits {
			found.IDs = append(found.IDs, row.ID)
		}
		if row.Last {
			found.Whole, found.Last = false, place{row.UpdatedAt, row.ID}
		}
	}
	return found, err
}

// lookUp returns up to n editions from the index, or nothing if it has too many to sort.
func (q queries) lookUp(ctx context.Context, l listing, by lookup, n int) (step, error) {
	type looked struct {
		Count int
		IDs   []edition.ID
	}
	args := l.args(maxSorted)
	args["lookup"], args["wanted"] = by.terms, n
	found, err := one(ctx, q, "editions", pgx.RowToStructByName[looked], l.lookUpSQL(by), replanned, args)
	if found.Count == maxSorted {
		return step{}, err
	}
	return step{IDs: found.IDs, Whole: true}, err
}
