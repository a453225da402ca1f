package store

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// classify wraps an error of pgx in [fault.ErrUnavailable] or [fault.ErrDiskFull], if it is an outage.
// Text that PostgreSQL cannot hold is the fault of whoever sent it.
func classify(err error) error {
	_, unreached := errors.AsType[*pgconn.ConnectError](err)
	_, broken := errors.AsType[*net.OpError](err)
	return classifyLost(unreached || broken || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, pgconn.ErrConnClosed), err)
}

// classifyLost is [classify] for a caller that knows whether the connection is lost.
func classifyLost(lost bool, err error) error {
	if err == nil || fault.IsOutage(err) {
		return err
	}
	const diskFull, notText = "53100", "22021"
	if pgErr, ok := errors.AsType[*pgconn.PgError](err); ok {
		if pgErr.Code == notText {
			return fault.Invalid("Some text has a character that cannot be stored. Type it again, or paste it as plain text.")
		}
		// With no room for its log the server stops, perhaps in the midst of a commit.
		if pgErr.Code == diskFull && pgErr.SeverityUnlocalized == "ERROR" {
			return fmt.Errorf("%w: %w", fault.ErrDiskFull, err)
		}
		// After anything worse than an error, the server or a pooler hangs up.
		lost = lost || cmp.Or(pgErr.SeverityUnlocalized, pgErr.Severity) != "ERROR"
	}
	if lost {
		return fmt.Errorf("%w: %w", fault.ErrUnavailable, err)
	}
	return err
}

// classifyingPool classifies the errors of all its queries. Within a
// transaction, [Store.InTx] does that.
type classifyingPool struct{ pool *pgxpool.Pool }

func (m classifyingPool) Exec(ctx context.Context, sql string, args ...any) (pgconn.CommandTag, error) {
	tag, err := m.pool.Exec(ctx, sql, args...)
	return tag, classify(err)
}

func (m classifyingPool) Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error) {
	rows, err := m.pool.Query(ctx, sql, args...)
	return classifyingRows{rows}, classify(err)
}

type classifyingRows struct{ pgx.Rows }

func (r classifyingRows) Err() error { return classify(r.Rows.Err()) }
