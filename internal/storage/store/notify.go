package store

import (
	"context"
	"fmt"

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
