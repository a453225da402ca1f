package pgserver

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"time"
)

const (
	// stopTimeout allows for the last checkpoint on a slow disk.
	stopTimeout = 2 * time.Minute
	// strayTimeout is how long the children of a killed server get to leave.
	strayTimeout = 10 * time.Second
)

// A postmaster is the server's main process, as postmaster.pid describes it.
// The file outlives a killed server, and its pid may since have gone to
// another process, so running is established by other means.
type postmaster struct {
	pid            int
	running, ready bool
}

func (c *cluster) postmaster() postmaster {
	text, err := os.ReadFile(filepath.Join(c.dir, "postmaster.pid"))
	if err != nil {
		return postmaster{}
	}
	const statusLine = 7
	lines := strings.Split(string(text), "\n")
	var pm postmaster
	pm.pid, _ = strconv.Atoi(lines[0])
	pm.running = c.listening() || serves(pm.pid, c.dir)
	pm.ready = pm.running && len(lines) > statusLine && strings.TrimSpace(lines[statusLine]) == "ready"
	return pm
}

// launch starts the server and waits until it is ready.
func (c *cluster) launch(ctx context.Context, pg installation) error {
	deadline := time.Now().Add(strayTimeout)
	for {
		err := c.launchOnce(ctx, pg)
		strays := err != nil && strings.Contains(err.Error(), "pre-existing shared memory block")
		if !strays || time.Now().After(deadline) {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(strayTimeout / 40):
		}
	}
}

func (c *cluster) launchOnce(ctx context.Context, pg installation) error {
	log, err := os.OpenFile(filepath.Join(c.opts.DataDir, "postgres.log"), os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return err
	}
	defer log.Close()
	logStart, err := log.Seek(0, io.SeekEnd)
	if err != nil {
		return err
	}

	cmd := pg.serverCommand(c.dir, c.settings())
	cmd.Stdout, cmd.Stderr = log, log
	if stale := c.postmaster().pid; stale > 0 {
		// This tells PostgreSQL that the pid in the file is no server. Unlike
		// deleting the file, it keeps the check for a killed server's children.
		cmd.Env = append(cmd.Env, "PG_GRANDPARENT_PID="+strconv.Itoa(stale))
	}
	if c.opts.Disposable {
		endWithParent(cmd)
	}
	c.opts.Log.Debug("starting PostgreSQL", "programs", pg.dir, "folder", c.dir)
	exited, err := background(cmd)
	if err != nil {
		return err
	}
	for {
		select {
		case err := <-exited:
			if err == nil {
				return nil // pg_ctl, which exits once the server is ready
			}
			out, _ := io.ReadAll(io.NewSectionReader(log, logStart, 1<<20))
			return fmt.Errorf("%w; %s says:\n%s", err, log.Name(), lastLines(out))
		case <-time.After(pollInterval):
			// Even when cancelled, wait until stop can find the server.
			if pm := c.postmaster(); pm.ready || pm.running && ctx.Err() != nil {
				return ctx.Err()
			}
		}
	}
}

// background starts cmd and reports its end on the channel.
func background(cmd *exec.Cmd) (<-chan error, error) {
	started, exited := make(chan error), make(chan error, 1)
	go func() {
		// To endWithParent, the parent is the thread that starts the child.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		err := cmd.Start()
		started <- err
		if err == nil {
			exited <- cmd.Wait()
		}
	}()
	return exited, <-started
}

// settings returns the server's arguments. They override postgresql.conf,
// which is otherwise the user's to edit.
func (c *cluster) settings() []string {
	args := []string{
		"-c", "listen_addresses=",
		"-c", "port=" + socketPort,
		"-c", "unix_socket_directories=" + c.socketDir,
	}
	if c.opts.Disposable {
		args = append(args, "-c", "fsync=off", "-c", "full_page_writes=off", "-c", "max_connections=300")
	}
	return args
}

// stop shuts the server down cleanly, if it runs, and waits until it is gone.
func (c *cluster) stop() error {
	pid := c.postmaster().pid
	if !serves(pid, c.dir) {
		return nil
	}
	c.opts.Log.Debug("stopping PostgreSQL", "pid", pid)
	if err := interrupt(pid); err != nil && serves(pid, c.dir) {
		return fmt.Errorf("signal process %d: %w", pid, err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), stopTimeout)
	defer cancel()
	for serves(pid, c.dir) {
		if pause(ctx) != nil {
			return fmt.Errorf("process %d is still shutting down after %v; see postgres.log in %s", pid, stopTimeout, c.opts.DataDir)
		}
	}
	if c.socketDir != c.dir {
		_ = os.Remove(c.socketDir) // if it stays, the next start uses it again
	}
	return nil
}
