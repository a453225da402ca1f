package accounts

import (
	"cmp"
	"context"
	"errors"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/store"
)

// A Session is a user who has just signed in, and the secret for their cookie.
type Session struct {
	User   auth.User
	Secret auth.Secret
}

// How many wrong passwords may be tried within attemptWindow. An address may be
// a proxy that many people share.
const (
	attemptWindow      = 15 * time.Minute
	attemptsPerName    = 10
	attemptsPerAddress = 100
)

// SignIn starts a session for someone at a network address. It does not say which
// of name and password was wrong.
func (a *Accounts) SignIn(ctx context.Context, name, password, address string) (Session, error) {
	user, known, err := a.verify(ctx, name, password, address)
	if err != nil || !known {
		return Session{}, cmp.Or(err, fault.New(fault.ErrStranger, "The name or the password is wrong."))
	}
	return a.startSession(ctx, user)
}

// verify checks a password. The attempt is counted first, so that many at once get no further than many in turn.
func (a *Accounts) verify(ctx context.Context, name, password, address string) (user auth.User, known bool, err error) {
	clean, _ := cleanName(name) // all names that cannot be one count as one
	byName, byAddress := "name "+strings.ToLower(clean), "address "+address
	for key, most := range map[string]int{byName: attemptsPerName, byAddress: attemptsPerAddress} {
		if allowed, err := a.store.Attempt(ctx, key, most, attemptWindow); err != nil || !allowed {
			return user, false, cmp.Or(err, fault.New(fault.ErrTooOften, "Too many wrong passwords have been tried. Wait 15 minutes, or ask an admin for a link."))
		}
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
	return user, true, a.store.ForgiveAttempts(ctx, byName, byAddress)
}

// SignOut ends a session, if it had not ended.
func (a *Accounts) SignOut(ctx context.Context, secret auth.Secret) error {
	if err := a.store.SpendSecret(ctx, secret, auth.Session); !errors.Is(err, fault.ErrNotFound) {
		return err
	}
	return nil
}

func (a *Accounts) startSession(ctx context.Context, user auth.User) (Session, error) {
	secret, err := a.store.NewSecret(ctx, store.Grant{Purpose: auth.Session, User: user.ID, Lifetime: SessionLifetime})
	return Session{User: user, Secret: secret}, err
}
