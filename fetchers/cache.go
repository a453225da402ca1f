package fetchers

import (
	"context"
	"errors"
	"sync"
	"time"
)

// What is kept of replies. It is enough for a gather, a search and the attaching
// of its hits to ask each question once.
const (
	cacheLifetime = 10 * time.Minute
	cacheSize     = 32 << 20
)

type freshKey struct{}

// Fresh returns a context whose requests pass the cache by, for a person who asks
// for a record in order to see it as it is now.
func Fresh(ctx context.Context) context.Context {
	return context.WithValue(ctx, freshKey{}, true)
}

// ErrDoNotKeep is returned by the reader of a reply, together with its result, when the
// result will do for now but the next reply may be better. No caller sees it.
var ErrDoNotKeep = errors.New("the reply is not to be kept")

// Cached reads the answer to a question, from the cache or else from ask. Services
// report trouble in replies that look like success, so only one that could be read is
// kept. read must not change its bytes.
func Cached[T any](ctx context.Context, c *Client, question string, ask func() ([]byte, error), read func([]byte) (T, error)) (result T, err error) {
	key := c.source + " " + question
	reply, known := c.cache.get(ctx, key)
	if !known {
		if reply, err = ask(); err != nil {
			return result, err
		}
	}
	if result, err = read(reply); errors.Is(err, ErrDoNotKeep) {
		return result, nil
	}
	if err == nil && !known {
		c.cache.put(key, reply)
	}
	return result, err
}

// A cache holds replies. When it is full the oldest go.
type cache struct {
	mu      sync.Mutex
	replies map[string]*cached
	queue   []*cached
	size    int
}

type cached struct {
	key     string
	body    []byte
	expires time.Time
}

func (c *cached) size() int { return len(c.key) + len(c.body) }

func (c *cache) get(ctx context.Context, key string) ([]byte, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if reply := c.replies[key]; reply != nil && ctx.Value(freshKey{}) == nil && time.Now().Before(reply.expires) {
		return reply.body, true
	}
	return nil, false
}

func (c *cache) put(key string, body []byte) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.replies == nil {
		c.replies = map[string]*cached{}
	}
	reply := &cached{key, body, time.Now().Add(cacheLifetime)}
	c.replies[key], c.queue, c.size = reply, append(c.queue, reply), c.size+reply.size()
	for len(c.queue) > 0 && (c.size > cacheSize || time.Now().After(c.queue[0].expires)) {
		oldest := c.queue[0]
		if c.replies[oldest.key] == oldest {
			delete(c.replies, oldest.key)
		}
		c.queue[0], c.queue, c.size = nil, c.queue[1:], c.size-oldest.size()
	}
}
