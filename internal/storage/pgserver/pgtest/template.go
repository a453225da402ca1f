package pgtest

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivermigrate"

	"github.com/marcgrid/marcgrid/migrations"
)

// ensureTemplate returns the name of the migrated template. The first process
// to need it makes it, while the others wait.
func (s *Server) ensureTemplate() (string, error) {
	ctx := context.Background()
	name, err := templateName(migrations.Files)
	if err != nil {
		return "", err
	}
	server, err := s.url()
	if err != nil {
		return "", err
	}
	conn, err := pgx.Connect(ctx, server)
	if err != nil {
		return "", err
	}
	defer conn.Close(ctx) // the lock ends with the session
	if _, err := conn.Exec(ctx, "SELECT pg_advisory_lock(hashtext($1))", name); err != nil {
		return "", fmt.Errorf("lock the template: %w", err)
	}
	var exists bool
	if err := conn.QueryRow(ctx, "SELECT EXISTS (SELECT FROM pg_database WHERE datname = $1)", name).Scan(&exists); err != nil || exists {
		return name, err
	}

	// It gets its name last, so that an interrupted run leaves no half-migrated template.
	draft, err := s.Empty()
	if err != nil {
		return "", err
	}
	err = migrate(ctx, draft.URL)
	if err == nil {
		// A database cannot be copied while anyone is connected to it.
		_, err = conn.Exec(ctx, fmt.Sprintf("ALTER DATABASE %[1]s ALLOW_CONNECTIONS false; ALTER DATABASE %[1]s RENAME TO %[2]s", draft.name, name))
	}
	if err != nil {
		return "", errors.Join(fmt.Errorf("make the template: %w", err), draft.Drop())
	}
	return name, nil
}

// templateName changes with the migrations, so a long-lived server never gives a stale copy.
func templateName(files fs.FS) (string, error) {
	queue, err := rivermigrate.New(riverpgxv5.New(nil), nil)
	if err != nil {
		return "", err
	}
	sum := sha256.New()
	fmt.Fprintln(sum, len(queue.AllVersions()))
	err = fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := fs.ReadFile(files, path)
		fmt.Fprintf(sum, "%s\n%s\n", path, text)
		return err
	})
	return fmt.Sprintf("marcgrid_template_%x", sum.Sum(nil)[:8]), err
}

// migrate cannot call the store, because the store's own tests import this package.
func migrate(ctx context.Context, url string) error {
	pool, err := pgxpool.New(ctx, url)
	if err != nil {
		return err
	}
	defer pool.Close()
	db := stdlib.OpenDBFromPool(pool)
	defer db.Close()
	tables, err := goose.NewProvider(goose.DialectPostgres, db, migrations.Files)
	if err != nil {
		return err
	}
	if _, err := tables.Up(ctx); err != nil {
		return err
	}
	queue, err := rivermigrate.New(riverpgxv5.New(pool), &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)})
	if err != nil {
		return err
	}
	_, err = queue.Migrate(ctx, rivermigrate.DirectionUp, nil)
	return err
}
