package store_test

import (
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestServersShareASourcesTurns(t *testing.T) {
	t.Parallel()
	url := pgtest.URL(t)
	one, other := open(t, url), open(t, url)
	const day = 24 * time.Hour
	for i, turn := range []struct {
		server       *store.Store
		source       string
		within, wait time.Duration
		booked       bool
	}{
		{one, "loc", 0, 0, true},
		{other, "loc", 2 * day, day, true},
		{one, "loc", day, 0, false},
		{one, "loc", 3 * day, 2 * day, true}, // the refusal took no turn
		{other, "ia", 0, 0, true},
	} {
		wait, booked, err := turn.server.Reserve(t.Context(), turn.source, day, turn.within)
		if err != nil || booked != turn.booked || wait.Round(time.Hour) != turn.wait {
			t.Errorf("turn %d: wait %s, booked %t, error %v", i, wait, booked, err)
		}
	}
}
