package api

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// A Hub wakes those who watch an edition when it changes, on this server or any
// other. They share one database connection. A signal carries no content: a watcher
// reads what it has missed from the database, so a lost signal loses nothing.
type Hub struct {
	ctx      context.Context
	mu       sync.Mutex
	watchers map[edition.ID]map[chan struct{}]bool
}

// A Listener calls notified with the id of each edition that changes, until ctx ends
// or its connection breaks. It calls connected first.
type Listener interface {
	Listen(ctx context.Context, connected func(), notified func(edition.ID)) error
}

// StartHub listens until ctx ends, and connects again if the database is lost.
func StartHub(ctx context.Context, s Listener, log *slog.Logger) *Hub {
	h := &Hub{ctx: ctx, watchers: map[edition.ID]map[chan struct{}]bool{}}
	go func() {
		for {
			err := s.Listen(ctx, h.wakeAll, h.wake)
			select {
			case <-ctx.Done():
				return
			case <-time.After(time.Second):
				log.Warn("live updates were interrupted", "error", err)
			}
		}
	}()
	return h
}

// Done is closed when the hub has stopped, and watchers should leave.
func (h *Hub) Done() <-chan struct{} { return h.ctx.Done() }

// Watch returns a channel that receives a value when an edition has changed, and a function that ends the watching.
func (h *Hub) Watch(id edition.ID) (changed <-chan struct{}, stop func()) {
	signal := make(chan struct{}, 1)
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.watchers[id] == nil {
		h.watchers[id] = map[chan struct{}]bool{}
	}
	h.watchers[id][signal] = true
	return signal, func() {
		h.mu.Lock()
		defer h.mu.Unlock()
		if delete(h.watchers[id], signal); len(h.watchers[id]) == 0 {
			delete(h.watchers, id)
		}
	}
}

// wake takes the id 0 for every edition.
func (h *Hub) wake(id edition.ID) {
	if id == 0 {
		h.wakeAll()
		return
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	signalAll(h.watchers[id])
}

func (h *Hub) wakeAll() {
	h.mu.Lock()
	defer h.mu.Unlock()
	for _, watchers := range h.watchers {
		signalAll(watchers)
	}
}

func signalAll(watchers map[chan struct{}]bool) {
	for signal := range watchers {
		select {
		case signal <- struct{}{}:
		default: // a signal is pending already
		}
	}
}
