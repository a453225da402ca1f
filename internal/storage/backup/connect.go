package backup

import (
	"context"
	"crypto/rand"
	"fmt"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// sessionSettings make COPY's text the same on every server, and turn off timeouts.
const sessionSettings = `
	SET client_encoding = 'UTF8'; SET DateStyle = 'ISO'; SET IntervalStyle = 'postgres'; SET TimeZone = 'UTC';
	SET extra_float_digits = 3; SET bytea_output = 'hex'; SET row_security = off;
	SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0; SET idle_session_timeout = 0`

// connect opens a database without migrating it.
func connect(ctx context.Context, url string) (*pgxpool.Pool, error) {
	config, err := pgxpool.ParseConfig(url)
	if err != nil {
		return nil, fmt.Errorf("read the database address: %w", err)
	}
	config.MaxConns = max(config.MaxConns, 4)
	// The name tells this run's sessions from all others.
	config.ConnConfig.RuntimeParams["application_name"] = "marcgrid backup " + rand.Text()
	config.AfterConnect = func(ctx context.Context, conn *pgx.Conn) error {
		_, err := conn.Exec(ctx, sessionSettings)
		return err
	}
	return pgxpool.NewWithConfig(ctx, config)
}

// lock connects to a database and holds its migration lock, until unlock is called.
func lock(ctx context.Context, url string) (pool *pgxpool.Pool, schema *store.Schema, unlock func(), err error) {
	if pool, err = connect(ctx, url); err != nil {
		return nil, nil, nil, err
	}
	if schema, err = store.LockSchema(ctx, pool); err != nil {
		pool.Close()
		return nil, nil, nil, err
	}
	return pool, schema, func() {
		schema.Release(ctx)
		pool.Close()
	}, nil
}
