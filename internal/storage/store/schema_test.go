package store_test

import (
	"strings"
	"sync"
	"testing"

	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestServersMayStartAtOnce(t *testing.T) {
	t.Parallel()
	url := pgtest.EmptyURL(t)
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			s, err := store.Open(t.Context(), url, "")
			if err != nil {
				t.Error(err)
				return
			}
			s.Close()
		})
	}
	group.Wait()
}

func TestNewerSchemaIsRefused(t *testing.T) {
	t.Parallel()
	url := pgtest.URL(t)
	if _, err := open(t, url).Pool().Exec(t.Context(), `INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, true)`); err != nil {
		t.Fatal(err)
	}
	if _, err := store.Open(t.Context(), url, ""); err == nil || !strings.Contains(err.Error(), "use a newer marcgrid") {
		t.Errorf("error = %v", err)
	}
}

func TestEveryMigrationCanBeUndone(t *testing.T) {
	t.Parallel()
	schema, err := store.LockSchema(t.Context(), open(t, pgtest.URL(t)).Direct())
	if err != nil {
		t.Fatal(err)
	}
	defer schema.Release(t.Context())
	latest := schema.Latest()
	for _, want := range []store.Version{{Queue: latest.Queue}, latest} {
		if err := schema.MoveTo(t.Context(), want); err != nil {
			t.Fatal(err)
		}
		if got, err := schema.Current(t.Context()); got != want || err != nil {
			t.Fatalf("at version %s, want %s; error %v", got, want, err)
		}
	}
}
