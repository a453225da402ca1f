package store_test

import (
	"slices"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
)

func TestOnlyJobsWithLapsedLeasesAreReclaimed(t *testing.T) {
	t.Parallel()
	s := open(t, pgtest.URL(t))
	_, err := s.Pool().Exec(t.Context(), `
		INSERT INTO river_job (id, state, kind, args, max_attempts, attempted_at)
		SELECT id, state::river_job_state, 'fetch', '{}', 25, now() - interval '1 day'
		FROM (VALUES (1, 'running'), (2, 'running'), (3, 'retryable')) AS jobs (id, state)`)
	if err == nil {
		err = s.RenewLeases(t.Context(), []int64{1})
	}
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range [][]int64{{2}, {}} {
		if got, err := s.ReclaimJobs(t.Context(), time.Hour); err != nil || !slices.Equal(got, want) {
			t.Errorf("reclaimed %v, want %v; error %v", got, want, err)
		}
	}
}
