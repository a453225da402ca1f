package main

import (
	"bytes"
	"context"
	"io"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func TestFailuresSayWhatToDo(t *testing.T) {
	s := newShell(t)
	records, nowhere := sample("sound.xml"), filepath.Join(t.TempDir(), "nowhere")
	for want, call := range map[string][]string{
		"no such file; check its name":   {"validate", nowhere},
		"make it, or name another":       {"convert", "-o", filepath.Join(nowhere, "x.mrc"), records},
		"is a folder; name a file in it": {"convert", "-o", t.TempDir(), records},
		"name a settings file that":      {"serve", "--config", nowhere},
		"is a file; give --data a":       {"serve", "--data", records},
		"give a host and a port":         {"serve", "--listen", "localhost"},
		"there is no database in":        {"backup", "--data", nowhere, "-"},
	} {
		_, said := s.run(exitFailed, call...)
		s.contains(said, want)
	}
	if _, err := os.Stat(nowhere); err == nil {
		t.Error("a mistyped folder was made")
	}
}

func TestDatabaseFailuresSayWhatToCheck(t *testing.T) {
	s := newShell(t).withDatabase()
	busy, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	_, said := s.run(exitFailed, "serve", "--listen", busy.Addr().String())
	s.contains(said, "with --listen")
	_, said = s.run(exitFailed, "token", "create", "nobody")
	s.contains(said, `"marcgrid user add"`)

	busy.Close()
	for url, want := range map[string]string{
		"postgres://desk:hush@" + busy.Addr().String() + "/books": "check that it runs, and the host and port in DATABASE_URL",
		"mysql://desk:hush@127.0.0.1/books":                       "write DATABASE_URL as postgres://",
	} {
		s.env["DATABASE_URL"] = url
		for _, call := range [][]string{{"export"}, {"backup", "-"}} {
			if _, said := s.run(exitFailed, call...); !strings.Contains(said, want) || strings.Count(said, "\n") != 1 || strings.Contains(said, "hush") {
				t.Errorf("%v with %s said %s", call, url, said)
			}
		}
	}
}

// A stalledPipe sends nothing, and is interrupted once someone waits for it.
type stalledPipe struct {
	interrupt func()
	end       <-chan struct{}
}

func (p stalledPipe) Read([]byte) (int, error) {
	p.interrupt()
	<-p.end
	return 0, io.EOF
}

func TestCtrlCEndsTheWaitForStandardInput(t *testing.T) {
	s := newShell(t).withDatabase()
	kept := s.file("kept.mrk", "as it was")
	for want, call := range map[string][]string{
		"marcgrid: interrupted\n":                    {"convert", "-o", kept, sample("sound.xml"), "-"},
		"marcgrid: interrupted; " + loadAgain + "\n": {"catalog", "load", "-"},
	} {
		ctx, interrupt := context.WithCancel(t.Context())
		var said bytes.Buffer
		p := s.program(io.Discard, &said)
		p.stdin = stalledPipe{interrupt, t.Context().Done()}
		if status := run(ctx, call, p); status != exitFailed || !strings.HasSuffix(said.String(), want) || strings.Contains(said.String(), "error") {
			t.Errorf("%v exited %d: %s", call, status, &said)
		}
	}
	left, _ := filepath.Glob(kept + "*")
	if text, _ := os.ReadFile(kept); string(text) != "as it was" || len(left) != 1 {
		t.Errorf("the output holds %q, in %v", text, left)
	}
}

func TestAClosedPipeEndsACommandQuietly(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no SIGPIPE")
	}
	s := newShell(t).withDatabase()
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer writer.Close()
	reader.Close()
	var said bytes.Buffer
	if status := run(t.Context(), []string{"export"}, s.program(writer, &said)); status != exitClosedPipe || said.Len() > 0 {
		t.Errorf("export exited %d: %s", status, &said)
	}
}
