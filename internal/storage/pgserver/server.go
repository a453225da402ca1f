// Package pgserver runs the private PostgreSQL server that marcgrid keeps in
// its data folder when it is given no outside database.
//
// Every process that uses one data folder shares one server: the first to
// come starts it, the last to leave stops it, and one left running by a crash
// is adopted by the next. Two file locks, which the system releases when a
// process dies, arrange that. Each process holds the users lock, shared, from
// Start to Close, and the gate lock, exclusively, while it comes or leaves.
//
// Existing data is never deleted or initialised again.
package pgserver

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"path/filepath"
	"sync"
	"time"

	"github.com/gofrs/flock"
)

// pollInterval is the pause between looks at a lock or at the server.
const pollInterval = 10 * time.Millisecond

// Options says where the private server lives and how to find its programs.
type Options struct {
	// DataDir is marcgrid's data folder, created if missing. Empty means
	// DefaultDataDir.
	DataDir string
	// BinDir holds initdb and postgres. Empty means search for them.
	BinDir string
	// Offline forbids fetching PostgreSQL when none is installed.
	Offline bool
	// Disposable is for tests: the server does not flush to disk and, on
	// Linux, ends with the process that started it.
	Disposable bool
	// Log hears of slow or unusual steps. Nil discards them.
	Log *slog.Logger
}

// A Server is one process's share in the private server.
type Server struct {
	cluster     *cluster
	gate, users *flock.Flock

	closeOnce sync.Once
	closeErr  error
}

// Start joins the server of the data folder, first creating and starting it
// as needed, and returns once its database accepts connections. The context
// bounds the start alone; the caller must Close the result.
func Start(ctx context.Context, o Options) (*Server, error) {
	if o.Log == nil {
		o.Log = slog.New(slog.DiscardHandler)
	}
	dir, err := prepareDataDir(o.DataDir)
	if err != nil {
		return nil, err
	}
	o.DataDir = dir
	s := &Server{
		cluster: newCluster(o),
		gate:    flock.New(filepath.Join(dir, "postgres.gate.lock")),
		users:   flock.New(filepath.Join(dir, "postgres.users.lock")),
	}
	if err := s.join(ctx); err != nil {
		return nil, fmt.Errorf("start PostgreSQL: %w", err)
	}
	return s, nil
}

// URL returns the pgx connection string of the database "marcgrid".
func (s *Server) URL() string { return s.cluster.url(databaseName) }

// Close gives up this process's share and stops the server if nobody else
// has one. Later calls return the result of the first.
func (s *Server) Close() error {
	s.closeOnce.Do(func() {
		defer s.users.Close()
		defer s.gate.Close()
		err := s.gate.Lock()
		if err == nil {
			err = s.leave()
		}
		if err != nil {
			s.closeErr = fmt.Errorf("stop PostgreSQL: %w", err)
		}
	})
	return s.closeErr
}

func (s *Server) join(ctx context.Context) error {
	if _, err := s.gate.TryLockContext(ctx, pollInterval); err != nil {
		return fmt.Errorf("lock the data folder: %w", err)
	}
	defer s.gate.Close()
	if err := s.users.RLock(); err != nil {
		return fmt.Errorf("lock the data folder: %w", err)
	}
	err := s.cluster.ensureRunning(ctx)
	if err == nil {
		err = s.cluster.ensureDatabase(ctx)
	}
	if err != nil {
		return errors.Join(err, s.leave())
	}
	return nil
}

// leave needs the gate held, so that nobody joins a server about to stop.
func (s *Server) leave() error {
	if err := s.users.Unlock(); err != nil {
		return err
	}
	last, err := s.users.TryLock()
	if err != nil || !last {
		return err
	}
	defer s.users.Close()
	return s.cluster.stop()
}

// pause waits one pollInterval, or until the context ends.
func pause(ctx context.Context) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(pollInterval):
		return nil
	}
}
