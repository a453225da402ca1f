//go:build unix

package pgserver

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"
)

// holdVariable turns the test binary into a process that holds a share in
// the server of the named data folder until its standard input ends.
const holdVariable = "POSTGRES_TEST_HOLD"

func TestMain(m *testing.M) {
	dir := os.Getenv(holdVariable)
	if dir == "" {
		os.Exit(m.Run())
	}
	if err := hold(dir); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func hold(dir string) error {
	s, err := Start(context.Background(), Options{DataDir: dir})
	if err != nil {
		return err
	}
	fmt.Println(s.URL())
	_, err = io.Copy(io.Discard, os.Stdin)
	return errors.Join(err, s.Close())
}

// A holder is another process that uses the server.
type holder struct {
	cmd   *exec.Cmd
	stdin io.Closer
	url   string
}

// startHolder runs cmd, the test binary, in a process group of its own.
func startHolder(t *testing.T, cmd *exec.Cmd, dir string) holder {
	t.Helper()
	cmd.Env = append(os.Environ(), holdVariable+"="+dir)
	cmd.Stderr = os.Stderr
	if cmd.SysProcAttr == nil {
		cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	}
	stdin, err := cmd.StdinPipe()
	must(t, err)
	stdout, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	t.Cleanup(func() {
		stdin.Close()
		_ = cmd.Wait() // most tests have ended it already
	})
	url, err := bufio.NewReader(stdout).ReadString('\n')
	must(t, err)
	return holder{cmd: cmd, stdin: stdin, url: strings.TrimSpace(url)}
}

func (h holder) leave(t *testing.T) {
	t.Helper()
	must(t, h.stdin.Close())
	must(t, h.cmd.Wait())
}

// kill signals the holder's whole process group, as a terminal does.
func (h holder) kill(t *testing.T, signal syscall.Signal) {
	t.Helper()
	must(t, syscall.Kill(-h.cmd.Process.Pid, signal))
	if err := h.cmd.Wait(); err == nil {
		t.Fatalf("the holder survived %v", signal)
	}
}

// tempDir is t.TempDir, but short, and open to the server's account. Tests that
// need it start servers, so -short skips them.
func tempDir(t *testing.T) string {
	t.Helper()
	if testing.Short() {
		t.Skip("it starts PostgreSQL servers of its own")
	}
	dir, err := os.MkdirTemp("", "pg-") //nolint:usetesting // t.TempDir lies in a 0700 folder
	must(t, err)
	t.Cleanup(func() { must(t, os.RemoveAll(dir)) })
	must(t, os.Chmod(dir, 0o755))
	dir, err = filepath.EvalSymlinks(dir)
	must(t, err)
	return dir
}

func start(t *testing.T, dir string) *Server {
	t.Helper()
	s, err := Start(t.Context(), Options{DataDir: dir, Disposable: true})
	must(t, err)
	t.Cleanup(func() { must(t, s.Close()) })
	return s
}

// query returns the one value of a statement, or zero if it has none.
func query[T any](t *testing.T, url, sql string) (value T) {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	must(t, err)
	defer conn.Close(t.Context())
	if err := conn.QueryRow(t.Context(), sql).Scan(&value); !errors.Is(err, pgx.ErrNoRows) {
		must(t, err)
	}
	return value
}

// startedAt tells one run of a server from another.
func startedAt(t *testing.T, url string) string {
	t.Helper()
	return query[string](t, url, "SELECT pg_postmaster_start_time()::text")
}

func storeTitle(t *testing.T, url string) {
	t.Helper()
	query[any](t, url, "CREATE TABLE titles AS SELECT 'Libanii Opera' AS title")
}

func wantTitle(t *testing.T, url string) {
	t.Helper()
	if got := query[string](t, url, "SELECT title FROM titles"); got != "Libanii Opera" {
		t.Errorf("stored title = %q", got)
	}
}

// wantStopped relies on the server removing its pid file as its last act.
func wantStopped(t *testing.T, dir string) {
	t.Helper()
	if _, err := os.Stat(filepath.Join(dir, "postgres", "postmaster.pid")); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("the server has not stopped cleanly: postmaster.pid: %v", err)
	}
}

func wantRefusal(t *testing.T, o Options, phrases ...string) {
	t.Helper()
	s, err := Start(t.Context(), o)
	if err == nil {
		must(t, s.Close())
	}
	wantError(t, err, phrases...)
}

func wantError(t *testing.T, err error, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if err == nil || !strings.Contains(err.Error(), phrase) {
			t.Errorf("got error %v, want one with %q", err, phrase)
		}
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
