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
)

// The outages: errors that say nothing against the request, and pass. They are
// not faults, which would end a job.
var (
	// ErrUnavailable means that the database was lost or not reached. A write that
	// meets it may have been committed all the same.
	ErrUnavailable = errors.New("the database does not answer")
	// ErrFull means that the database refused a write for want of room.
	ErrFull = errors.New("the database's disk is full")
)

// IsOutage reports whether err is [ErrUnavailable] or [ErrFull].
func IsOutage(err error) bool {
	return errors.Is(err, ErrUnavailable) || errors.Is(err, ErrFull)
}

// marked marks an error of pgx as an outage, if it is one.
func marked(err error) error {
	_, unreached := errors.AsType[*pgconn.ConnectError](err)
	_, broken := errors.AsType[*net.OpError](err)
	return markedIf(unreached || broken || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, pgconn.ErrConnClosed), err)
}

// markedIf is marked for an error from anywhere, whose caller knows whether the connection is lost.
func markedIf(lost bool, err error) error {
	if err == nil || IsOutage(err) {
		return err
	}
	const diskFull = "53100"
	if said, ok := errors.AsType[*pgconn.PgError](err); ok {
		// With no room for its log the server stops, perhaps in the midst of a commit.
		if said.Code == diskFull && said.SeverityUnlocalized == "ERROR" {
			return fmt.Errorf("%w: %w", ErrFull, err)
		}
		// After anything worse than an error, the server or a pooler hangs up.
		lost = lost || cmp.Or(said.SeverityUnlocalized, said.Severity) != "ERROR"
	}
	if lost {
		return fmt.Errorf("%w: %w", ErrUnavailable, err)
	}
	return err
}

// marking is a pool that marks outages, so that no query has to. Within a
// transaction, [Store.InTx] does.
type marking struct{ pool *pgxpool.Pool }

func (m marking) Exec(ctx context.Context, sql string, args ...any) (pgconn.CommandTag, error) {
	tag, err := m.pool.Exec(ctx, sql, args...)
	return tag, marked(err)
}

func (m marking) Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error) {
	rows, err := m.pool.Query(ctx, sql, args...)
	return markingRows{rows}, marked(err)
}

type markingRows struct{ pgx.Rows }

func (r markingRows) Err() error { return marked(r.Rows.Err()) }
