package store

import (
	"context"
	"errors"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
)

const userColumns = `users.id, users.name, users.role, users.disabled, users.issuer IS NOT NULL AS sign_on`

type userRow struct {
	ID       int64
	Name     string
	Role     auth.Role
	Disabled bool
	SignOn   bool
}

var scanUser = scanAs(func(r userRow) auth.User {
	return auth.User{ID: r.ID, Name: r.Name, Role: r.Role, Disabled: r.Disabled, SignOn: r.SignOn}
})

// AddUser makes an account. Names that differ only in letter case are one name.
func (q queries) AddUser(ctx context.Context, name string, role auth.Role, passwordHash string) (auth.User, error) {
	user, err := one(ctx, q, "user", scanUser, `
		INSERT INTO users (name, name_key, role, password_hash) VALUES ($1, $2, $3, $4)
		ON CONFLICT (name_key) DO NOTHING
		RETURNING `+userColumns, name, strings.ToLower(name), role, passwordHash)
	if errors.Is(err, fault.ErrNotFound) {
		return user, fault.Conflict("There is a user named %q already; choose another name.", name)
	}
	return user, err
}

// UserByName finds an account by its name in any letter case.
func (q queries) UserByName(ctx context.Context, name string) (auth.User, error) {
	return one(ctx, q, "user", scanUser, `SELECT `+userColumns+` FROM users WHERE name_key = $1`, strings.ToLower(name))
}

// UserByIdentity finds the account of someone who has used single sign-on before.
func (q queries) UserByIdentity(ctx context.Context, id auth.Identity) (_ auth.User, found bool, _ error) {
	return maybe(ctx, q, "user", scanUser, `SELECT `+userColumns+` FROM users WHERE issuer = $1 AND subject = $2`, id.Issuer, id.Subject)
}

// SetIdentity ties an account to a person at the provider.
func (t *Tx) SetIdentity(ctx context.Context, user int64, id auth.Identity) (auth.User, error) {
	return one(ctx, t.queries, "user", scanUser, `UPDATE users SET issuer = $2, subject = $3 WHERE id = $1 RETURNING `+userColumns, user, id.Issuer, id.Subject)
}

// User returns an account.
func (q queries) User(ctx context.Context, id int64) (auth.User, error) {
	return one(ctx, q, "user", scanUser, `SELECT `+userColumns+` FROM users WHERE id = $1`, id)
}

// Users returns every account, by name.
func (q queries) Users(ctx context.Context) ([]auth.User, error) {
	return all(ctx, q, "users", scanUser, `SELECT `+userColumns+` FROM users ORDER BY name_key`)
}

// SaveUser stores a user's role, and whether they are disabled.
func (t *Tx) SaveUser(ctx context.Context, u auth.User) error {
	return t.exec(ctx, "save a user", `UPDATE users SET role = $2, disabled = $3 WHERE id = $1`, u.ID, u.Role, u.Disabled)
}

// PasswordHash returns "" for a user who has not set a password.
func (q queries) PasswordHash(ctx context.Context, user int64) (string, error) {
	return one(ctx, q, "user", pgx.RowTo[string], `SELECT password_hash FROM users WHERE id = $1`, user)
}

// SetPasswordHash replaces a user's password.
func (q queries) SetPasswordHash(ctx context.Context, user int64, hash string) error {
	return q.exec(ctx, "set a password", `UPDATE users SET password_hash = $2 WHERE id = $1`, user, hash)
}

// HasAdmin reports whether there is an admin who does not depend on single sign-on.
func (q queries) HasAdmin(ctx context.Context) (bool, error) {
	return one(ctx, q, "admins", pgx.RowTo[bool], `SELECT EXISTS (SELECT FROM users WHERE role = 'admin' AND NOT disabled AND issuer IS NULL)`)
}

// LockAccounts keeps others from deciding who is an admin until the transaction ends.
func (t *Tx) LockAccounts(ctx context.Context) error {
	return t.lock(ctx, "the accounts", accountsLock)
}
