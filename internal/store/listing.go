package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// There are two ways to a page of the editions that have some words. Walking the
// list in its order is quick if many have them, and asking the index of words and
// sorting what it gives is quick if few do. The planner cannot tell which, as it
// takes words for independent, and a wrong guess reads the whole table. So each
// way is tried with a bound: a short walk, the index, and then the rest of the walk.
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
	strides, lookups := shortWalk, l.Match.lookups()
	if lookups[0] == "" {
		strides, lookups = []int{n}, nil
	} else if len(l.Match.Words) == 0 {
		strides = nil // few editions share an identifier
	}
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

// conditions are all but the words and the collection.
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

const isMember = `EXISTS (SELECT FROM collection_rows WHERE collection_id = @collection AND edition_id = editions.id)`

// bound keeps a walk from the editions that were made before or after all of a collection's.
func bound(end string) string {
	return `(SELECT ` + end + `(edition_id) FROM collection_rows WHERE collection_id = @collection)`
}

func (l listing) walkSQL() string {
	from := `SELECT id, updated_at, terms FROM editions WHERE ` + l.conditions()
	switch narrow := l.State != "" || l.Assignee != "" || l.NeedsPerson || l.Deleted; {
	case l.Collection != 0 && narrow:
		from += ` AND ` + isMember + ` AND id BETWEEN ` + bound("min") + ` AND ` + bound("max")
	case l.Collection != 0:
		// OFFSET keeps the planner from walking all the editions in step with the rows.
		from = `SELECT edition_id AS id, updated_at, terms
			FROM (SELECT DISTINCT edition_id FROM collection_rows WHERE collection_id = @collection AND edition_id > @id) AS members,
			LATERAL (` + from + ` AND id = edition_id OFFSET 0) AS member`
	}
	fits := "true"
	if l.Match.tsquery() != "" {
		fits = "terms @@ @terms::tsquery"
	}
	return `SELECT id, updated_at, fits, place = @limit::bigint FROM (
			SELECT id, updated_at, ` + fits + ` AS fits, row_number() OVER () AS place FROM (` + from + ` ORDER BY ` + l.order() + ` LIMIT @limit) AS walked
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

// lookUpSQL hides the words from the planner, and has it plan for all that have
// them, so that it always takes the index.
func (l listing) lookUpSQL() string {
	fits := l.conditions() + ` AND terms @@ @terms::tsquery`
	if l.Collection != 0 {
		fits += ` AND (SELECT true FROM collection_rows WHERE collection_id = @collection AND edition_id = found.id LIMIT 1)`
	}
	return `WITH found AS MATERIALIZED (
			SELECT id, updated_at, deleted, state, assignee, needs_person, terms FROM editions WHERE terms @@ (SELECT @lookup::tsquery)
		)
		SELECT count(*), coalesce((array_agg(id ORDER BY ` + l.order() + `) FILTER (WHERE fits))[:@wanted], '{}')
		FROM (SELECT id, updated_at, ` + fits + ` AS fits FROM found LIMIT @limit) AS tried`
}

// lookUp returns up to n editions from the index, or nothing if it has too many to sort.
func (q queries) lookUp(ctx context.Context, l listing, lookup string, n int) (step, error) {
	type looked struct {
		Count int
		IDs   []edition.ID
	}
	args := l.args(mostSorted)
	args["lookup"], args["wanted"] = lookup, n
	found, err := one(ctx, q, "editions", pgx.RowToStructByPos[looked], l.lookUpSQL(), args)
	if found.Count == mostSorted {
		return step{}, err
	}
	return step{IDs: found.IDs, Whole: true}, err
}
