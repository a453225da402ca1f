// Package store keeps marcgrid's data in PostgreSQL: plain SQL, one file a
// subject. It decides nothing; the rules are in the packages that call it.
//
// Rows are scanned by column name into types of this package, which are then
// converted to the model's. The formats of the JSON columns are in json.go.
package store

import (
	"context"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"
)

// A Store is an open database. Each of its queries commits by itself; those of
// a [Tx] commit together.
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

// queries has the methods that work with or without a transaction.
type queries struct {
	db interface {
		Exec(ctx context.Context, sql string, args ...any) (pgconn.CommandTag, error)
		Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error)
	}
}

// Ping reports whether the database answers.
func (s *Store) Ping(ctx context.Context) error { return classify(s.pool.Ping(ctx)) }

// InTx runs fn in a transaction, which commits if fn returns nil. After
// [fault.ErrUnavailable] it is not known whether it did.
func (s *Store) InTx(ctx context.Context, fn func(*Tx) error) error {
	conn, err := s.pool.Acquire(ctx)
	if err != nil {
		return classify(err)
	}
	defer conn.Release()
	err = pgx.BeginFunc(ctx, conn, func(tx pgx.Tx) error {
		return fn(&Tx{queries: queries{db: tx}, tx: tx, river: s.river})
	})
	return classifyLost(conn.Conn().IsClosed() && ctx.Err() == nil, err)
}

// InSnapshot runs fn in a transaction that only reads, and sees nothing that is committed after it began.
func (s *Store) InSnapshot(ctx context.Context, fn func(*Tx) error) error {
	return s.InTx(ctx, func(t *Tx) error {
		if err := t.exec(ctx, "take a snapshot", `SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY`); err != nil {
			return err
		}
		return fn(t)
	})
}

// Advisory locks, each an arbitrary number of our own.
const (
	migrationLock = 0x6d67_0001
	accountsLock  = 0x6d67_0002
	rowsLock      = 0x6d67_0003
	attemptsLock  = 0x6d67_0004
	answersLock   = 0x6d67_0005
	modelsLock    = 0x6d67_0006
	settingsLock  = 0x6d67_0021
	stepLocks     = 0x6d67_0017
)

// dumpLocks is the first of the two numbers that lock one dump.
const dumpLocks int32 = 0x6d67_0100

// lock holds an advisory lock until the transaction ends.
func (t *Tx) lock(ctx context.Context, what string, key int64) error {
	return t.exec(ctx, "lock "+what, `SELECT pg_advisory_xact_lock($1)`, key)
}
