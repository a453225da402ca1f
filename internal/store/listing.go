package store

import (
	"context"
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
var shortWalk = []int{250, 1250}

const (
	mostSorted = 3000
	longStride = 2500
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
	for len(ids) < n {
		var found step
		switch {
		case len(strides) > 0:
			found, err = q.walk(ctx, l, strides[0])
			strides = strides[1:]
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
		lookups = append(lookups, lookup{sql: l.conditions() + ` AND id BETWEEN ` + bound("min") + ` AND ` + bound("max")})
	}
	for _, terms := range l.Match.lookups() {
		// The subquery hides the words from the planner, which then always takes the index.
		lookups = append(lookups, lookup{`terms @@ (SELECT @lookup::tsquery)`, terms})
	}
	return strides, lookups
}

// A step is what one query found, in order.
type step struct {
	IDs []edition.ID
	// Whole means that nothing more is to be found.
	Whole bool
	// Last is where a walk stopped.
	Last place
}

func (l listing) order() string {
	if l.byID {
		return "id"
	}
	return "updated_at DESC, id DESC"
}

// conditions are all but the words and the collection. Each list in order of time has an index for them.
func (l listing) conditions() string {
	where := "deleted = @deleted"
	for _, c := range []struct {
		holds bool
		sql   string
	}{
		{l.State != "", "state = @state"},
		{l.Assignee != "", "assignee = @assignee AND assignee <> ''"},
		{l.NeedsPerson, "needs_person <> ''"},
		{l.withoutNeed, "needs_person = ''"},
		{l.byID, "id > @id"},
		{!l.byID && l.after.ID != 0, "(updated_at, id) < (@time, @id)"},
	} {
		if c.holds {
			where += " AND " + c.sql
		}
	}
	return where
}

func (l listing) args(limit int) pgx.NamedArgs {
	return pgx.NamedArgs{
		"deleted": l.Deleted, "state": string(l.State), "assignee": l.Assignee, "collection": int64(l.Collection),
		"time": l.after.Time, "id": int64(l.after.ID), "terms": l.Match.tsquery(), "limit": limit,
	}
}

// bound leaves out the editions that were made before or after all of a collection's.
func bound(end string) string {
	return `(SELECT ` + end + `(edition_id) FROM collection_rows WHERE collection_id = @collection)`
}

// fits is the whole of what an edition must satisfy, but for the collection.
func (l listing) fits() string {
	if l.Match.tsquery() == "" {
		return l.conditions()
	}
	return l.conditions() + " AND terms @@ @terms::tsquery"
}

const judgedColumns = `updated_at, deleted, state, assignee, needs_person, terms`

func (l listing) walkSQL() string {
	from := `SELECT id, ` + judgedColumns + ` FROM editions WHERE ` + l.conditions()
	if l.Collection != 0 {
		// OFFSET keeps the planner from walking all the editions in step with the rows.
		from = `SELECT edition_id AS id, member.*
			FROM (SELECT DISTINCT edition_id FROM collection_rows WHERE collection_id = @collection AND edition_id > @id) AS members,
			LATERAL (SELECT ` + judgedColumns + ` FROM editions WHERE id = edition_id OFFSET 0) AS member`
	}
	return `SELECT id, updated_at, fits, place = @limit::bigint FROM (
			SELECT id, updated_at, ` + l.fits() + ` AS fits, row_number() OVER () AS place FROM (` + from + ` ORDER BY ` + l.order() + ` LIMIT @limit) AS walked
		) AS tried WHERE fits OR place = @limit::bigint ORDER BY place`
}

// walk looks at the next editions of a listing.
func (q queries) walk(ctx context.Context, l listing, stride int) (step, error) {
	type walked struct {
		ID   edition.ID
		Time time.Time
		Fits bool
		Last bool
	}
	rows, err := all(ctx, q, "editions", pgx.RowToStructByPos[walked], l.walkSQL(), replanned, l.args(stride))
	found := step{Whole: true}
	for _, row := range rows {
		if row.Fits {
			found.IDs = append(found.IDs, row.ID)
		}
		if row.Last {
			found.Whole, found.Last = false, place{row.Time, row.ID}
		}
	}
	return found, err
}

// lookUpSQL has the planner plan for all that the lookup finds, though only so many are read.
func (l listing) lookUpSQL(by lookup) string {
	fits := l.fits()
	if l.Collection != 0 {
		fits += ` AND (SELECT true FROM collection_rows WHERE collection_id = @collection AND edition_id = found.id LIMIT 1)`
	}
	return `WITH found AS MATERIALIZED (SELECT id, ` + judgedColumns + ` FROM editions WHERE ` + by.sql + `)
		SELECT count(*), coalesce((array_agg(id ORDER BY ` + l.order() + `) FILTER (WHERE fits))[:@wanted], '{}')
		FROM (SELECT id, updated_at, ` + fits + ` AS fits FROM found LIMIT @limit) AS tried`
}

// lookUp returns up to n editions from the index, or nothing if it has too many to sort.
func (q queries) lookUp(ctx context.Context, l listing, by lookup, n int) (step, error) {
	type looked struct {
		Count int
		IDs   []edition.ID
	}
	args := l.args(mostSorted)
	args["lookup"], args["wanted"] = by.terms, n
	found, err := one(ctx, q, "editions", pgx.RowToStructByPos[looked], l.lookUpSQL(by), replanned, args)
	if found.Count == mostSorted {
		return step{}, err
	}
	return step{IDs: found.IDs, Whole: true}, err
}
