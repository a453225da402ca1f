package store_test

import (
	"os"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func open(t *testing.T, url string) *store.Store {
	t.Helper()
	s, err := store.Open(t.Context(), url, "")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Close)
	return s
}

func TestTheAddressSetsThePoolsSize(t *testing.T) {
	t.Parallel()
	address := pgtest.URL(t)
	joint := " "
	if strings.Contains(address, "?") {
		joint = "&"
	} else if strings.Contains(address, "://") {
		joint = "?"
	}
	for setting, want := range map[string]int32{"connect_timeout=9": 16, "pool_max_conns=3": 3, "pool_max_conns=40": 40} {
		if got := open(t, address+joint+setting).Pool().Stat().MaxConns(); got != want {
			t.Errorf("%s allows %d connections, want %d", setting, got, want)
		}
	}
}
