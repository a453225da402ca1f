package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/auth"
)

// A Grant is what a secret allows.
type Grant struct {
	Purpose auth.Purpose
	// User is 0 for a welcome link, which comes before any user.
	User  int64
	Label string
	// Lifetime is 0 for a secret that does not expire.
	Lifetime time.Duration
}

// NewSecret makes a secret and stores its hash. It also clears away those that have expired.
func (q queries) NewSecret(ctx context.Context, g Grant) (auth.Secret, error) {
	secret := auth.NewSecret()
	return secret, q.exec(ctx, "store a secret", `
		WITH expired AS (DELETE FROM secrets WHERE expires_at < now())
		INSERT INTO secrets (hash, purpose, user_id, label, expires_at)
		VALUES ($1, $2, nullif($3::bigint, 0), $4, now() + nullif($5::bigint, 0) * interval '1 second')`,
		secret.Hash(), g.Purpose, g.User, g.Label, int64(g.Lifetime.Seconds()))
}

const secretIsValid = `hash = $1 AND purpose = $2 AND (expires_at IS NULL OR expires_at > now())`

// UserBySecret returns the user that a secret stands for.
func (q queries) UserBySecret(ctx context.Context, secret auth.Secret, purpose auth.Purpose) (auth.User, error) {
	return one(ctx, q, "secret", scanUser,
		`SELECT `+userColumns+` FROM secrets JOIN users ON users.id = user_id WHERE NOT disabled AND `+secretIsValid, secret.Hash(), purpose)
}

// ConsumeSecret deletes a secret, and fails if it was unknown or had expired.
func (q queries) ConsumeSecret(ctx context.Context, secret auth.Secret, purpose auth.Purpose) error {
	_, err := one(ctx, q, "secret", pgx.RowTo[int64], `DELETE FROM secrets WHERE `+secretIsValid+` RETURNING id`, secret.Hash(), purpose)
	return q.announceRevoked(ctx, err)
}

// announceRevoked has every watcher prove its sign-in again, unless the deletion of a secret failed.
func (q queries) announceRevoked(ctx context.Context, failure error) error {
	if failure != nil {
		return failure
	}
	return q.Notify(ctx, everyEdition)
}

// DeleteSecrets deletes a user's secrets for some purposes.
func (q queries) DeleteSecrets(ctx context.Context, user int64, purposes ...auth.Purpose) error {
	err := q.exec(ctx, "delete secrets", `DELETE FROM secrets WHERE user_id = $1 AND purpose = ANY($2::text[])`, user, purposes)
	return q.announceRevoked(ctx, err)
}

type tokenRow struct {
	ID        int64
	Label     string
	CreatedAt time.Time
}

var scanToken = scanAs(func(r tokenRow) auth.Token {
	return auth.Token{ID: r.ID, Label: r.Label, CreatedAt: r.CreatedAt}
})

// Tokens returns a user's API tokens, the oldest first.
func (q queries) Tokens(ctx context.Context, user int64) ([]auth.Token, error) {
	return all(ctx, q, "tokens", scanToken,
		`SELECT id, label, created_at FROM secrets WHERE user_id = $1 AND purpose = 'token' ORDER BY id`, user)
}

// DeleteToken deletes one of a user's API tokens.
func (q queries) DeleteToken(ctx context.Context, user, token int64) error {
	_, err := one(ctx, q, "token", pgx.RowTo[int64], `DELETE FROM secrets WHERE user_id = $1 AND id = $2 AND purpose = 'token' RETURNING id`, user, token)
	return q.announceRevoked(ctx, err)
}
