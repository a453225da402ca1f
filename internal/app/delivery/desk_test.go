package delivery_test

import (
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/alma"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/folio"
	"github.com/marcgrid/marcgrid/fetchers/ilstest"
	"github.com/marcgrid/marcgrid/fetchers/koha"
	"github.com/marcgrid/marcgrid/internal/app"
	"github.com/marcgrid/marcgrid/internal/app/delivery"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// A desk is marcgrid with one library system. It has no workers: tests run the jobs.
type desk struct {
	*testing.T
	*app.App
	db     *store.Store
	system *ilstest.System
}

func newDesk(t *testing.T, system *ilstest.System) *desk {
	t.Parallel()
	db := must(store.Open(t.Context(), pgtest.URL(t), ""))
	t.Cleanup(db.Close)
	sources := must(fetchers.NewRegistry(fetchertest.Client(), []fetchers.Type{koha.Type, folio.Type, alma.Type}, []fetchers.Settings{system.Settings}))
	return &desk{T: t, db: db, system: system, App: must(app.New(db, sources, &fetchers.Registry{}, app.Settings{
		Institution: finalize.Institution{Code: "XxU", Language: "eng"}, Merge: merge.DefaultRules(), NumberPattern: must(edition.ParseNumberPattern("t{n:3}")),
	}))}
}

func (d *desk) check(err error) {
	d.Helper()
	if err != nil {
		d.Fatal(err)
	}
}

// edition makes an edition whose home record has a number in the system, unless that is empty.
func (d *desk) edition(number string) edition.ID {
	id := must(d.Gather.Create(d.Context(), editions.Start{Name: "Salt"}, "ida")).ID
	if number != "" {
		d.fetch(id, number)
	}
	return id
}

func (d *desk) fetch(id edition.ID, number string) {
	job := must(d.Gather.Queue(d.Context(), edition.Job{Kind: edition.Fetch, Edition: id, Source: d.system.Settings.Name, Identifier: number, RequestedBy: "ida"}))
	d.check(d.Gather.RunJob(d.Context(), job.ID))
}

func (d *desk) uploadHome(id edition.ID, record string) {
	_, _, err := d.Editions.Upload(d.Context(), id, []editions.File{{Name: "ours.xml", Data: marcxml.Document(marc.MustParse(record))}}, editions.Claim{Ours: true}, "ida")
	d.check(err)
}

// approve adds fields to an edition's record, and approves it.
func (d *desk) approve(id edition.ID, lines ...string) edition.ID {
	request := edition.Request{Base: must(d.Editions.Exportable(d.Context(), id)).Draft.Version, By: "ida"}
	for _, line := range lines {
		request.Ops = append(request.Ops, edition.Op{Op: "add", Field: new(marc.MustParseField(line))})
	}
	must(d.Editions.Change(d.Context(), id, grid.Aligned, request))
	must(d.Editions.Review(d.Context(), id, edition.Comment{Event: edition.Approve, By: "ida"}, editions.Seen{}))
	return id
}

func (d *desk) send(id edition.ID, anyway bool) (edition.Job, error) {
	return d.Delivery.Send(d.Context(), id, delivery.Request{Target: d.system.Settings.Name, Anyway: anyway}, "ida")
}

// run gives a delivery a turn, after which it must be in a state and say some words.
func (d *desk) run(job edition.Job, state edition.DeliveryState, words string) delivery.View {
	d.Helper()
	if err := d.Delivery.Run(d.Context(), job.ID); state.Ended() && err != nil || !state.Ended() && !errors.Is(err, delivery.ErrLater) {
		d.Fatalf("the run ended with %v, and should leave the delivery %s", err, state)
	}
	v := must(d.Delivery.Deliveries(d.Context(), job.Edition))[0]
	if v.State != state || !strings.Contains(v.Message, words) {
		d.Fatalf("the delivery is %s and says %q; want %s and %q", v.State, v.Message, state, words)
	}
	if job = must(d.Gather.Job(d.Context(), job.ID)); (job.State == edition.JobDone) != (state == edition.DeliveryWritten) || job.State.Ended() != state.Ended() {
		d.Errorf("the job of a delivery that is %s is %s", state, job.State)
	}
	return v
}

func (d *desk) refused(id edition.ID, words string) {
	d.Helper()
	if _, err := d.send(id, false); !errors.Is(err, fault.ErrConflict) || !strings.Contains(err.Error(), words) {
		d.Errorf("got %v; want a conflict that says %q", err, words)
	}
}

// age makes the last writes older, in place of waiting.
func (d *desk) age(interval string) {
	must(d.db.Direct().Exec(d.Context(), `UPDATE deliveries SET tried_at = tried_at - $1::text::interval`, interval))
}

func (d *desk) home(id edition.ID) *edition.Home { return must(d.Editions.Home(d.Context(), id)) }
