package pgtest

import (
	"errors"
	"fmt"
	"os"
	"testing"
	"testing/fstest"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/marcgrid/marcgrid/internal/storage/store"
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
			if _, err := conn.Exec(t.Context(), "CREATE TABLE mine (id int)"); err != nil {
				t.Errorf("the database is shared: %v", err)
			}
		})
	}
}

func TestDatabasesAreMigratedOrEmpty(t *testing.T) {
	versions := func(url string) (current, latest store.Version) {
		pool, err := pgxpool.New(t.Context(), url)
		if err != nil {
			t.Fatal(err)
		}
		defer pool.Close()
		schema, err := store.LockSchema(t.Context(), pool)
		if err != nil {
			t.Fatal(err)
		}
		defer schema.Release(t.Context())
		if current, err = schema.Current(t.Context()); err != nil {
			t.Fatal(err)
		}
		return current, schema.Latest()
	}
	if current, latest := versions(URL(t)); current != latest {
		t.Errorf("URL gave version %v, want %v", current, latest)
	}
	if current, _ := versions(EmptyURL(t)); current != (store.Version{}) {
		t.Errorf("EmptyURL gave version %v", current)
	}
}

func TestAnEditedMigrationGetsANewTemplate(t *testing.T) {
	name := func(sql string) string {
		name, err := templateName(fstest.MapFS{"00001_first.sql": {Data: []byte(sql)}})
		if err != nil {
			t.Fatal(err)
		}
		return name
	}
	if first, again, edited := name("SELECT 1"), name("SELECT 1"), name("SELECT 2"); first != again || first == edited {
		t.Errorf("the names are %s, %s, and %s after an edit", first, again, edited)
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
