package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

const commentColumns = `id, row_key, tag, text, event, made_by, made_at, resolved_by`

type commentRow struct {
	ID                                    edition.ID
	RowKey, Tag, Text, MadeBy, ResolvedBy string
	Event                                 edition.Event
	MadeAt                                time.Time
}

var scanComment = scanAs(func(r commentRow) edition.Comment {
	return edition.Comment{ID: r.ID, Row: r.RowKey, Tag: r.Tag, Text: r.Text, Event: r.Event, By: r.MadeBy, At: r.MadeAt, ResolvedBy: r.ResolvedBy}
})

// Comments returns an edition's comments, the oldest first.
func (q queries) Comments(ctx context.Context, id edition.ID) ([]edition.Comment, error) {
	return all(ctx, q, "comments", scanComment, `SELECT `+commentColumns+` FROM comments WHERE edition_id = $1 ORDER BY id`, id)
}

// AddComment stores a comment on a locked edition.
func (t *Tx) AddComment(ctx context.Context, id edition.ID, c edition.Comment) (edition.Comment, error) {
	return one(ctx, t.queries, "comment", scanComment, `
		INSERT INTO comments (edition_id, row_key, tag, text, event, made_by) VALUES ($1, $2, $3, $4, $5, $6)
		RETURNING `+commentColumns, id, c.Row, c.Tag, c.Text, c.Event, c.By)
}

// ResolveComment notes who has resolved a comment; "" opens it again.
func (t *Tx) ResolveComment(ctx context.Context, id, comment edition.ID, by string) (edition.Comment, error) {
	return one(ctx, t.queries, "comment", scanComment,
		`UPDATE comments SET resolved_by = $3 WHERE edition_id = $1 AND id = $2 RETURNING `+commentColumns, id, comment, by)
}

// CommentsAfter returns the comments that follow one, until they pass a size, and whether there are more.
func (q queries) CommentsAfter(ctx context.Context, id, after edition.ID, size int) (_ []edition.Comment, more bool, _ error) {
	const perComment = 200
	page, err := all(ctx, q, "comments", scanComment, `
		SELECT `+commentColumns+` FROM (
			SELECT *, coalesce(sum(octet_length(text) + octet_length(row_key) + $4) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), 0) AS earlier
			FROM comments WHERE edition_id = $1 AND id > $2
		) AS comments WHERE earlier < $3 ORDER BY id`, id, after, size, perComment)
	if err != nil || len(page) == 0 {
		return page, false, err
	}
	more, err = one(ctx, q, "comments", pgx.RowTo[bool], `SELECT EXISTS (SELECT FROM comments WHERE edition_id = $1 AND id > $2)`, id, page[len(page)-1].ID)
	return page, more, err
}

// ResolveReturns resolves the reasons for which an edition was sent back.
func (t *Tx) ResolveReturns(ctx context.Context, id edition.ID, by string) error {
	return t.exec(ctx, "resolve a return", `UPDATE comments SET resolved_by = $2 WHERE edition_id = $1 AND event = $3 AND resolved_by = ''`, id, by, edition.Return)
}
