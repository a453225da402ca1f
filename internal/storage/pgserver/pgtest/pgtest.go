// Package pgtest gives each test an empty database on a real PostgreSQL.
//
// The server is the one TEST_DATABASE_URL names, whose role must be allowed to
// create databases, or else a private one in a temporary folder. A test that
// can have neither fails; it is never skipped.
//
//	func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }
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
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/storage/pgserver"
)

// serverURL is set by Main. It starts the server when a test first needs it.
var serverURL func() (string, error)

// Main runs a package's tests, removes the private server if they used one,
// and returns the exit code.
func Main(m *testing.M) int {
	var private privateServer
	serverURL = sync.OnceValues(func() (string, error) {
		if outside := os.Getenv("TEST_DATABASE_URL"); outside != "" {
			return outside, nil
		}
		return private.start()
	})
	code := m.Run()
	if err := private.remove(); err != nil {
		fmt.Fprintln(os.Stderr, "pgtest:", err)
		return 1
	}
	return code
}

// URL returns the connection string of a new, empty database, which is
// dropped when the test ends. Parallel tests and packages may call it.
func URL(t testing.TB) string {
	t.Helper()
	if serverURL == nil {
		t.Fatal("pgtest: the package's TestMain must call pgtest.Main")
	}
	server, err := serverURL()
	if err != nil {
		t.Fatalf("pgtest: %v", err)
	}
	name := "marcgrid_test_" + strings.ToLower(rand.Text())
	database, err := withDatabase(server, name)
	if err != nil {
		t.Fatalf("pgtest: TEST_DATABASE_URL: %v", err)
	}
	// Nobody can connect to template0, so copying it never has to wait.
	if err := execute(server, "CREATE DATABASE "+name+" TEMPLATE template0"); err != nil {
		t.Fatalf("pgtest: create a database: %v", err)
	}
	t.Cleanup(func() {
		if err := execute(server, "DROP DATABASE "+name+" WITH (FORCE)"); err != nil {
			t.Errorf("pgtest: drop %s: %v", name, err)
		}
	})
	return database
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

type privateServer struct {
	dir    string
	server *pgserver.Server
}

func (p *privateServer) start() (_ string, err error) {
	if p.dir, err = os.MkdirTemp("", "pgtest-"); err != nil {
		return "", err
	}
	// As root, the server runs under another account.
	if err := os.Chmod(p.dir, 0o711); err != nil {
		return "", err
	}
	if p.server, err = pgserver.Start(context.Background(), pgserver.Options{DataDir: p.dir, Disposable: true}); err != nil {
		return "", err
	}
	return p.server.URL(), nil
}

func (p *privateServer) remove() error {
	var err error
	if p.server != nil {
		err = p.server.Close()
	}
	return errors.Join(err, os.RemoveAll(p.dir))
}
