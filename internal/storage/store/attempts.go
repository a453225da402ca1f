package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

// Attempt counts an attempt to sign in under a key, unless the key has reached
// its limit within the window. It reports whether the attempt is allowed.
func (s *Store) Attempt(ctx context.Context, key string, limit int, window time.Duration) (allowed bool, err error) {
	err = s.InTx(ctx, func(t *Tx) error {
		if err := t.lock(ctx, "the attempts", attemptsLock); err != nil {
			return err
		}
		allowed, err = one(ctx, t.queries, "attempts", pgx.RowTo[bool], `
			WITH old AS (DELETE FROM attempts WHERE made_at < now() - $3::interval),
			counted AS (
				INSERT INTO attempts (key) SELECT $1
				WHERE (SELECT count(*) FROM attempts WHERE key = $1 AND made_at >= now() - $3::interval) < $2 RETURNING key
			)
			SELECT EXISTS (SELECT FROM counted)`, key, limit, window)
		return err
	})
	return allowed, err
}

// ClearAttempts deletes every attempt under one key, and the latest under another.
func (q queries) ClearAttempts(ctx context.Context, every, last string) error {
	return q.exec(ctx, "forget attempts", `
		DELETE FROM attempts WHERE key = $1 OR key = $2 AND made_at = (SELECT max(made_at) FROM attempts WHERE key = $2)`, every, last)
}
