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

// An EditionQuery asks for one page of editions, the latest changed first.
type EditionQuery struct {
	Match   Match
	Deleted bool
	// After is the Next of the page before.
	After string
	Limit int
}

// An EditionPage is part of a list of editions.
type EditionPage struct {
	Items []edition.Edition `json:"items"`
	Next  string            `json:"next" doc:"Pass it as after for the next page. It is empty on the last."`
}

const cursorFormat = "%d-%d"

// FindEditions returns a page of editions.
func (q queries) FindEditions(ctx context.Context, query EditionQuery) (EditionPage, error) {
	where := []string{"deleted = @deleted"}
	args := pgx.NamedArgs{"deleted": query.Deleted, "limit": query.Limit + 1}
	if args["terms"] = query.Match.tsquery(); args["terms"] != "" {
		where = append(where, "terms @@ @terms::tsquery")
	}
	if query.After != "" {
		var micros, id int64
		if _, err := fmt.Sscanf(query.After, cursorFormat, &micros, &id); err != nil {
			return EditionPage{}, fault.Invalid("%q is not the next of any page; start again without it.", query.After)
		}
		where = append(where, "(updated_at, id) < (@time, @id)")
		args["time"], args["id"] = time.UnixMicro(micros), id
	}
	items, err := all(ctx, q, "editions", scanEdition, `
		SELECT `+editionColumns+` FROM editions WHERE `+strings.Join(where, " AND ")+`
		ORDER BY updated_at DESC, id DESC LIMIT @limit`, args)
	if err != nil || len(items) <= query.Limit {
		return EditionPage{Items: items}, err
	}
	last := items[query.Limit-1]
	return EditionPage{Items: items[:query.Limit], Next: fmt.Sprintf(cursorFormat, last.UpdatedAt.UnixMicro(), int64(last.ID))}, nil
}
