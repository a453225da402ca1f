package duplicates_test

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/app/duplicates"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format"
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

// A site has no worker. Its tests take the steps from River's table, and so choose their order.
type site struct {
	*testing.T
	*duplicates.Service
	db *store.Store
}

func newSite(t *testing.T) *site { return siteAt(t, pgtest.URL(t)) }

func siteAt(t *testing.T, url string) *site {
	db := must(store.Open(t.Context(), url, ""))
	t.Cleanup(db.Close)
	s := &site{T: t, db: db}
	s.Service = s.server()
	return s
}

// server returns another server on the site's database. Its steps are small, so that every stage has several.
func (s *site) server() *duplicates.Service {
	svc := duplicates.New(s.db, editions.New(s.db, editions.Settings{}), localcatalog.New(s.db), duplicates.Settings{Merge: merge.DefaultRules()})
	svc.Sizes = duplicates.Sizes{Sketch: 7, Pair: 20, Compare: 9, Cluster: 8}
	return svc
}

func (s *site) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

// load replaces a dump.
func (s *site) load(dump string, records ...*marc.Record) {
	file := bytes.NewReader(marcxml.Document(records...))
	must(localcatalog.New(s.db).Load(s.Context(), localcatalog.Load{Dump: dump, Mode: localcatalog.Replace, Records: format.Split(file, dump, "")}))
}

// takeSteps empties the queue.
func (s *site) takeSteps() []store.RunStep {
	rows, _ := s.db.Pool().Query(s.Context(), `WITH taken AS (DELETE FROM river_job RETURNING id, args) SELECT args FROM taken ORDER BY id`)
	return must(pgx.CollectRows(rows, pgx.RowTo[store.RunStep]))
}

func (s *site) inOrder(steps []store.RunStep) {
	for _, step := range steps {
		s.check(s.RunStep(s.Context(), step))
	}
}

// runBy makes a run, whose steps are given to work as they come.
func (s *site) runBy(work func([]store.RunStep), dumps ...string) duplicates.Run {
	s.Helper()
	run := must(s.Start(s.Context(), dumps, "ann"))
	for steps := s.takeSteps(); len(steps) > 0; steps = s.takeSteps() {
		work(steps)
	}
	if run = must(s.Service.Run(s.Context(), run.ID)); run.State != duplicates.Done {
		s.Fatalf("the run ended as %+v", run)
	}
	return run
}

func (s *site) run(dumps ...string) duplicates.Run { return s.runBy(s.inOrder, dumps...) }

// cases returns a run's clusters and doubts, by pages of two. Each is known by its members' numbers, as "a b" or "a b ? c".
func (s *site) cases(run edition.ID) map[string]duplicates.Case {
	found := map[string]duplicates.Case{}
	for _, list := range []func(duplicates.Paging) (duplicates.Page, error){
		func(p duplicates.Paging) (duplicates.Page, error) {
			return s.Clusters(s.Context(), run, duplicates.Filter{}, p)
		},
		func(p duplicates.Paging) (duplicates.Page, error) { return s.Doubts(s.Context(), run, p) },
	} {
		for p, more := (duplicates.Paging{Limit: 2}), true; more; more = p.After != "" {
			page := must(list(p))
			for _, c := range page.Items {
				found[nameOf(c)] = c
			}
			p.After = page.Next
		}
	}
	return found
}

func nameOf(c duplicates.Case) string {
	var sides [2][]string
	for _, m := range c.Members {
		sides[m.Side] = append(sides[m.Side], m.Number)
	}
	names := []string{strings.Join(slices.Sorted(slices.Values(sides[0])), " "), strings.Join(slices.Sorted(slices.Values(sides[1])), " ")}
	slices.Sort(names)
	return strings.TrimPrefix(strings.Join(names, " ? "), " ? ")
}

func (s *site) names(run edition.ID) string {
	return strings.Join(slices.Sorted(maps.Keys(s.cases(run))), ", ")
}

func (s *site) expect(run edition.ID, want string) {
	s.Helper()
	if got := s.names(run); got != want {
		s.Fatalf("the run has %q, want %q", got, want)
	}
}

var topics = strings.Fields("bees canals dyes ferns glass hops inns jade kilns lace mills nets oats pewter quilts roses")

// book is a copy of the nth book. Without a year it has no imprint date.
func book(number string, n int, year string) *marc.Record {
	return marc.MustParse(fmt.Sprintf("001 %s\n100 1_ $a %[2]sworth, Edith.\n245 10 $a Concerning %[2]s and %[3]s / $c by Edith %[2]sworth.\n260 __ $a London : $b Harrow, $c %[4]s\n300 __ $a %[5]d p. ; $c 22 cm.",
		number, topics[n], topics[(n+5)%len(topics)], year, 100+20*n))
}

// volume is one of the nth book's, or without a number a record that fits them all.
func volume(number string, n int, part string) *marc.Record {
	r := book(number, n, "1951.")
	if part != "" {
		r.Fields[slices.IndexFunc(r.Fields, func(f marc.Field) bool { return f.Tag == "245" })].Add("n", "Volume "+part)
	}
	return r
}

// loadConsortium loads three dumps. All have books 0 to 3, east and west have 4 to 7, and east has 8
// twice and 9 alone. Of 10 and of 11, east has two volumes, and north a record that fits both.
func (s *site) loadConsortium() []string {
	dumps := map[string][]*marc.Record{}
	add := func(dump string, count int) {
		for n := range count {
			dumps[dump] = append(dumps[dump], book(fmt.Sprint(dump[:1], n), n, "1951."))
		}
	}
	add("east", 10)
	add("west", 8)
	add("north", 4)
	dumps["east"] = append(dumps["east"], book("e8b", 8, "1951."))
	for _, n := range []int{10, 11} {
		dumps["east"] = append(dumps["east"], volume(fmt.Sprint("e", n, "i"), n, "1"), volume(fmt.Sprint("e", n, "ii"), n, "2"))
		dumps["north"] = append(dumps["north"], volume(fmt.Sprint("n", n), n, ""))
	}
	for dump, records := range dumps {
		s.load(dump, records...)
	}
	return slices.Collect(maps.Keys(dumps))
}

const consortium = "e0 n0 w0, e1 n1 w1, e10i ? n10, e10ii ? n10, e11i ? n11, e11ii ? n11, e2 n2 w2, e3 n3 w3, e4 w4, e5 w5, e6 w6, e7 w7, e8 e8b"
