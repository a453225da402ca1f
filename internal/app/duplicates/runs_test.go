package duplicates_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/duplicates"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func (s *site) numberMap(run duplicates.Run) string {
	var out bytes.Buffer
	s.check(s.WriteMap(s.Context(), run.ID, "csv", &out))
	return out.String()
}

func TestTheSummaryAddsUp(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	run := s.run(s.loadConsortium()...)
	s.expect(run.ID, consortium)
	summary := must(s.Summary(t.Context(), run.ID))
	if summary.Read != 29 || summary.Written != 16 || summary.Joined != 13 || summary.Doubtful != 4 || summary.Clusters != 9 {
		t.Errorf("the summary is %+v", summary)
	}
	if got := fmt.Sprint(summary.Dumps); got != "[{east 15 7 [2 4 8]} {north 6 2 [4 0 4]} {west 8 0 [8 4 0]}]" {
		t.Errorf("the overlap is %s", got)
	}
	if sizes := summary.Sizes; len(sizes) != 2 || sizes[0].Sure+sizes[0].Check != 5 || sizes[1].Sure+sizes[1].Check != 4 {
		t.Errorf("the sizes are %+v", sizes)
	}
	var masters bytes.Buffer
	s.check(s.WriteMasters(t.Context(), run.ID, must(format.WriterOf("mrk")), &masters))
	if n, rows := strings.Count(masters.String(), "=LDR"), strings.Count(s.numberMap(run), "\n")-1; n != summary.Written || rows != summary.Read {
		t.Errorf("there are %d masters, and %d rows in the map", n, rows)
	}
	for filter, want := range map[*duplicates.Filter]int{{MinSize: 3}: 4, {MaxSize: 2}: 5, {Dumps: []string{"west", "east"}}: 8, {Certainty: "answered"}: 0} {
		if got := len(must(s.Clusters(t.Context(), run.ID, *filter, duplicates.Paging{Limit: 50})).Items); got != want {
			t.Errorf("%+v finds %d clusters, want %d", *filter, got, want)
		}
	}
}

func TestWhoDoesTheStepsChangesNothing(t *testing.T) {
	t.Parallel()
	alone := newSite(t)
	want := alone.numberMap(alone.run(alone.loadConsortium()...))
	for name, work := range map[string]func(*site, []store.RunStep){
		"backwards, and twice": func(s *site, steps []store.RunStep) {
			slices.Reverse(steps)
			s.inOrder(slices.Concat(steps, steps))
		},
		"two servers that both get every step": func(s *site, steps []store.RunStep) {
			var working sync.WaitGroup
			for _, server := range []*duplicates.Service{s.server(), s.server()} {
				for _, step := range steps {
					working.Go(func() {
						if err := server.RunStep(s.Context(), step); err != nil {
							s.Error(err)
						}
					})
				}
			}
			working.Wait()
		},
		"each dies before it commits": func(s *site, steps []store.RunStep) {
			for _, step := range steps {
				s.dieIn(step)
			}
			s.inOrder(steps)
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := newSite(t)
			run := s.runBy(func(steps []store.RunStep) { work(s, steps) }, s.loadConsortium()...)
			s.expect(run.ID, consortium)
			if got := s.numberMap(run); got != want || run.Work.Sketched != 29 {
				t.Errorf("after %+v the map is\n%s\nwant\n%s", run.Work, got, want)
			}
		})
	}
}

// dieIn lets a step do all its work, holds it up at the run's lock, and cuts its connection.
func (s *site) dieIn(step store.RunStep) {
	ctx := s.Context()
	lock := must(s.db.Pool().Begin(ctx))
	defer func() { s.check(lock.Rollback(context.WithoutCancel(ctx))) }()
	var holder int
	s.check(lock.QueryRow(ctx, `SELECT pg_backend_pid() FROM duplicate_runs FOR UPDATE`).Scan(&holder))
	ended := make(chan error, 1)
	go func() { ended <- s.RunStep(ctx, step) }()
	for len(ended) == 0 {
		must(s.db.Pool().Exec(ctx, `
			SELECT pg_terminate_backend(pid), pg_sleep(0.005) FROM pg_stat_activity WHERE datname = current_database() AND $1 = ANY (pg_blocking_pids(pid))`, holder))
	}
	if err := <-ended; !fault.IsOutage(err) {
		s.Fatalf("the step ended with %v", err)
	}
}

func TestTheNextRunDoesOnlyWhatHasChanged(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	dumps := s.loadConsortium()
	first := s.run(dumps...)
	again := s.run(dumps...)
	s.expect(again.ID, consortium)
	if first.Work.Compared == 0 || first.Work.Clustered == 0 || again.Work != (duplicates.Work{}) {
		t.Errorf("the first run did %+v, and the second %+v", first.Work, again.Work)
	}
	if _, err := s.Summary(t.Context(), first.ID); !errors.Is(err, fault.ErrConflict) {
		t.Errorf("the replaced run gives %v", err)
	}

	// One record stays, one becomes another book, and the rest go.
	s.load("north", book("n0", 0, "1951."), book("n1", 9, "1951."))
	changed := s.run(dumps...)
	s.expect(changed.ID, "e0 n0 w0, e1 w1, e2 w2, e3 w3, e4 w4, e5 w5, e6 w6, e7 w7, e8 e8b, e9 n1")
	if changed.Work != (duplicates.Work{Sketched: 1, Compared: 1}) {
		t.Errorf("after one change the run did %+v", changed.Work)
	}

	s.expect(s.run("north", "west").ID, "n0 w0")
	if got := must(s.Summary(t.Context(), changed.ID)).Clusters; got != 10 {
		t.Errorf("a run over other dumps left this one %d clusters", got)
	}
}

func TestARunEndsEarly(t *testing.T) {
	t.Parallel()
	s, ctx := newSite(t), t.Context()
	dumps := s.loadConsortium()
	stopped := must(s.Start(ctx, dumps, "ann"))
	if _, err := s.Start(ctx, dumps, "bob"); !errors.Is(err, fault.ErrConflict) {
		t.Errorf("a second run at once gives %v", err)
	}
	s.inOrder(s.takeSteps())
	reading := s.takeSteps()
	s.inOrder(reading[:1])
	must(s.Stop(ctx, stopped.ID, "bob"))
	s.inOrder(reading)
	if stopped = must(s.Service.Run(ctx, stopped.ID)); stopped.State != duplicates.Stopped || stopped.Work.Sketched != 7 || stopped.Progress == 0 || len(s.takeSteps()) > 0 {
		t.Errorf("the stopped run is %+v", stopped)
	}
	next := s.run(dumps...)
	s.expect(next.ID, consortium)
	if next.Work.Sketched != 29-7 {
		t.Errorf("the next run did %+v", next.Work)
	}

	failed := must(s.Start(ctx, dumps, "ann"))
	s.load("west", book("w0", 0, "1951."))
	s.inOrder(s.takeSteps())
	if failed = must(s.Service.Run(ctx, failed.ID)); failed.State != duplicates.Failed || !strings.Contains(failed.Message, "west has been changed") {
		t.Errorf("a run whose dump was replaced is %+v", failed)
	}
}

func TestNumbersThatCollideAreToldApart(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.load("east", book("1", 0, "1951."), book("2", 1, "1951."))
	s.load("west", book("1", 0, "1951."), book("2", 2, "1951."))
	got := s.numberMap(s.run("east", "west"))
	if !strings.Contains(got, ",east-2,") || !strings.Contains(got, ",west-2,") || strings.Contains(got, "-1,") {
		t.Errorf("the map is\n%s", got)
	}
}
