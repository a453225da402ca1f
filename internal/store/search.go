package store

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
)

// A Match says which terms a row must have: all of Words, the last perhaps only
// begun, or else any of Identifiers. The zero Match takes every row.
type Match struct {
	Words       []string
	Identifiers []string
}

// tsquery spells out the query itself, as PostgreSQL's parser would split and
// fold the terms again by its own locale.
func (m Match) tsquery() string {
	var either []string
	if len(m.Words) > 0 {
		either = append(either, strings.Join(lexemes(m.Words), " & ")+":*")
	}
	return strings.Join(append(either, lexemes(m.Identifiers)...), " | ")
}

var lexemeEscapes = strings.NewReplacer(`\`, `\\`, `'`, `''`)

func lexemes(terms []string) []string {
	quoted := make([]string, len(terms))
	for i, term := range terms {
		quoted[i] = "'" + lexemeEscapes.Replace(term) + "'"
	}
	return quoted
}

// An EditionQuery asks for one page of editions, the latest changed first. Within
// a collection those that need a person come before the rest.
type EditionQuery struct {
	Match      Match
	Deleted    bool
	Collection edition.ID
	// The zero values of these take any edition.
	State       edition.State
	Assignee    string
	NeedsPerson bool
	// After is the Next of the page before.
	After string
	Limit int
}

// An EditionPage is part of a list of editions.
type EditionPage struct {
	Items []edition.Edition `json:"items"`
	Next  string            `json:"next" doc:"Pass it as after for the next page. It is empty on the last."`
}

const cursorFormat = "%t-%d-%d"

func (query EditionQuery) filter() (string, pgx.NamedArgs) {
	where := "deleted = @deleted"
	args := pgx.NamedArgs{"deleted": query.Deleted, "collection": query.Collection, "terms": query.Match.tsquery()}
	if args["terms"] != "" {
		where += " AND terms @@ @terms::tsquery"
	}
	if query.Collection != 0 {
		where += " AND id IN (SELECT edition_id FROM collection_rows WHERE collection_id = @collection)"
	}
	if args["state"] = query.State; query.State != "" {
		where += " AND state = @state"
	}
	if args["assignee"] = query.Assignee; query.Assignee != "" {
		where += " AND assignee = @assignee AND assignee <> ''"
	}
	if query.NeedsPerson {
		where += " AND needs_person <> ''"
	}
	return where, args
}

// FindEditions returns a page of editions.
func (q queries) FindEditions(ctx context.Context, query EditionQuery) (EditionPage, error) {
	where, args := query.filter()
	order, cursor := []string{"updated_at", "id"}, "@time, @id"
	if query.Collection != 0 {
		order, cursor = append([]string{"needs_person <> ''"}, order...), "@needs, "+cursor
	}
	if query.After != "" {
		var needs bool
		var micros, id int64
		if _, err := fmt.Sscanf(query.After, cursorFormat, &needs, &micros, &id); err != nil {
			return EditionPage{}, fault.Invalid("%q is not the next of any page; start again without it.", query.After)
		}
		where += " AND (" + strings.Join(order, ", ") + ") < (" + cursor + ")"
		args["needs"], args["time"], args["id"] = needs, time.UnixMicro(micros), id
	}
	args["limit"] = query.Limit + 1
	items, err := all(ctx, q, "editions", scanEdition,
		`SELECT `+editionColumns+` FROM editions WHERE `+where+` ORDER BY `+strings.Join(order, " DESC, ")+` DESC LIMIT @limit`, args)
	if err != nil || len(items) <= query.Limit {
		return EditionPage{Items: items}, err
	}
	last := items[query.Limit-1]
	return EditionPage{Items: items[:query.Limit], Next: fmt.Sprintf(cursorFormat, last.NeedsPerson != "", last.UpdatedAt.UnixMicro(), int64(last.ID))}, nil
}

// EditionsAfter returns a page of editions in the order of their ids, which
// editing does not change: paging so misses none and repeats none.
func (q queries) EditionsAfter(ctx context.Context, query EditionQuery, after edition.ID) ([]edition.Edition, error) {
	where, args := query.filter()
	args["after"], args["limit"] = after, query.Limit
	return all(ctx, q, "editions", scanEdition, `SELECT `+editionColumns+` FROM editions WHERE `+where+` AND id > @after ORDER BY id LIMIT @limit`, args)
}
