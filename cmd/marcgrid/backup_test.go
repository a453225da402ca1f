package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/tidwall/gjson"

	"github.com/marcgrid/marcgrid/internal/format"
)

// another returns a shell with an empty database of its own.
func (s *shell) another() *shell {
	return (&shell{T: s.T, env: map[string]string{"MARCGRID_DATA": s.TempDir(), "MARCGRID_OFFLINE": "true"}}).withEmptyDatabase()
}

// everything returns each export and history, and what else people can read.
func (r *running) everything() map[string]string {
	paths := []string{"/editions", "/collections", "/recipes", "/users", "/export", "/dumps"}
	for _, edition := range r.paths("/editions") {
		for _, part := range []string{"", "/record", "/changes", "/comments", "/joined", "/grid", "/export?provenance=true", "/export?recipe=gift"} {
			paths = append(paths, edition+part)
		}
		for _, w := range format.Writers {
			paths = append(paths, edition+"/export?format="+string(w.Format))
		}
	}
	replies := map[string]string{}
	for _, path := range paths {
		replies[path] = undated(r.api("GET", path, ""))
	}
	return replies
}

// undated gives a zip archive as the names and checksums of its files, as it notes when it was made.
func undated(reply string) string {
	archive, err := zip.NewReader(strings.NewReader(reply), int64(len(reply)))
	if err != nil {
		return reply
	}
	var list strings.Builder
	for _, file := range archive.File {
		fmt.Fprintln(&list, file.Name, file.CRC32)
	}
	return list.String()
}

func TestRestoreGivesBackEveryExportAndHistory(t *testing.T) {
	from := newShell(t).withDatabase().serveExampleWork()
	file, _ := from.run(0, "backup", "-")
	want := from.everything()
	from.stop()

	// A server that has run, and has had no user, leaves its database empty.
	s := from.another()
	s.stdin = file
	_, stop := s.serve()
	_, refusal := s.run(exitFailed, "restore", "-")
	s.contains(refusal, "in use", "stop every marcgrid")
	stop()
	s.run(0, "restore", "-")
	_, refusal = s.run(exitFailed, "restore", "-")
	s.contains(refusal, "not empty")

	to := s.serveWith(from.token)
	defer to.stop()
	if diff := cmp.Diff(want, to.everything()); diff != "" {
		t.Errorf("restored data differs (-want +got):\n%s", diff)
	}
	to.goesOn()
}

// goesOn checks that new things get ids which the restored ones do not have.
func (r *running) goesOn() {
	r.run(0, "user", "add", "newcomer")
	edition := "/editions/" + gjson.Get(r.api("POST", "/editions", `{"name": "New"}`), "id").String()
	r.api("POST", edition+"/changes", addNote(0, "New."))
	r.api("POST", "/collections?collection=New", "9780140449136\n")
	r.contains(r.api("GET", edition+"/export", ""), "New.")
}

func TestBackupWhileEditsGoOn(t *testing.T) {
	s := newShell(t).withDatabase()
	s.run(0, "user", "add", "desk")
	from := s.serveAs("desk")
	defer from.stop()
	edition := "/editions/" + gjson.Get(from.api("POST", "/editions", `{"name": "Busy"}`), "id").String()
	from.api("POST", edition+"/changes", addNote(0, "0"))
	var editor sync.WaitGroup
	var acknowledged atomic.Int64
	var done atomic.Bool
	acknowledged.Store(1)
	editor.Go(func() {
		for n := 1; !done.Load(); n++ {
			if _, err := from.try("200", "POST /api/v1"+edition+"/changes", addNote(n, strconv.Itoa(n))); err != nil {
				t.Error(err)
				return
			}
			acknowledged.Add(1)
		}
	})
	file := filepath.Join(t.TempDir(), "busy.backup")
	s.run(0, "backup", file)
	least := acknowledged.Load()
	s.run(0, "backup", file)
	done.Store(true)
	editor.Wait()

	restored := s.another()
	restored.run(0, "restore", file)
	to := restored.serveAs("desk")
	defer to.stop()
	record := to.api("GET", edition+"/record", "")
	version, notes := gjson.Get(record, "version").Int(), gjson.Get(record, "fields.#.field.590|#").Int()
	logged := gjson.Get(to.api("GET", edition+"/changes", ""), "items.#.version").Array()
	if latest := max(logged[0].Int(), logged[len(logged)-1].Int()); version < least || notes != version || latest != version {
		t.Errorf("version %d has %d notes and a history up to %d; %d changes came before the backup", version, notes, latest, least)
	}
}

func TestBackupFileIsPrivateAndWhole(t *testing.T) {
	s := newShell(t).withEmptyDatabase()
	earlier, err := os.ReadFile("../../testdata/backups/schema-0009.backup")
	if err != nil {
		t.Fatal(err)
	}
	file := s.file("monday.backup", string(earlier))
	_, refusal := s.run(exitFailed, "backup", file)
	s.contains(refusal, "nothing to back up")
	left, _ := filepath.Glob(file + "*")
	if kept, _ := os.ReadFile(file); !bytes.Equal(kept, earlier) || len(left) != 1 {
		t.Errorf("a failed backup left %d bytes in %v", len(kept), left)
	}
	_, refusal = s.run(exitFailed, "restore", "--check", s.file("notes.txt", "last week's"))
	s.contains(refusal, "notes.txt: this is not a marcgrid backup")

	s.run(0, "user", "add", "desk")
	s.run(0, "backup", file)
	if info, err := os.Stat(file); err != nil || runtime.GOOS != "windows" && info.Mode().Perm() != 0o600 {
		t.Errorf("the file is %v, %v", info, err)
	}
	_, report := s.run(0, "restore", "--check", file)
	s.contains(report, "whole", "users: 1")
}
