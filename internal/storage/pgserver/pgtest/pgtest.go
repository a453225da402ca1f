// Package pgtest gives each test a database of its own on a real PostgreSQL.
//
// The server is the one TEST_DATABASE_URL names, whose role must be allowed to
// create databases, or else a private one in a temporary folder. A test that
// can have neither fails; it is never skipped.
//
//	func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }
package pgtest

import (
	"fmt"
	"os"
	"testing"
)

// shared is set by Main.
var shared *Server

// Main runs a package's tests, removes the private server if they used one,
// and returns the exit code.
func Main(m *testing.M) int {
	shared = NewServer()
	code := m.Run()
	if err := shared.Close(); err != nil {
		fmt.Fprintln(os.Stderr, "pgtest:", err)
		return 1
	}
	return code
}

// URL returns the connection string of a new, migrated database, which is
// dropped when the test ends. Parallel tests and packages may call it.
func URL(t testing.TB) string {
	t.Helper()
	return forTest(t, (*Server).Migrated)
}

// EmptyURL is like [URL], but the database has no tables.
func EmptyURL(t testing.TB) string {
	t.Helper()
	return forTest(t, (*Server).Empty)
}

func forTest(t testing.TB, create func(*Server) (Database, error)) string {
	t.Helper()
	if shared == nil {
		t.Fatal("pgtest: the package's TestMain must call pgtest.Main")
	}
	database, err := create(shared)
	if err != nil {
		t.Fatalf("pgtest: %v", err)
	}
	t.Cleanup(func() {
		if err := database.Drop(); err != nil {
			t.Errorf("pgtest: %v", err)
		}
	})
	return database.URL
}
