package store

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// notifyChannel carries the id of a changed edition to every server.
const notifyChannel = "marcgrid_news"

// everyEdition is the id that wakes all watchers.
const everyEdition edition.ID = 0

// Notify tells those who watch an edition to look again, once the transaction commits.
func (q queries) Notify(ctx context.Context, id edition.ID) error {
	return q.exec(ctx, "announce news", `SELECT pg_notify('`+notifyChannel+`', $1)`, id.String())
}

// Listen calls notified for each notification, until ctx ends or the connection
// breaks. It calls listening once connected, so that the caller can catch up.
func (s *Store) Listen(ctx context.Context, listening func(), notified func(edition.ID)) error {
	conn, err := pgx.ConnectConfig(ctx, s.direct.Config().ConnConfig)
	if err != nil {
		return fmt.Errorf("listen for news: %w", err)
	}
	defer conn.Close(context.WithoutCancel(ctx))
	if _, err := conn.Exec(ctx, `LISTEN `+notifyChannel); err != nil {
		return fmt.Errorf("listen for news: %w", err)
	}
	for listening(); ; {
		notification, err := nextNotification(ctx, conn)
		if err != nil {
			return fmt.Errorf("listen for news: %w", err)
		}
		var id edition.ID
		if id.UnmarshalText([]byte(notification.Payload)) == nil {
			notified(id)
		}
	}
}

// nextNotification pings the server while it waits, because a host that
// loses power closes no connection.
func nextNotification(ctx context.Context, conn *pgx.Conn) (*pgconn.Notification, error) {
	for {
		quiet, cancel := context.WithTimeout(ctx, hostTimeout)
		notification, err := conn.WaitForNotification(quiet)
		cancel()
		if !pgconn.Timeout(err) || ctx.Err() != nil {
			return notification, err
		}
		ping, cancel := context.WithTimeout(ctx, hostTimeout)
		err = conn.Ping(ping)
		cancel()
		if err != nil {
			return nil, err
		}
	}
}
