// Package accounts makes users and tells who is asking: by password, single
// sign-on, session cookie, API token or one-time link.
package accounts

import (
	"context"
	"errors"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// How long secrets last. API tokens last until they are revoked.
const (
	sessionLifetime = 30 * 24 * time.Hour
	linkLifetime    = 7 * 24 * time.Hour
	// Groups are read only at sign-in, so such a session is short.
	signOnLifetime = 12 * time.Hour
)

const maxNameLength = 100

// Accounts are the users of one database.
type Accounts struct {
	store *store.Store
}

// New returns the accounts in a store.
func New(s *store.Store) *Accounts {
	return &Accounts{store: s}
}

// Add makes a user. One without a password can use tokens, and set a password
// through [Accounts.PasswordLink].
func (a *Accounts) Add(ctx context.Context, name string, role auth.Role, password string) (auth.User, error) {
	name, err := cleanName(name)
	if err != nil {
		return auth.User{}, err
	}
	hash := ""
	if password != "" {
		if hash, err = auth.HashPassword(password); err != nil {
			return auth.User{}, err
		}
	}
	return a.store.AddUser(ctx, name, role, hash)
}

// Named finds a user by name.
func (a *Accounts) Named(ctx context.Context, name string) (auth.User, error) {
	clean, err := cleanName(name)
	if err != nil {
		return auth.User{}, err
	}
	user, err := a.store.UserByName(ctx, clean)
	if errors.Is(err, fault.ErrNotFound) {
		return user, fault.NotFound("There is no user named %q.", clean)
	}
	return user, err
}

// NewToken makes an API token, which cannot be shown again.
func (a *Accounts) NewToken(ctx context.Context, user auth.User, label string) (auth.Secret, error) {
	return a.store.NewSecret(ctx, store.Grant{Purpose: auth.APIToken, User: user.ID, Label: label})
}

// Identify returns the user of a session or an API token.
func (a *Accounts) Identify(ctx context.Context, secret auth.Secret, purpose auth.Purpose) (auth.User, error) {
	user, err := a.store.UserBySecret(ctx, secret, purpose)
	switch {
	case !errors.Is(err, fault.ErrNotFound):
		return user, err
	case purpose == auth.APIToken:
		return user, fault.New(fault.ErrUnauthenticated, "This API token is unknown or has been revoked. Make one under Your account, or with \"marcgrid token create\".")
	}
	return user, fault.New(fault.ErrUnauthenticated, "Your sign-in has expired. Sign in again.")
}

func cleanName(name string) (string, error) {
	name = norm.NFC.String(normalize.OneLine(name))
	if name == "" || utf8.RuneCountInString(name) > maxNameLength || !utf8.ValidString(name) || strings.ContainsFunc(name, unicode.IsControl) {
		return "", fault.Invalid("A user's name has from 1 to %d characters, all of them printable. Choose another.", maxNameLength)
	}
	return name, nil
}
