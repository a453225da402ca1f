// Package store keeps marcgrid's data in PostgreSQL: plain SQL, one file a
// subject. It decides nothing; the rules are in the packages that call it.
package store

import (
	"context"
	"errors"
	"fmt"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"

	"github.com/marcgrid/marcgrid/internal/fault"
)

// A Store is an open database. Its queries each stand alone; those of a [Tx]
// stand or fall together.
type Store struct {
	queries
	pool, direct *pgxpool.Pool
	river        *river.Client[pgx.Tx]
}

// A Tx is a transaction. Whatever needs a lock or more than one statement is a
// method of Tx alone.
type Tx struct {
	queries
	tx    pgx.Tx
	river *river.Client[pgx.Tx]
}

// queries are what can be asked with or without a transaction.
type queries struct {
	db interface {
		Exec(ctx context.Context, sql string, args ...any) (pgconn.CommandTag, error)
		Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error)
		QueryRow(ctx context.Context, sql string, args ...any) pgx.Row
	}
}

// Ping reports whether the database answers.
func (s *Store) Ping(ctx context.Context) error { return marked(s.pool.Ping(ctx)) }

// InTx runs fn in a transaction, which commits if fn returns nil. After
// [ErrUnavailable] it is not known whether it did.
func (s *Store) InTx(ctx context.Context, fn func(*Tx) error) error {
	conn, err := s.pool.Acquire(ctx)
	if err != nil {
		return marked(err)
	}
	defer conn.Release()
	err = pgx.BeginFunc(ctx, conn, func(tx pgx.Tx) error {
		return fn(&Tx{queries: queries{db: tx}, tx: tx, river: s.river})
	})
	return markedIf(conn.Conn().IsClosed() && ctx.Err() == nil, err)
}

// exec runs a statement; doing names it in an error.
func (q queries) exec(ctx context.Context, doing, sql string, args ...any) error {
	if _, err := q.db.Exec(ctx, sql, args...); err != nil {
		return fmt.Errorf("%s: %w", doing, err)
	}
	return nil
}

// all returns the rows of a query; what names them in an error.
func all[T any](ctx context.Context, q queries, what string, scan pgx.RowToFunc[T], sql string, args ...any) ([]T, error) {
	rows, _ := q.db.Query(ctx, sql, args...) // CollectRows reports the error
	found, err := pgx.CollectRows(rows, scan)
	if err != nil {
		return nil, fmt.Errorf("read %s: %w", what, err)
	}
	return found, nil
}

// one returns the first row of a query, or a [fault.ErrNotFound] that names what was wanted.
func one[T any](ctx context.Context, q queries, what string, scan pgx.RowToFunc[T], sql string, args ...any) (T, error) {
	rows, _ := q.db.Query(ctx, sql, args...) // CollectOneRow reports the error
	found, err := pgx.CollectOneRow(rows, scan)
	switch {
	case errors.Is(err, pgx.ErrNoRows):
		return found, fault.NotFound("There is no such %s.", what)
	case err != nil:
		return found, fmt.Errorf("read %s: %w", what, err)
	}
	return found, nil
}

// orEmpty keeps a nil slice from being stored as NULL.
func orEmpty[T any](values []T) []T {
	if values == nil {
		return []T{}
	}
	return values
}
