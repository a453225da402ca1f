package store

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// newsChannel carries the id of an edition about which there is news, to every server.
const newsChannel = "marcgrid_news"

// Announce tells those who watch an edition to look again, once the transaction commits.
func (q queries) Announce(ctx context.Context, id edition.ID) error {
	return q.exec(ctx, "announce news", `SELECT pg_notify('`+newsChannel+`', $1)`, id.String())
}

// Listen calls heard for each announcement, until ctx ends or the connection
// breaks. It calls listening first, as whatever came before that was missed.
func (s *Store) Listen(ctx context.Context, listening func(), heard func(edition.ID)) error {
	conn, err := pgx.ConnectConfig(ctx, s.direct.Config().ConnConfig)
	if err != nil {
		return fmt.Errorf("listen for news: %w", err)
	}
	defer conn.Close(context.WithoutCancel(ctx))
	if _, err := conn.Exec(ctx, `LISTEN `+newsChannel); err != nil {
		return fmt.Errorf("listen for news: %w", err)
	}
	for listening(); ; {
		news, err := nextNotification(ctx, conn)
		if err != nil {
			return fmt.Errorf("listen for news: %w", err)
		}
		var id edition.ID
		if id.UnmarshalText([]byte(news.Payload)) == nil {
			heard(id)
		}
	}
}

// nextNotification asks after a quiet server now and then, since a host that
// loses its power closes no connection.
func nextNotification(ctx context.Context, conn *pgx.Conn) (*pgconn.Notification, error) {
	for {
		quiet, cancel := context.WithTimeout(ctx, answerTime)
		news, err := conn.WaitForNotification(quiet)
		cancel()
		if !pgconn.Timeout(err) || ctx.Err() != nil {
			return news, err
		}
		asking, cancel := context.WithTimeout(ctx, answerTime)
		err = conn.Ping(asking)
		cancel()
		if err != nil {
			return nil, err
		}
	}
}

// VisitLifetime is how long someone counts as present after they were last seen.
const VisitLifetime = 45 * time.Second

// Visitors returns who has an edition open.
func (q queries) Visitors(ctx context.Context, id edition.ID) ([]edition.Visitor, error) {
	return all(ctx, q, "visitors", pgx.RowToStructByPos[edition.Visitor], `
		SELECT name, client, row_key FROM presence WHERE edition_id = $1 AND seen_at > now() - $2::interval ORDER BY name, client`, id, VisitLifetime)
}

// SeeVisitor notes that someone is there, and clears away those who left unseen.
// Unless they have moved, their row stays as it was.
func (q queries) SeeVisitor(ctx context.Context, id edition.ID, v edition.Visitor, moved bool) error {
	return q.exec(ctx, "note a visitor", `
		WITH gone AS (DELETE FROM presence WHERE edition_id = $1 AND seen_at < now() - $6::interval AND client <> $3)
		INSERT INTO presence VALUES ($1, $2, $3, $4, now())
		ON CONFLICT (edition_id, name, client) DO UPDATE SET seen_at = now(), row_key = CASE WHEN $5 THEN $4 ELSE presence.row_key END`,
		id, v.Name, v.Client, v.Row, moved, VisitLifetime)
}

// ForgetVisitor notes that someone has left.
func (q queries) ForgetVisitor(ctx context.Context, id edition.ID, v edition.Visitor) error {
	return q.exec(ctx, "forget a visitor", `DELETE FROM presence WHERE edition_id = $1 AND name = $2 AND client = $3`, id, v.Name, v.Client)
}
