package main

import (
	"bufio"
	"bytes"
	"context"
	"io"
	"net/http"
	"os"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/postgres/pgtest"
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

func TestWrongCallsExit2(t *testing.T) {
	s := newShell(t)
	for _, call := range []string{"frobnicate", "serve --nonsense", "user", "user add", "user add desk --role owner", "token burn", "convert", "convert --to pdf x", "convert --from pdf x", "convert --unicode nfx x"} {
		if _, stderr := s.run(exitWrongCall, strings.Fields(call)...); !strings.Contains(stderr, "--help") {
			t.Errorf("%s: %s", call, stderr)
		}
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	var check func(*cobra.Command)
	check = func(cmd *cobra.Command) {
		if !strings.Contains(cmd.Example, cmd.CommandPath()) {
			t.Errorf("%s has the example %q", cmd.CommandPath(), cmd.Example)
		}
		for _, sub := range cmd.Commands() {
			check(sub)
		}
	}
	check(new(program).rootCommand())
}

func TestTokenOpensTheDemoWhichLoadsOnce(t *testing.T) {
	s := newShell(t).withDatabase()
	if link, _ := s.run(0, "user", "add", "desk", "--role", "viewer"); !strings.Contains(link, "/password#") {
		t.Errorf("user add printed %q", link)
	}
	s.run(exitFailed, "user", "add", "DESK")
	s.run(exitFailed, "token", "create", "nobody")
	token, _ := s.run(0, "token", "create", "desk")
	for range 2 {
		link, stop := s.serve("--demo")
		address, _, _ := strings.Cut(link, "/welcome")
		request, _ := http.NewRequestWithContext(t.Context(), http.MethodGet, address+"/api/v1/editions", nil)
		request.Header.Set("Authorization", "Bearer "+strings.TrimSuffix(token, "\n"))
		reply, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		list, _ := io.ReadAll(reply.Body)
		reply.Body.Close()
		if n := bytes.Count(list, []byte(`"name":"Example: `)); n != 3 {
			t.Errorf("%d examples in %s", n, list)
		}
		stop()
	}
}
