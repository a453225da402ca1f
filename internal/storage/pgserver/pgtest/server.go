package pgtest

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/url"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/storage/pgserver"
)

// ServerVariable names the environment variable that holds the address of a running server.
const ServerVariable = "TEST_DATABASE_URL"

// A Server makes databases for tests.
type Server struct {
	url, template func() (string, error)

	dir     string
	private *pgserver.Server
}

// NewServer returns a server that starts when it is first needed. The caller must Close it.
func NewServer() *Server {
	s := &Server{}
	s.url, s.template = sync.OnceValues(s.start), sync.OnceValues(s.ensureTemplate)
	return s
}

// URL returns the server's own connection string.
func (s *Server) URL() (string, error) { return s.url() }

func (s *Server) start() (_ string, err error) {
	if outside := os.Getenv(ServerVariable); outside != "" {
		return outside, nil
	}
	if s.dir, err = os.MkdirTemp("", "pgtest-"); err != nil {
		return "", err
	}
	// As root, the server runs under another account.
	if err := os.Chmod(s.dir, 0o711); err != nil {
		return "", err
	}
	if s.private, err = pgserver.Start(context.Background(), pgserver.Options{DataDir: s.dir, Disposable: true}); err != nil {
		return "", err
	}
	return s.private.URL(), nil
}

// Close stops and removes the server if it is a private one.
func (s *Server) Close() error {
	var err error
	if s.private != nil {
		err = s.private.Close()
	}
	return errors.Join(err, os.RemoveAll(s.dir))
}

// A Database belongs to one test.
type Database struct {
	URL          string
	server, name string
}

// Migrated creates a database with every migration applied, by copying a template.
func (s *Server) Migrated() (Database, error) {
	template, err := s.template()
	if err != nil {
		return Database{}, err
	}
	return s.copyOf(template)
}

// Empty creates a database with no tables.
func (s *Server) Empty() (Database, error) { return s.copyOf("template0") }

func (s *Server) copyOf(template string) (d Database, err error) {
	d.name = "marcgrid_test_" + strings.ToLower(rand.Text())
	if d.server, err = s.url(); err != nil {
		return d, err
	}
	if d.URL, err = withDatabase(d.server, d.name); err != nil {
		return d, fmt.Errorf("%s: %w", ServerVariable, err)
	}
	if err := execute(d.server, "CREATE DATABASE "+d.name+" TEMPLATE "+template); err != nil {
		return d, fmt.Errorf("create a database: %w", err)
	}
	return d, nil
}

// Drop removes the database, even if it has open connections.
func (d Database) Drop() error {
	if err := execute(d.server, "DROP DATABASE "+d.name+" WITH (FORCE)"); err != nil {
		return fmt.Errorf("drop %s: %w", d.name, err)
	}
	return nil
}

// execute takes no context: a test's own has ended by the time of cleanup.
func execute(server, statement string) error {
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, server)
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	_, err = conn.Exec(ctx, statement)
	return err
}

// withDatabase points a connection string of either form at another database.
func withDatabase(server, name string) (string, error) {
	if !strings.HasPrefix(server, "postgres://") && !strings.HasPrefix(server, "postgresql://") {
		return server + " dbname=" + name, nil // the last of a keyword wins
	}
	u, err := url.Parse(server)
	if err != nil {
		return "", err
	}
	u.Path = "/" + name
	u.RawQuery = strings.Join(slices.DeleteFunc(strings.Split(u.RawQuery, "&"), func(param string) bool {
		return strings.HasPrefix(param, "dbname=")
	}), "&")
	return u.String(), nil
}
