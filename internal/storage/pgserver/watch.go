package pgserver

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"time"
)

const watchInterval = 2 * time.Second

// Watch starts the server again whenever it has died, as it may when memory or
// the disk runs out. Call stop before Close.
func (s *Server) Watch(ctx context.Context) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	var watching sync.WaitGroup
	watching.Go(func() {
		for {
			select {
			case <-ctx.Done():
				return
			case <-time.After(watchInterval):
			}
			if err := s.revive(ctx); err != nil && ctx.Err() == nil {
				s.cluster.opts.Log.Error("PostgreSQL has stopped and does not start", "error", err)
			}
		}
	})
	return func() {
		cancel()
		watching.Wait()
	}
}

func (s *Server) revive(ctx context.Context) error {
	if s.cluster.postmaster().running {
		return nil
	}
	// An empty database must not take the place of one that was moved away.
	if major, err := s.cluster.major(); major == 0 {
		return cmp.Or(err, errors.New(s.cluster.dir+" is gone"))
	}
	if _, err := s.gate.TryLockContext(ctx, pollInterval); err != nil {
		return err
	}
	defer s.gate.Close()
	s.cluster.opts.Log.Warn("PostgreSQL has stopped; starting it again")
	return s.cluster.ensureRunning(ctx)
}
