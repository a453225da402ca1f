//go:build drill && linux

package drill

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// addLongRecords makes editions whose records each have so many notes of 9,000 bytes.
func (s *server) addLongRecords(editions, notes int) {
	var ops []object
	for n := range notes {
		ops = append(ops, object{"op": "add", "field": marc.MustParseField(fmt.Sprint("500 ## $a ", n, strings.Repeat(" more", 1800)))})
	}
	for range editions {
		ok[object](s, "POST "+s.edition()+"/changes", object{"base": 0, "ops": ops})
	}
}

// expectFailedExport checks that an export failed and left the file of its name as it was.
func expectFailedExport(t *testing.T, export *process, file, words string) {
	t.Helper()
	if status := export.wait(); status != 1 || !strings.Contains(export.stderr(), words) {
		t.Errorf("the export ended with status %d and %q, want 1 and %q", status, export.stderr(), words)
	}
	if left := must(filepath.Glob(file + "*")); len(left) != 1 || string(must(os.ReadFile(file))) != earlier {
		t.Errorf("the earlier export was not left alone; there are %v", left)
	}
}

const earlier = "an earlier export"

func TestExportFailsMidway(t *testing.T) {
	t.Parallel()
	s := newSite(t, address(newCluster(t).port)).serve()
	s.addLongRecords(600, 1)
	if whole := s.call("GET /export?format=marc", nil, ""); !whole.succeeded() || strings.Count(whole.body, "\x1d") != 600 {
		t.Fatalf("a whole export: %v", whole)
	}
	s.addLongRecords(1, 12) // which ISO 2709 cannot hold

	broken := s.call("GET /export?format=marc", nil, "")
	if broken.status != http.StatusOK || !errors.Is(broken.err, io.ErrUnexpectedEOF) {
		t.Errorf("the download should begin and break off, but is %v", broken)
	}
	file := s.write("all.mrc", []byte(earlier))
	expectFailedExport(t, start(t, s.command("export", "-o", file), syscall.SIGKILL), file, "cannot be exported")
}

func TestExportLosesItsDatabase(t *testing.T) {
	t.Parallel()
	db := newCluster(t)
	s := newSite(t, address(db.port)).serve()
	s.addLongRecords(3, 1)
	db.run(`BEGIN`, `LOCK drafts`)
	file := s.write("all.mrc", []byte(earlier))
	export := start(t, s.command("export", "-o", file), syscall.SIGKILL)
	answer := make(chan reply, 1)
	go func() { answer <- s.call("GET /export", nil, "") }()
	await(t, "both exports are under way", func() bool { return db.count("pg_stat_activity WHERE wait_event = 'relation'") >= 2 })
	db.crash()
	expectFailedExport(t, export, file, "the database does not answer")
	(<-answer).expect(t, http.StatusServiceUnavailable, "cannot reach its database")
}

func TestExportFillsItsDisk(t *testing.T) {
	t.Parallel()
	file := filepath.Join(smallDisk(t, "64k"), "all.mrc")
	check(t, os.WriteFile(file, []byte(earlier), 0o644))
	s := newSite(t, address(newCluster(t).port)).serve()
	s.addLongRecords(20, 1)
	expectFailedExport(t, start(t, s.command("export", "-o", file), syscall.SIGKILL), file, "no space left")
}
