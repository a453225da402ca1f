// Package keyed has a lock for each of any number of keys.
package keyed

import (
	"context"
	"sync"
)

// Locks let one goroutine at a time hold a key. The zero value is ready for use.
type Locks[K comparable] struct {
	mu    sync.Mutex
	locks map[K]*lock
}

type lock struct {
	held chan struct{}
	// users counts those who hold it or wait for it.
	users int
}

// Lock waits its turn for a key, unless the context ends first.
func (l *Locks[K]) Lock(ctx context.Context, key K) (unlock func(), err error) {
	k := l.use(key, 1)
	select {
	case k.held <- struct{}{}:
		return func() {
			<-k.held
			l.use(key, -1)
		}, nil
	case <-ctx.Done():
		l.use(key, -1)
		return nil, ctx.Err()
	}
}

// use counts a user in or out, and forgets a lock that has none.
func (l *Locks[K]) use(key K, change int) *lock {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.locks == nil {
		l.locks = map[K]*lock{}
	}
	k := l.locks[key]
	if k == nil {
		k = &lock{held: make(chan struct{}, 1)}
		l.locks[key] = k
	}
	if k.users += change; k.users == 0 {
		delete(l.locks, key)
	}
	return k
}
