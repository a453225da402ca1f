package store

import (
	"context"
	"time"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// VisitLifetime is how long someone counts as present after they were last seen.
const VisitLifetime = 45 * time.Second

type presenceRow struct{ Name, Client, RowKey string }

var scanVisitor = scanAs(func(r presenceRow) edition.Visitor {
	return edition.Visitor{Name: r.Name, Client: r.Client, Row: r.RowKey}
})

// Visitors returns who has an edition open.
func (q queries) Visitors(ctx context.Context, id edition.ID) ([]edition.Visitor, error) {
	return all(ctx, q, "visitors", scanVisitor, `
		SELECT name, client, row_key FROM presence WHERE edition_id = $1 AND seen_at > now() - $2::interval ORDER BY name, client`, id, VisitLifetime)
}

// SaveVisitor notes that someone is present, and deletes the visitors who have timed
// out. The visitor's grid row is updated only if moved is true.
func (q queries) SaveVisitor(ctx context.Context, id edition.ID, v edition.Visitor, moved bool) error {
	return q.exec(ctx, "note a visitor", `
		WITH gone AS (DELETE FROM presence WHERE edition_id = $1 AND seen_at < now() - $6::interval AND client <> $3)
		INSERT INTO presence VALUES ($1, $2, $3, $4, now())
		ON CONFLICT (edition_id, name, client) DO UPDATE SET seen_at = now(), row_key = CASE WHEN $5 THEN $4 ELSE presence.row_key END`,
		id, v.Name, v.Client, v.Row, moved, VisitLifetime)
}

// DeleteVisitor notes that someone has left.
func (q queries) DeleteVisitor(ctx context.Context, id edition.ID, v edition.Visitor) error {
	return q.exec(ctx, "forget a visitor", `DELETE FROM presence WHERE edition_id = $1 AND name = $2 AND client = $3`, id, v.Name, v.Client)
}
