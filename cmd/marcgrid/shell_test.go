package main

import (
	"bufio"
	"bytes"
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// A shell runs commands with one environment.
type shell struct {
	*testing.T
	env   map[string]string
	stdin string
}

func newShell(t *testing.T) *shell {
	t.Parallel()
	return &shell{T: t, env: map[string]string{"MARCGRID_DATA": t.TempDir(), "MARCGRID_OFFLINE": "true"}}
}

func (s *shell) withDatabase() *shell {
	s.env["DATABASE_URL"] = pgtest.URL(s.T)
	return s
}

func (s *shell) withEmptyDatabase() *shell {
	s.env["DATABASE_URL"] = pgtest.EmptyURL(s.T)
	return s
}

func (s *shell) program(stdout, stderr io.Writer) *program {
	return &program{stdin: strings.NewReader(s.stdin), stdout: stdout, stderr: stderr, getenv: func(name string) string { return s.env[name] }}
}

// run runs a command that must exit with a status.
func (s *shell) run(want int, args ...string) (stdout, stderr string) {
	s.Helper()
	var out, errs bytes.Buffer
	if got := run(s.Context(), args, s.program(&out, &errs)); got != want {
		s.Fatalf("%v exited %d, want %d: %s", args, got, want, &errs)
	}
	return out.String(), errs.String()
}

// serve starts a server, and returns its welcome link and a way to stop it.
func (s *shell) serve(args ...string) (link string, stop func()) {
	ctx, cancel := context.WithCancel(s.Context())
	log, stderr := io.Pipe()
	exited := make(chan int, 1)
	go func() {
		exited <- run(ctx, append([]string{"serve", "--listen", "127.0.0.1:0"}, args...), s.program(io.Discard, stderr))
		stderr.Close()
	}()
	for lines := bufio.NewScanner(log); !strings.Contains(link, "/welcome#") && lines.Scan(); {
		link = strings.TrimSpace(lines.Text())
	}
	go io.Copy(io.Discard, log) //nolint:errcheck // it only keeps the pipe open
	return link, func() {
		cancel()
		if status := <-exited; status != 0 {
			s.Errorf("serve exited %d after %q", status, link)
		}
	}
}

func sample(name string) string {
	return filepath.Join("../../testdata/formats", name)
}

// file writes a file outside the data folder.
func (s *shell) file(name, content string) string {
	s.Helper()
	path := filepath.Join(s.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		s.Fatal(err)
	}
	return path
}

// write puts a file in the data folder.
func (s *shell) write(name, text string) string {
	path := filepath.Join(s.env["MARCGRID_DATA"], name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		s.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		s.Fatal(err)
	}
	return path
}

func (s *shell) contains(text string, wanted ...string) {
	s.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			s.Errorf("%q is not in:\n%s", want, text)
		}
	}
}
