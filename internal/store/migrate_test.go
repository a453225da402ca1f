package store_test

import (
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/postgres/pgtest"
	"github.com/marcgrid/marcgrid/internal/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func open(t *testing.T, url string) *store.Store {
	t.Helper()
	s, err := store.Open(t.Context(), url)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Close)
	return s
}

func TestServersMayStartAtOnce(t *testing.T) {
	t.Parallel()
	url := pgtest.URL(t)
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			s, err := store.Open(t.Context(), url)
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
	if _, err := store.Open(t.Context(), url); err == nil || !strings.Contains(err.Error(), "use a newer marcgrid") {
		t.Errorf("error = %v", err)
	}
}

func TestControlNumberIsUniqueAcrossPatterns(t *testing.T) {
	t.Parallel()
	s := open(t, pgtest.URL(t))
	seen := map[string]bool{}
	// The first number of the first pattern is the eleventh of the second.
	for _, text := range append([]string{"a1{n}"}, strings.Fields(strings.Repeat("a{n} ", 11))...) {
		pattern, err := edition.ParseNumberPattern(text)
		if err != nil {
			t.Fatal(err)
		}
		e, err := s.AddEdition(t.Context(), edition.Edition{Name: "Opera"}, pattern)
		if err != nil || seen[e.ControlNumber] {
			t.Fatalf("number %q, %v", e.ControlNumber, err)
		}
		seen[e.ControlNumber] = true
	}
}
