package accounts

import (
	"cmp"
	"context"
	"errors"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Session is a user who has just signed in, and the secret for their cookie.
type Session struct {
	User     auth.User
	Secret   auth.Secret
	Lifetime time.Duration
}

// How many wrong passwords may be tried within attemptWindow. An origin, such as
// the address of a library's router, may be shared by many people.
const (
	attemptWindow     = 15 * time.Minute
	attemptsPerName   = 10
	attemptsPerOrigin = 100
)

// SignIn starts a session for someone at a network address. It does not say which
// of name and password was wrong.
func (a *Accounts) SignIn(ctx context.Context, name, password, address string) (Session, error) {
	user, known, err := a.verify(ctx, name, password, "address "+address)
	if err != nil || !known {
		return Session{}, cmp.Or(err, fault.New(fault.ErrUnauthenticated, "The name or the password is wrong. Try again, or ask an admin for a link."))
	}
	return a.startSession(ctx, user)
}

// verify checks a password, and counts a wrong one against a name and an origin.
// The attempt is counted first, so that parallel guesses cannot exceed the limit.
func (a *Accounts) verify(ctx context.Context, name, password, origin string) (user auth.User, known bool, err error) {
	byName := nameCounter(name)
	// The origin comes first, so that a blocked origin cannot use up a name's attempts.
	if err := a.attempt(ctx, origin, attemptsPerOrigin, ""); err != nil {
		return user, false, err
	}
	if err := a.attempt(ctx, byName, attemptsPerName, ", or ask an admin for a link"); err != nil {
		return user, false, err
	}
	hash := ""
	if user, err = a.Named(ctx, name); err == nil && !user.Disabled {
		hash, err = a.store.PasswordHash(ctx, user.ID)
	}
	if _, isFault := errors.AsType[*fault.Error](err); err != nil && !isFault {
		return user, false, err
	}
	if !auth.CheckPassword(password, hash) {
		return user, false, nil
	}
	return user, true, a.store.ClearAttempts(ctx, byName, origin)
}

func nameCounter(name string) string {
	clean, _ := cleanName(name) // all invalid names share one counter
	return "name " + strings.ToLower(clean)
}

func (a *Accounts) attempt(ctx context.Context, key string, limit int, otherRemedy string) error {
	if allowed, err := a.store.Attempt(ctx, key, limit, attemptWindow); allowed || err != nil {
		return err
	}
	return fault.New(fault.ErrRateLimited, "Too many wrong passwords have been tried. Wait %.0f minutes%s.", attemptWindow.Minutes(), otherRemedy)
}

// SignOut ends a session, if it had not ended.
func (a *Accounts) SignOut(ctx context.Context, secret auth.Secret) error {
	if err := a.store.ConsumeSecret(ctx, secret, auth.Session); !errors.Is(err, fault.ErrNotFound) {
		return err
	}
	return nil
}

func (a *Accounts) startSession(ctx context.Context, user auth.User) (Session, error) {
	lifetime := sessionLifetime
	if user.SignOn {
		lifetime = signOnLifetime
	}
	secret, err := a.store.NewSecret(ctx, store.Grant{Purpose: auth.Session, User: user.ID, Lifetime: lifetime})
	return Session{User: user, Secret: secret, Lifetime: lifetime}, err
}
