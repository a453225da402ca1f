package fetchers

import (
	"bytes"
	"context"
	"slices"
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

// A cache holds successful replies. When it is full the oldest go.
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
	if mayBeTrouble(body) {
		return
	}
	if c.replies == nil {
		c.replies = map[string]*cached{}
	}
	reply := &cached{key, body, time.Now().Add(cacheLifetime)}
	c.replies[key], c.queue, c.size = reply, append(c.queue, reply), c.size+len(body)
	for len(c.queue) > 0 && (c.size > cacheSize || time.Now().After(c.queue[0].expires)) {
		oldest := c.queue[0]
		if c.replies[oldest.key] == oldest {
			delete(c.replies, oldest.key)
		}
		c.queue[0], c.queue, c.size = nil, c.queue[1:], c.size-len(oldest.body)
	}
}

// mayBeTrouble tells the replies by which services report a failure under status
// 200: an empty object, a web page, an error or a diagnostic. A retry must not get them again.
func mayBeTrouble(body []byte) bool {
	start := bytes.ToLower(body[:min(len(body), 1024)])
	return len(body) <= len("{}\n") || slices.ContainsFunc([]string{"<html", `"error"`, "diagnostic>"}, func(sign string) bool {
		return bytes.Contains(start, []byte(sign))
	})
}
