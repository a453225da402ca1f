package accounts

import (
	"context"
	"errors"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/store"
)

// A Session is a user who has just signed in, and the secret for their cookie.
type Session struct {
	User   auth.User
	Secret auth.Secret
}

// SignIn starts a session. It does not say which of name and password was wrong.
func (a *Accounts) SignIn(ctx context.Context, name, password string) (Session, error) {
	hash := ""
	user, err := a.Named(ctx, name)
	if err == nil {
		hash, err = a.store.PasswordHash(ctx, user.ID)
	}
	if _, known := errors.AsType[*fault.Error](err); err != nil && !known {
		return Session{}, err
	}
	if !auth.CheckPassword(password, hash) {
		return Session{}, fault.New(fault.ErrStranger, "The name or the password is wrong.")
	}
	return a.startSession(ctx, user)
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
