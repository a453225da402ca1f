//go:build drill && linux

package drill

import (
	"net/http"
	"os"
	"strings"
	"syscall"
	"testing"

	"github.com/marcgrid/marcgrid/internal/edition"
)

func TestKillDuringEdits(t *testing.T) {
	t.Parallel()
	s := newSite(t, address(newCluster(t).port)).serve()
	people := startEditors(s)
	for range 5 {
		s.kill()
		s.start()
		people.awaitProgress()
	}
	people.verify(s, 0)
}

func TestKillDuringABatch(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	s := newSite(t, address(db.port)).serve()
	batch := s.startBatch(1)
	job := s.fetch("quick", 1)
	s.source.awaitHeld(t, rowsAtOnce+1)
	s.kill()
	s.source.release()
	s.start()
	t.Logf("the batch was done %s after the restart", s.verifyBatch(db, batch))
	s.awaitJob(job, edition.JobDone)
}

func TestKillDuringACatalogueLoad(t *testing.T) {
	t.Parallel()
	const records = 30_000
	db := newCluster(t)
	site := newSite(t, address(db.port))
	dump := site.dump(records)
	data := must(os.ReadFile(dump))

	// The load is given most of the dump through a pipe, so it cannot finish before it is killed.
	cmd := site.command("catalog", "load", "-")
	pipe := must(cmd.StdinPipe())
	load := start(t, cmd, syscall.SIGKILL)
	must(pipe.Write(data[:len(data)*3/4]))
	await(t, "some records are stored", func() bool { return db.count("catalog_records") > 0 })
	load.end(syscall.SIGKILL)
	t.Logf("%d of %d records were stored at the kill", db.count("catalog_records"), records)
	if db.count("dumps WHERE steps <> '{}'") != 1 {
		t.Error("the dump is not known to be unfinished")
	}

	finish(t, site.command("catalog", "load", dump))
	if n := db.count("catalog_records"); n != records {
		t.Errorf("after a second load the catalogue has %d records, want %d", n, records)
	}

	// A replacement that is killed changes nothing.
	cmd = site.command("catalog", "load", "--replace", "-")
	pipe = must(cmd.StdinPipe())
	load = start(t, cmd, syscall.SIGKILL)
	must(pipe.Write(data[:len(data)*3/4]))
	load.end(syscall.SIGKILL)
	if db.count("catalog_records") != records || db.count("dumps WHERE steps = '{}' AND records = (SELECT count(*) FROM catalog_records)") != 1 {
		t.Error("the dump is not whole")
	}
	site.serve().call("GET /sources/local/search?q=5030000", nil, "").expect(t, http.StatusOK, "Volume 5030000")
}

func TestSIGTERMDrains(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	s := newSite(t, address(db.port)).serve()
	path := s.edition()
	s.source.hangAfter(0)
	s.fetch("quick", 1)
	s.source.awaitHeld(t, 1)
	lock := db.run(`BEGIN`, `LOCK drafts`)
	answer := make(chan reply, 1)
	go func() { answer <- s.note(path, "late") }()
	db.awaitWaiter("relation")

	s.signal(syscall.SIGTERM)
	await(t, "new requests are refused", func() bool { return s.call("GET /formats", nil, "").status == 0 })
	check(t, lock.Close(t.Context()))
	(<-answer).expect(t, http.StatusOK, "late")
	s.source.release()
	if status := s.wait(); status != 0 {
		t.Errorf("the server ended with status %d", status)
	}
	if db.count("jobs WHERE state = 'done'") != 1 {
		t.Error("the job in hand was not finished")
	}
}

func TestSIGTERMPutsBackWhatCannotFinish(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	s := newSite(t, address(db.port)).serve()
	batch := s.startBatch(1)
	if status := s.end(syscall.SIGTERM); status != 0 {
		t.Errorf("the server ended with status %d", status)
	}
	s.source.release()
	s.start()
	s.verifyBatch(db, batch)
	db.expectNoRetries()
}

func TestHangingSource(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	s := newSite(t, address(db.port)).serve()
	s.source.hangAfter(0)
	// More jobs than the server has connections to its database.
	var jobs []edition.Job
	for n := range 20 {
		jobs = append(jobs, s.fetch("quick", n+1))
	}
	s.source.awaitHeld(t, len(jobs))
	startEditors(s).verify(s)
	for _, job := range jobs {
		if job = s.awaitJob(job, edition.JobFailed); !strings.Contains(job.Message, "quick did not answer in time") {
			t.Errorf("the job says %q", job.Message)
		}
	}
	s.source.release()
	s.awaitJob(ok[edition.Job](s, "POST /jobs/"+jobs[0].ID.String()+"/retry", nil), edition.JobDone)
	// These outlasted a lease, and were not taken for the jobs of a dead server.
	db.expectNoRetries()
}
