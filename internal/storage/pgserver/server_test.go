//go:build unix

package pgserver

import (
	"context"
	"errors"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
)

func TestNewServer(t *testing.T) {
	t.Parallel()
	url := start(t, filepath.Join(tempDir(t), "new", "data")).URL()
	query[any](t, url, "CREATE EXTENSION pg_trgm")
	for sql, want := range map[string]string{
		"SELECT current_database()::text":                   "marcgrid",
		"SHOW server_encoding":                              "UTF8",
		"SHOW listen_addresses":                             "",
		"SELECT cardinality(show_trgm('Война'))::text":      "6",
		"SELECT lower('ΛΙΒΑΝΙΟΥ') || ' ' || upper('opéra')": "λιβανιου OPÉRA",
	} {
		if got := query[string](t, url, sql); got != want {
			t.Errorf("%s = %q, want %q", sql, got, want)
		}
	}
}

func TestLastProcessOutStopsTheServer(t *testing.T) {
	t.Parallel()
	dir := tempDir(t)
	first := startHolder(t, exec.Command(os.Args[0]), dir)
	began := startedAt(t, first.url)
	if got := query[string](t, first.url, "SHOW fsync"); got != "on" {
		t.Errorf("fsync = %s on a server that is not disposable", got)
	}
	storeTitle(t, first.url)

	link := filepath.Join(tempDir(t), "link")
	must(t, os.Symlink(dir, link))
	must(t, start(t, link).Close())
	second := start(t, dir)
	first.leave(t)
	if startedAt(t, second.URL()) != began {
		t.Error("the server was restarted while in use")
	}
	must(t, second.Close())
	wantStopped(t, dir)
	wantTitle(t, start(t, dir).URL())
}

func TestSimultaneousFirstStarts(t *testing.T) {
	t.Parallel()
	dir := tempDir(t)
	servers, errs := make([]*Server, 6), make([]error, 6)
	var wg sync.WaitGroup
	for i := range servers {
		wg.Go(func() { servers[i], errs[i] = Start(t.Context(), Options{DataDir: dir, Disposable: true}) })
	}
	wg.Wait()
	must(t, errors.Join(errs...))
	storeTitle(t, servers[0].URL())
	for _, s := range servers {
		wantTitle(t, s.URL())
	}
	for i, s := range servers {
		wg.Go(func() { errs[i] = s.Close() })
	}
	wg.Wait()
	must(t, errors.Join(errs...))
	wantStopped(t, dir)
}

func TestServerOutlivesItsStarterAndIsAdopted(t *testing.T) {
	t.Parallel()
	for name, signal := range map[string]syscall.Signal{"kill -9": syscall.SIGKILL, "signal to the terminal's group": syscall.SIGTERM} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := tempDir(t)
			starter := startHolder(t, exec.Command(os.Args[0]), dir)
			began := startedAt(t, starter.url)
			starter.kill(t, signal)

			s := start(t, dir)
			if startedAt(t, s.URL()) != began {
				t.Error("the server was replaced, not adopted")
			}
			must(t, s.Close())
			wantStopped(t, dir)
		})
	}
}

func TestStalePidFile(t *testing.T) {
	t.Parallel()
	for name, reused := range map[string]bool{"pid is free": false, "pid belongs to another program": true} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := tempDir(t)
			killed := start(t, dir)
			storeTitle(t, killed.URL())
			c := killed.cluster
			must(t, syscall.Kill(c.postmaster().pid, syscall.SIGKILL))
			for c.postmaster().running {
				must(t, pause(t.Context()))
			}
			if reused {
				givePidToBystander(t, c)
			}
			must(t, killed.Close())
			wantTitle(t, start(t, dir).URL())
		})
	}
}

// givePidToBystander makes postmaster.pid name a live process of the server's
// account, as after a reboot, and checks at the end that it was left alone.
func givePidToBystander(t *testing.T, c *cluster) {
	t.Helper()
	owner, err := accountFor(c.dir)
	must(t, err)
	bystander := exec.Command("cat")
	bystander.Dir, bystander.SysProcAttr = "/", owner.detached()
	stdin, err := bystander.StdinPipe()
	must(t, err)
	must(t, bystander.Start())
	t.Cleanup(func() {
		stdin.Close()
		if err := bystander.Wait(); err != nil {
			t.Errorf("the bystander was disturbed: %v", err)
		}
	})
	file := filepath.Join(c.dir, "postmaster.pid")
	text, err := os.ReadFile(file)
	must(t, err)
	_, rest, _ := strings.Cut(string(text), "\n")
	must(t, os.WriteFile(file, []byte(strconv.Itoa(bystander.Process.Pid)+"\n"+rest), 0o600))
}

func TestAwkwardDataFolders(t *testing.T) {
	t.Parallel()
	for name, folder := range map[string]string{
		"long":        strings.Repeat("catalogue-", 15),
		"comma":       "Smith, J.",
		"punctuation": "Bücher & 50%+ l'été",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := filepath.Join(tempDir(t), folder)
			first, second := start(t, dir), start(t, dir)
			storeTitle(t, first.URL())
			wantTitle(t, second.URL())
			info, err := os.Stat(query[string](t, first.URL(), "SHOW unix_socket_directories"))
			must(t, err)
			if mode := info.Mode().Perm(); mode != 0o700 {
				t.Errorf("the socket's folder has mode %o", mode)
			}
			must(t, errors.Join(first.Close(), second.Close()))
			wantStopped(t, dir)
		})
	}
}

func TestCancelledStartLeavesNoServer(t *testing.T) {
	t.Parallel()
	dir := tempDir(t)
	ctx, cancel := context.WithCancel(t.Context())
	// The first thing logged is that the database is being created.
	_, err := Start(ctx, Options{DataDir: dir, Disposable: true, Log: logTo(cancel)})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want context.Canceled", err)
	}
	wantStopped(t, dir)
	storeTitle(t, start(t, dir).URL())
}

// logTo returns a logger that calls f for each entry.
func logTo(f func()) *slog.Logger { return slog.New(slog.NewTextHandler(onWrite(f), nil)) }

type onWrite func()

func (f onWrite) Write(p []byte) (int, error) {
	f()
	return len(p), nil
}
