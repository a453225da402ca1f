package worker

import (
	"context"
	"errors"
	"io"
	"testing"
	"testing/synctest"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestOutageIsSatOutWithinOneAttempt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		outcomes := []error{fault.ErrUnavailable, fault.ErrDiskFull, fault.ErrUnavailable, io.ErrShortWrite}
		held := &leases{held: map[int64]int{}}
		w := worker[store.JobArgs]{leases: held, run: func(context.Context, store.JobArgs) (err error) {
			if held.held[7] != 1 {
				t.Error("the job runs without its lease")
			}
			err, outcomes = outcomes[0], outcomes[1:]
			return err
		}}
		err := w.Work(t.Context(), &river.Job[store.JobArgs]{JobRow: &rivertype.JobRow{ID: 7, Attempt: maxAttempts}})
		if !errors.Is(err, io.ErrShortWrite) || len(held.held) > 0 {
			t.Errorf("the attempt ended with %v, holding %v", err, held.held)
		}
	})
}

func TestJobIsAbandonedAfterItsLastAttempt(t *testing.T) {
	w := worker[store.JobArgs]{
		leases:  &leases{held: map[int64]int{}},
		run:     func(context.Context, store.JobArgs) error { return io.ErrShortWrite },
		abandon: func(context.Context, store.JobArgs) error { return nil },
	}
	if err := w.Work(t.Context(), &river.Job[store.JobArgs]{JobRow: &rivertype.JobRow{Attempt: maxAttempts + 1}}); err != nil {
		t.Errorf("it was run again: %v", err)
	}
}
