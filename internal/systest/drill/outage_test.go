//go:build drill && linux

package drill

import (
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/edition"
)

const inDoubt = "may or may not have been saved"

func TestDatabaseRestarts(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	s := newSite(t, address(db.port)).serve()
	people := startEditors(s)
	for _, halt := range []func(){db.stop, db.crash, db.stop, db.crash} {
		halt()
		s.note(people.path, "refused").expect(t, http.StatusServiceUnavailable, inDoubt)
		time.Sleep(time.Second)
		db.start()
		t.Logf("work went on %s after the database", people.awaitProgress())
	}
	s.awaitDatabase()
	people.verify(s, http.StatusServiceUnavailable)
}

func TestPrivateDatabaseDies(t *testing.T) {
	t.Parallel()
	s := newSite(t, "").serve()
	defer s.end(syscall.SIGTERM) // which takes PostgreSQL with it
	people := startEditors(s)
	var postmaster int
	must(fmt.Sscan(string(must(os.ReadFile(filepath.Join(s.dir, "postgres", "postmaster.pid")))), &postmaster))
	check(t, syscall.Kill(postmaster, syscall.SIGKILL))
	await(t, "the loss is felt", func() bool { return s.call("GET /formats", nil, "").status == http.StatusServiceUnavailable })
	t.Logf("work went on after %s", people.awaitProgress())
	s.awaitDatabase()
	people.verify(s, http.StatusServiceUnavailable)
}

func TestLongOutageCostsJobsNoAttempt(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	s := newSite(t, address(db.port)).serve()
	s.serve() // a second server, which must not take the jobs of the first for abandoned
	batch := s.startBatch(2)
	db.crash()
	s.source.release()
	time.Sleep(25 * time.Second) // longer than a lease, and than five attempts
	db.start()
	s.awaitDatabase()
	t.Logf("the batch was done %s after the database", s.verifyBatch(db, batch))
	db.expectNoRetries()
}

// awaitDatabase waits until the server has found out each of its dead connections.
func (s *server) awaitDatabase() {
	s.Helper()
	inARow := 0
	await(s.T, "the server has its database again", func() bool {
		if inARow++; !s.call("GET /formats", nil, "").succeeded() {
			inARow = 0
		}
		return inARow == 20
	})
}

func TestAnswerToACommitIsLost(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	s := newSite(t, address(db.port)).serve()
	path := s.edition()
	// Waiting for a standby that is not there holds a commit between the disk and its answer.
	const hold = `CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN SET LOCAL synchronous_commit = on; RETURN NULL; END';
		CREATE TRIGGER hold AFTER INSERT ON changes EXECUTE FUNCTION hold()`
	db.run(hold, `ALTER SYSTEM SET synchronous_commit = local`, `ALTER SYSTEM SET synchronous_standby_names = 'absent'`)
	db.stop()
	db.start()
	s.awaitDatabase()
	answer := make(chan reply, 1)
	go func() { answer <- s.note(path, "once") }()
	db.awaitWaiter("SyncRep")
	db.crash()
	(<-answer).expect(t, http.StatusServiceUnavailable, inDoubt)

	db.start()
	db.run(`DROP TRIGGER hold ON changes`)
	s.awaitDatabase()
	s.expectNotes(path, "once")
	s.note(path, "once").expect(t, http.StatusOK, "once")
	s.expectNotes(path, "once")
}

// smallDisk mounts a file system of its own, and returns its folder.
func smallDisk(t *testing.T, size string) string {
	dir := folder(t)
	err := syscall.Mount("tmpfs", dir, "tmpfs", 0, "mode=0777,size="+size)
	if errors.Is(err, os.ErrPermission) {
		t.Skip("this drill mounts a tmpfs, which takes root")
	}
	check(t, err)
	t.Cleanup(func() { check(t, syscall.Unmount(dir, syscall.MNT_DETACH)) })
	return dir
}

func TestFullDisk(t *testing.T) {
	t.Parallel()
	disk := smallDisk(t, "96m")
	db := newClusterIn(t, disk)
	s := newSite(t, address(db.port)).serve()
	path, batch := s.edition(), s.startBatch(1)
	ballast := filepath.Join(disk, "ballast")
	if err := os.WriteFile(ballast, make([]byte, 96<<20), 0o600); !errors.Is(err, syscall.ENOSPC) {
		t.Fatalf("fill the disk: %v", err)
	}
	s.source.release()

	// Some notes still fit in the pages that the tables have.
	var notes []string
	last := reply{status: http.StatusOK}
	for last.succeeded() && len(notes) < 500 {
		notes = append(notes, fmt.Sprint("note-", len(notes), strings.Repeat(" and more", 20)))
		last = s.note(path, notes[len(notes)-1])
	}
	last.expect(t, http.StatusInsufficientStorage, "disk is full")
	s.expectNotes(path, notes[:len(notes)-1]...)
	time.Sleep(15 * time.Second) // longer than five attempts
	if ok[edition.Collection](s, "GET "+batch, nil).Finished == batchRows {
		t.Fatal("the batch never met the full disk")
	}

	check(t, os.Remove(ballast))
	s.note(path, notes[len(notes)-1]).expect(t, http.StatusOK, "")
	s.expectNotes(path, notes...)
	t.Logf("the batch was done %s after there was room", s.verifyBatch(db, batch))
}
