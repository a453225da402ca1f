package store

import (
	"context"
	"database/sql"
	"fmt"
	"log/slog"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivermigrate"

	"github.com/marcgrid/marcgrid/migrations"
)

// A Version says how many of our migrations, and of River's, a database has had.
type Version struct {
	Tables int64 `json:"tables"`
	Queue  int   `json:"queue"`
}

// Exceeds reports whether v has any migration that other lacks.
func (v Version) Exceeds(other Version) bool {
	return v.Tables > other.Tables || v.Queue > other.Queue
}

func (v Version) String() string { return fmt.Sprintf("%d (job queue %d)", v.Tables, v.Queue) }

// A Schema migrates a database. It holds the migration lock until it is released.
type Schema struct {
	holder *pgx.Conn
	db     *sql.DB
	tables *goose.Provider
	queue  *rivermigrate.Migrator[pgx.Tx]
}

// migrate brings a database to the latest version.
func migrate(ctx context.Context, pool *pgxpool.Pool) error {
	schema, err := LockSchema(ctx, pool)
	if err != nil {
		return err
	}
	defer schema.Release(ctx)
	return schema.MoveTo(ctx, schema.Latest())
}

// LockSchema waits for any other holder, as two servers may start at once.
func LockSchema(ctx context.Context, pool *pgxpool.Pool) (_ *Schema, err error) {
	s := &Schema{}
	if s.holder, err = pgx.ConnectConfig(ctx, pool.Config().ConnConfig); err != nil {
		return nil, fmt.Errorf("connect to the database: %w", err)
	}
	s.db = stdlib.OpenDBFromPool(pool)
	defer func() {
		if err != nil {
			s.Release(ctx)
		}
	}()
	if s.tables, err = goose.NewProvider(goose.DialectPostgres, s.db, migrations.Files); err != nil {
		return nil, fmt.Errorf("load the migrations: %w", err)
	}
	if s.queue, err = rivermigrate.New(riverpgxv5.New(pool), &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)}); err != nil {
		return nil, fmt.Errorf("load the job queue's migrations: %w", err)
	}
	if _, err := s.holder.Exec(ctx, `SELECT pg_advisory_lock($1)`, migrationLock); err != nil {
		return nil, fmt.Errorf("lock the schema: %w", err)
	}
	return s, nil
}

// Release lets others migrate. It may be called twice.
func (s *Schema) Release(ctx context.Context) {
	s.db.Close()
	s.holder.Close(context.WithoutCancel(ctx)) // the lock ends with the session
}

// Latest returns the newest version that this program knows.
func (s *Schema) Latest() Version {
	tables, queue := s.tables.ListSources(), s.queue.AllVersions()
	return Version{Tables: tables[len(tables)-1].Version, Queue: queue[len(queue)-1].Version}
}

// Current returns the database's version, which is zero before its first migration.
func (s *Schema) Current(ctx context.Context) (v Version, err error) {
	var ours, rivers bool
	err = s.holder.QueryRow(ctx, `SELECT to_regclass('goose_db_version') IS NOT NULL, to_regclass('river_migration') IS NOT NULL`).Scan(&ours, &rivers)
	if err == nil && ours {
		v.Tables, err = s.tables.GetDBVersion(ctx)
	}
	if err == nil && rivers {
		// River's own list fails on a version that it does not know.
		err = s.holder.QueryRow(ctx, `SELECT coalesce(max(version), 0) FROM river_migration`).Scan(&v.Queue)
	}
	if err != nil {
		return v, fmt.Errorf("read the schema's version: %w", err)
	}
	return v, nil
}

// MoveTo migrates up or down. Going down drops tables, with all that is in them.
func (s *Schema) MoveTo(ctx context.Context, want Version) error {
	have, err := s.Current(ctx)
	if err != nil {
		return err
	}
	if known := s.Latest(); have.Exceeds(known) {
		return fmt.Errorf("the database has schema version %s, but this marcgrid knows only up to %s: use a newer marcgrid", have, known)
	}
	if have.Tables > want.Tables {
		_, err = s.tables.DownTo(ctx, want.Tables)
	} else {
		_, err = s.tables.UpTo(ctx, want.Tables)
	}
	if err != nil {
		return fmt.Errorf("migrate the database: %w", err)
	}
	if target := (&rivermigrate.MigrateOpts{TargetVersion: want.Queue}); have.Queue > want.Queue {
		_, err = s.queue.Migrate(ctx, rivermigrate.DirectionDown, target)
	} else if have.Queue < want.Queue {
		_, err = s.queue.Migrate(ctx, rivermigrate.DirectionUp, target)
	}
	if err != nil {
		return fmt.Errorf("migrate the job queue: %w", err)
	}
	return nil
}
