//go:build drill && linux

package drill

import (
	"fmt"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/app/duplicates"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// booksPerDump makes several steps of each dump.
const booksPerDump = 12_000

// loadOverlapping loads two dumps that have half their books in common.
func (s *site) loadOverlapping() {
	for i, dump := range []string{"east", "west"} {
		var data []byte
		for n := i * booksPerDump / 2; n < (i+2)*booksPerDump/2; n++ {
			word := strings.Map(func(digit rune) rune { return 'k' + digit - '0' }, fmt.Sprintf("%06d", n*7919%1_000_000))
			r := marc.MustParse(fmt.Sprintf("001 %s%d\n010 __ $a %d\n100 1_ $a %[4]s, Ann.\n245 10 $a %[4]s revisited.\n260 __ $a York : $b Ebor, $c 1950.\n300 __ $a 90 p.", dump, n, 50_000_001+n, word))
			data = append(r.AppendJSON(data), '\n')
		}
		finish(s.T, s.command("catalog", "load", "--name", dump, s.write("dump.json", data)))
	}
}

func (s *server) startRun() (path string) {
	return "/duplicates/runs/" + ok[duplicates.Run](s, "POST /duplicates/runs", object{"dumps": []string{"east", "west"}}).ID.String()
}

// awaitMap waits for a run, and returns its map.
func (s *server) awaitMap(path string) string {
	s.Helper()
	await(s.T, "the run ends", func() bool { return ok[duplicates.Run](s, "GET "+path, nil).State != duplicates.Running })
	if joined := ok[duplicates.Summary](s, "GET "+path+"/summary", nil).Joined; joined != booksPerDump/2 {
		s.Errorf("%d records were joined, want %d", joined, booksPerDump/2)
	}
	r := s.call("GET "+path+"/map", nil, "")
	if !r.succeeded() {
		s.Fatal(r)
	}
	return r.body
}

func TestDuplicatesOnTwoServersAndThroughKills(t *testing.T) {
	t.Parallel()
	newLoaded := func(t *testing.T) (*cluster, *site) {
		db := newCluster(t)
		site := newSite(t, address(db.port))
		site.loadOverlapping()
		return db, site
	}
	_, site := newLoaded(t)
	alone := site.serve()
	want := alone.awaitMap(alone.startRun())

	t.Run("two servers", func(t *testing.T) {
		db, site := newLoaded(t)
		one, other := site.serve(), site.serve()
		if other.awaitMap(one.startRun()) != want {
			t.Error("the map differs from that of one server")
		}
		if n := db.count("(SELECT DISTINCT attempted_by FROM river_job) AS servers"); n != 2 {
			t.Errorf("%d servers took steps", n)
		}
	})
	t.Run("killed", func(t *testing.T) {
		db, site := newLoaded(t)
		s := site.serve()
		// A step of each stage is held up as it writes its results, and killed there.
		db.run(`CREATE FUNCTION wait() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(TG_ARGV[0]::bigint); RETURN NULL; END'`)
		var gates []*pgx.Conn
		for i, table := range []string{"duplicate_records", "duplicate_links", "duplicate_clusters"} {
			gates = append(gates, db.run(fmt.Sprintf(`CREATE TRIGGER wait AFTER INSERT ON %s EXECUTE FUNCTION wait(%d)`, table, i), fmt.Sprintf(`SELECT pg_advisory_lock(%d)`, i)))
		}
		path := s.startRun()
		for i, gate := range gates {
			await(t, "a step is held up", func() bool {
				return db.count(fmt.Sprintf("pg_locks WHERE locktype = 'advisory' AND classid = 0 AND objid = %d AND NOT granted", i)) > 0
			})
			s.kill()
			check(t, gate.Close(t.Context()))
			s.start()
		}
		if s.awaitMap(path) != want {
			t.Error("the map differs from that of an undisturbed run")
		}
	})
}
