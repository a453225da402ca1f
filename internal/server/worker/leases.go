package worker

import (
	"context"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/marcgrid/marcgrid/internal/storage/store"
)

const (
	// leaseTerm is how long a job's server may be silent before the job goes to another.
	leaseTerm = 10 * time.Second
	renewals  = 5 // in a term
)

// leases renews the leases of this server's jobs, and requeues those of servers that have died.
type leases struct {
	store *store.Store
	log   *slog.Logger

	mu   sync.Mutex
	held map[int64]int // by River's id; a job that was reclaimed may be here twice
}

// hold has a job's lease renewed until release is called.
func (l *leases) hold(id int64) (release func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.held[id]++
	return func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		if l.held[id]--; l.held[id] == 0 {
			delete(l.held, id)
		}
	}
}

// keep renews and reclaims until ctx ends. After an outage every lease looks
// lapsed, so it reclaims only once the others have had a whole term to renew theirs.
func (l *leases) keep(ctx context.Context) {
	for inARow, tick := 0, time.Tick(leaseTerm/renewals); ; inARow++ {
		if err := l.renewAndReclaim(ctx, inARow >= renewals); err != nil && ctx.Err() == nil {
			l.log.WarnContext(ctx, "the leases of jobs were not kept", "error", err)
			inARow = -1
		}
		select {
		case <-tick:
		case <-ctx.Done():
			return
		}
	}
}

func (l *leases) renewAndReclaim(ctx context.Context, reclaim bool) error {
	ctx, cancel := context.WithTimeout(ctx, leaseTerm/2)
	defer cancel()
	l.mu.Lock()
	held := slices.Collect(maps.Keys(l.held))
	l.mu.Unlock()
	if err := l.store.RenewLeases(ctx, held); err != nil || !reclaim {
		return err
	}
	lapsed, err := l.store.ReclaimJobs(ctx, leaseTerm)
	if len(lapsed) > 0 {
		l.log.WarnContext(ctx, "jobs that no server was working on are back in the queue", "count", len(lapsed))
	}
	return err
}
