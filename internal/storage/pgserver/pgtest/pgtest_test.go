package pgtest

import (
	"errors"
	"fmt"
	"os"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

func TestMain(m *testing.M) { os.Exit(Main(m)) }

func TestParallelTestsGetDatabasesOfTheirOwn(t *testing.T) {
	for i := range 4 {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			t.Parallel()
			conn, err := pgx.Connect(t.Context(), URL(t))
			if err != nil {
				t.Fatal(err)
			}
			defer conn.Close(t.Context())
			if _, err := conn.Exec(t.Context(), "CREATE TABLE editions (id int)"); err != nil {
				t.Errorf("the database is not empty: %v", err)
			}
		})
	}
}

func TestDatabaseIsDroppedDespiteAnOpenConnection(t *testing.T) {
	var database string
	t.Run("user", func(user *testing.T) {
		database = URL(user)
		conn, err := pgx.Connect(user.Context(), database)
		if err != nil {
			user.Fatal(err)
		}
		t.Cleanup(func() { conn.Close(t.Context()) })
	})
	const noSuchDatabase = "3D000"
	_, err := pgx.Connect(t.Context(), database)
	if refusal, ok := errors.AsType[*pgconn.PgError](err); !ok || refusal.Code != noSuchDatabase {
		t.Errorf("connecting after cleanup: got %v, want no such database", err)
	}
}

func TestWithDatabaseChangesNothingElse(t *testing.T) {
	for server, host := range map[string]string{
		"postgres://tester@127.0.0.1:5433/old?sslmode=disable":     "127.0.0.1",
		"postgresql://tester@127.0.0.1:5433?dbname=old":            "127.0.0.1",
		"postgres://tester@/old?host=%2Ftmp%2Fmy%20data&port=5433": "/tmp/my data",
		"host=127.0.0.1 port=5433 user=tester dbname=old":          "127.0.0.1",
	} {
		database, err := withDatabase(server, "new")
		if err != nil {
			t.Fatal(err)
		}
		got, err := pgx.ParseConfig(database)
		if err != nil {
			t.Fatal(err)
		}
		if got.Database != "new" || got.Host != host || got.Port != 5433 || got.User != "tester" {
			t.Errorf("withDatabase(%q) = %q", server, database)
		}
	}
}
