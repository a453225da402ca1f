package store

import (
	"context"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// There are two ways to find a page of the editions that have some words. A walk
// reads editions in list order and tests each; it is quick if many match. A lookup
// asks an index and sorts the result; it is quick if few match. The planner cannot
// choose, because it assumes that conditions are independent, and a wrong choice
// reads the whole table. So each is tried with a limit: a short walk, the lookups,
// and then the rest of the walk. Within a collection, other filters work the same way.
//
// A stride is how many editions one query of a walk reads.
var shortWalk = []int{250, 1250, longStride}

const (
	maxSorted  = 3000
	longStride = 2500
	// maxWalked is how many editions can be walked in the time it takes to sort maxSorted.
	maxWalked = 25_000
)

// A listing is a query with its order and the cursor to continue from.
type listing struct {
	EditionQuery
	byID, withoutNeed bool
	after             cursor
}

// A cursor is the position of an edition in either order. The zero cursor is the start.
type cursor struct {
	Time time.Time
	ID   edition.ID
}

// list returns the ids of the first n editions of a listing.
func (q queries) list(ctx context.Context, l listing, n int) (ids []edition.ID, err error) {
	strides, lookups := l.plan(n)
	estimated, walked := len(l.Match.Words) == 0, 0
	for len(ids) < n {
		var found step
		switch {
		case len(strides) == 0 && (n-len(ids))*walked < maxWalked*len(ids):
			strides = []int{longStride} // at this rate the page will soon be full
		case len(strides) == 0 && !estimated:
			strides, err = q.stridesCostingALookup(ctx, l.Match)
			estimated = true
		case len(strides) > 0:
			found, err = q.walk(ctx, l, strides[0])
			walked, strides = walked+strides[0], strides[1:]
		case len(lookups) > 0:
			found, err = q.lookUp(ctx, l, lookups[0], n)
			lookups = lookups[1:]
		default:
			found, err = q.walk(ctx, l, longStride)
		}
		if ids = append(ids, found.IDs...); err != nil || found.Done {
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
	if l.Collection != 0 && (l.State != "" || l.Assignee != "" || l.NeedsPerson || l.ChangedSinceApproval || l.Deleted) {
		// "+ 0" keeps the planner from reading all the ids between the bounds.
		lookups = append(lookups, lookup{sql: l.conditions() + ` AND id + 0 BETWEEN ` + bound("min") + ` AND ` + bound("max")})
	}
	for _, terms := range indexQueries(l.Match) {
		// The subquery hides the words from the planner, which then always takes the index.
		lookups = append(lookups, lookup{`terms @@ (SELECT @lookup::tsquery)`, terms})
	}
	return strides, lookups
}

// stridesCostingALookup returns a walk that costs about as much as a lookup, which
// is slow for common words. A lookup reads every edition with the rarest word, and
// every edition that matches the prefix.
func (q queries) stridesCostingALookup(ctx context.Context, m edition.SearchTerms) ([]int, error) {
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
	// Done means that nothing more is to be found.
	Done bool
	// Last is where a walk stopped.
	Last cursor
}

// walk looks at the next editions of a listing.
func (q queries) walk(ctx context.Context, l listing, stride int) (step, error) {
	type walked struct {
		ID        edition.ID
		UpdatedAt time.Time
		Fits      bool
		Last      bool
	}
	rows, err := all(ctx, q, "editions", pgx.RowToStructByName[walked], l.walkSQL(), planEachTime, l.args(stride))
	found := step{Done: true}
	for _, row := range rows {
		if row.Fits {
			found.IDs = append(found.IDs, row.ID)
		}
		if row.Last {
			found.Done, found.Last = false, cursor{row.UpdatedAt, row.ID}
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
	found, err := one(ctx, q, "editions", pgx.RowToStructByName[looked], l.lookUpSQL(by), planEachTime, args)
	if found.Count == maxSorted {
		return step{}, err
	}
	return step{IDs: found.IDs, Done: true}, err
}
