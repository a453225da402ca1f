package fetchers

import (
	"context"
	"errors"
	"sync"
	"time"
)

// Limits of the cache. They are large enough that a gather, or a search and the attaching
// of its hits, makes each request only once.
const (
	cacheLifetime = 10 * time.Minute
	cacheSize     = 32 << 20
)

type freshKey struct{}

// Fresh returns a context whose requests bypass the cache, for a person who wants the
// current version of a record.
func Fresh(ctx context.Context) context.Context {
	return context.WithValue(ctx, freshKey{}, true)
}

// ErrDoNotKeep tells [Cached] not to cache a reply. A read function returns it along with
// a result that is usable but may be better next time. Cached does not pass it on.
var ErrDoNotKeep = errors.New("the reply is not to be kept")

// Cached returns what read makes of a reply. The reply comes from the cache, where
// question is its key, or else from ask. Services report errors in replies that look like
// success, so a reply is cached only if read accepts it. read must not change its bytes.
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
	replies map[string]*cacheEntry
	queue   []*cacheEntry
	size    int
}

type cacheEntry struct {
	key     string
	body    []byte
	expires time.Time
}

func (c *cacheEntry) size() int { return len(c.key) + len(c.body) }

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
		c.replies = map[string]*cacheEntry{}
	}
	reply := &cacheEntry{key, body, time.Now().Add(cacheLifetime)}
	c.replies[key], c.queue, c.size = reply, append(c.queue, reply), c.size+reply.size()
	for len(c.queue) > 0 && (c.size > cacheSize || time.Now().After(c.queue[0].expires)) {
		oldest := c.queue[0]
		if c.replies[oldest.key] == oldest {
			delete(c.replies, oldest.key)
		}
		c.queue[0], c.queue, c.size = nil, c.queue[1:], c.size-oldest.size()
	}
}
