package accounts

import (
	"context"
	"errors"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// WelcomeLink returns the path of a one-time link that makes the first admin,
// or "" if there is an admin already. The secret is in the fragment, which reaches no log.
func (a *Accounts) WelcomeLink(ctx context.Context) (string, error) {
	if has, err := a.store.HasAdmin(ctx); has || err != nil {
		return "", err
	}
	secret, err := a.store.NewSecret(ctx, store.Grant{Purpose: auth.WelcomeLink, Lifetime: linkLifetime})
	return "/welcome#" + string(secret), err
}

// Welcome uses up a welcome link to make the first admin, and signs them in.
func (a *Accounts) Welcome(ctx context.Context, secret auth.Secret, name, password string) (Session, error) {
	name, err := cleanName(name)
	if err != nil {
		return Session{}, err
	}
	hash, err := auth.HashPassword(password)
	if err != nil {
		return Session{}, err
	}
	var user auth.User
	err = a.store.InTx(ctx, func(tx *store.Tx) error {
		if err := tx.LockAccounts(ctx); err != nil {
			return err
		}
		if err := tx.ConsumeSecret(ctx, secret, auth.WelcomeLink); err != nil {
			return linkError(err, "Sign in, or restart marcgrid for a new link if there is no admin yet.")
		}
		// Every start prints a link, and only the first to be used is good.
		has, err := tx.HasAdmin(ctx)
		if err != nil {
			return err
		}
		if has {
			return fault.New(fault.ErrUnauthenticated, "The first admin has been made already. Sign in.")
		}
		user, err = tx.AddUser(ctx, name, auth.Admin, hash)
		return err
	})
	if err != nil {
		return Session{}, err
	}
	return a.startSession(ctx, user)
}

// PasswordLink returns the path of a one-time link by which a user sets a password.
func (a *Accounts) PasswordLink(ctx context.Context, user auth.User) (string, error) {
	if err := requireLocal(user); err != nil {
		return "", err
	}
	secret, err := a.store.NewSecret(ctx, store.Grant{Purpose: auth.PasswordLink, User: user.ID, Lifetime: linkLifetime})
	return "/password#" + string(secret), err
}

// Invited returns the user whose password a link sets, and leaves the link good.
func (a *Accounts) Invited(ctx context.Context, secret auth.Secret) (auth.User, error) {
	user, err := a.store.UserBySecret(ctx, secret, auth.PasswordLink)
	return user, linkError(err, askForALink)
}

const askForALink = "Ask an admin for a new one."

// SetPassword uses up a password link, lifts the user's lockout, ends their sessions and starts a new one.
func (a *Accounts) SetPassword(ctx context.Context, secret auth.Secret, password string) (Session, error) {
	hash, err := auth.HashPassword(password)
	if err != nil {
		return Session{}, err
	}
	var user auth.User
	err = a.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if user, err = tx.UserBySecret(ctx, secret, auth.PasswordLink); err == nil {
			err = tx.ConsumeSecret(ctx, secret, auth.PasswordLink)
		}
		if err != nil {
			return linkError(err, askForALink)
		}
		if err := tx.ClearAttempts(ctx, nameCounter(user.Name), ""); err != nil {
			return err
		}
		return replacePassword(ctx, tx, user, hash)
	})
	if err != nil {
		return Session{}, err
	}
	return a.startSession(ctx, user)
}

func replacePassword(ctx context.Context, tx *store.Tx, user auth.User, hash string) error {
	if err := tx.DeleteSecrets(ctx, user.ID, auth.Session, auth.PasswordLink); err != nil {
		return err
	}
	return tx.SetPasswordHash(ctx, user.ID, hash)
}

// linkError explains a link that was not found.
func linkError(err error, remedy string) error {
	if errors.Is(err, fault.ErrNotFound) {
		return fault.New(fault.ErrUnauthenticated, "This link has been used or has expired. %s", remedy)
	}
	return err
}
