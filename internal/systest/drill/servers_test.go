//go:build drill && linux

package drill

import (
	"fmt"
	"net/http"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// shareWork has two servers share edits and a batch, and checks that each job ran once.
func shareWork(db *cluster, one, other *server) {
	people := startEditors(one, other)
	batch := one.startBatch(2)
	one.source.release()
	other.verifyBatch(db, batch)
	people.verify(one)
	db.expectNoRetries()
	if n := len(one.source.questions()); n != batchRows {
		one.Errorf("the source was asked %d times for %d rows", n, batchRows)
	}
}

func TestTwoServers(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	site := newSite(t, address(db.port))
	shareWork(db, site.serve(), site.serve())
}

func TestOneOfTwoServersIsKilled(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	site := newSite(t, address(db.port))
	survivor, victim := site.serve(), site.serve()
	people := startEditors(survivor, victim)
	batch := victim.startBatch(2)
	victim.kill()
	site.source.release()
	people.awaitProgress()
	people.verify(survivor, 0)
	survivor.verifyBatch(db, batch)
}

func TestRatesHoldAcrossServers(t *testing.T) {
	t.Parallel()
	site := newSite(t, address(newCluster(t).port))
	servers := []*server{site.serve(), site.serve()}
	for _, request := range []string{"GET /sources/paced/record?identifier=%d", "GET /authorities/suggest?scheme=fast&q=subject%d"} {
		const requests, burst = 60, 5
		before, began := len(site.source.questions()), time.Now().Round(0)
		var asking sync.WaitGroup
		for n := range requests {
			asking.Go(func() {
				if r := servers[n%2].call(fmt.Sprintf(request, n+1), nil, ""); !r.succeeded() {
					t.Errorf("%s: %v", request, r)
				}
			})
		}
		asking.Wait()
		asked := site.source.questions()[before:]
		if len(asked) < requests {
			t.Fatalf("%s: the service was asked only %d times", request, len(asked))
		}
		// A busy machine can only make a request later. Turns go by the wall clock and
		// pauses by another, which may drift from it, so one turn is allowed for that.
		for n, q := range asked {
			if earliest := time.Duration(n-burst) * time.Second / pacedRate; q.at.Sub(began) < earliest {
				t.Fatalf("%s: request %d came after %s, and was not due before %s", request, n+1, q.at.Sub(began), earliest)
			}
		}
	}
	if strings.Contains(servers[0].stderr()+servers[1].stderr(), "kept by this process alone") {
		t.Error("some turns could not be booked")
	}
}

func TestThroughPgBouncer(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	site := newSite(t, address(db.withPooler()), "MARCGRID_DIRECT_DATABASE_URL="+address(db.port))
	one, other := site.serve(), site.serve()
	shareWork(db, one, other)

	// The first load copies straight in, and the second through a temporary table.
	for range 2 {
		finish(t, site.command("catalog", "load", site.dump(100)))
	}
	other.awaitJob(one.fetch("local", firstNumber), edition.JobDone)
	one.call("GET /editions?q=volume+5000007", nil, "").expect(t, http.StatusOK, "Volume 5000007")
	if n := strings.Count(finish(t, site.command("export", "--search", "volume", "--to", "marc")), "\x1d"); n != batchRows {
		t.Errorf("%d records were exported, want %d", n, batchRows)
	}
	finish(t, site.command("import", "--as-is", site.dump(100)))
	one.call("GET /editions?q=volune+5000099", nil, "").expect(t, http.StatusOK, "Volume 5000099")
	if n := db.count("pg_locks WHERE locktype = 'advisory'"); n > 0 {
		t.Errorf("%d locks were left in the pooler's sessions", n)
	}

	site.env = site.env[1:]
	unaware := start(t, site.command("export"), syscall.SIGKILL)
	if unaware.wait() != 1 || !strings.Contains(unaware.stderr(), "set direct_database_url") {
		t.Errorf("without a direct address, marcgrid says %q", unaware.stderr())
	}
}

func TestFailover(t *testing.T) {
	t.Parallel()
	primary := newCluster(t)
	standby := primary.withStandby()
	// The standby comes first, to show that it is passed over while it is one.
	site := newSite(t, address(standby.port, primary.port))
	one, other := site.serve(), site.serve()
	people := startEditors(one, other)
	batch := one.startBatch(2)
	people.awaitProgress()

	primary.crash()
	site.source.release()
	one.note(people.path, "refused").expect(t, http.StatusServiceUnavailable, inDoubt)
	time.Sleep(time.Second)
	standby.run(`SELECT pg_promote()`)
	t.Logf("work went on %s after the promotion", people.awaitProgress())
	one.awaitDatabase()
	people.verify(one, http.StatusServiceUnavailable)
	one.verifyBatch(standby, batch)
}

// A session that is frozen is to marcgrid what a host without power is: silent, with its connection open.
func TestSilentListenerIsReplaced(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	s := newSite(t, address(db.port)).serve()
	const listeners = "pg_stat_activity WHERE query = 'LISTEN marcgrid_news'"
	var pid int
	session := db.run()
	await(t, "the server listens", func() bool { return session.QueryRow(t.Context(), "SELECT pid FROM "+listeners).Scan(&pid) == nil })
	check(t, syscall.Kill(pid, syscall.SIGSTOP))
	defer func() { check(t, syscall.Kill(pid, syscall.SIGCONT)) }()
	took := await(t, "it listens anew", func() bool { return db.count(fmt.Sprint(listeners, " AND pid <> ", pid)) == 1 })
	t.Logf("the silence was noticed after %s", took)
	startEditors(s).verify(s)
}
