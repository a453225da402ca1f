package accounts

import (
	"cmp"
	"context"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// All returns every user, by name.
func (a *Accounts) All(ctx context.Context) ([]auth.User, error) {
	return a.store.Users(ctx)
}

// Change gives a user another role, or disables or enables them; what is nil stays
// as it is. The last local admin cannot be demoted or disabled.
func (a *Accounts) Change(ctx context.Context, id int64, role *auth.Role, disabled *bool) (user auth.User, err error) {
	err = a.store.InTx(ctx, func(tx *store.Tx) error {
		if err := tx.LockAccounts(ctx); err != nil {
			return err
		}
		if user, err = tx.User(ctx, id); err != nil {
			return err
		}
		before := user
		user.Role, user.Disabled = *cmp.Or(role, &user.Role), *cmp.Or(disabled, &user.Disabled)
		if user.SignOn && user.Role != before.Role {
			return fault.Conflict("%s uses single sign-on, so their groups give their role. Change those at the sign-in service.", user.Name)
		}
		// On enabling too: an account that an older marcgrid disabled still has its secrets.
		if user.Disabled != before.Disabled {
			if err := endAccess(ctx, tx, user); err != nil {
				return err
			}
		}
		if err := tx.SaveUser(ctx, user); err != nil || before.SignOn || before.Role != auth.Admin {
			return err
		}
		if has, err := tx.HasAdmin(ctx); has || err != nil {
			return err
		}
		return fault.Conflict("This is the last admin who signs in with a password. Make someone else with a password an admin first.")
	})
	return user, err
}

// endAccess deletes every secret that stands for a user.
func endAccess(ctx context.Context, tx *store.Tx, user auth.User) error {
	return tx.DeleteSecrets(ctx, user.ID, auth.Session, auth.APIToken, auth.PasswordLink)
}

// Reset takes away a user's password, sessions and tokens, and returns a link to set a new password.
func (a *Accounts) Reset(ctx context.Context, id int64) (user auth.User, link string, err error) {
	err = a.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if user, err = tx.User(ctx, id); err != nil {
			return err
		}
		if err := requireLocal(user); err != nil {
			return err
		}
		if err := endAccess(ctx, tx, user); err != nil {
			return err
		}
		return tx.SetPasswordHash(ctx, user.ID, "")
	})
	if err == nil {
		link, err = a.PasswordLink(ctx, user)
	}
	return user, link, err
}

// ChangePassword ends a user's sessions and starts a new one, if they know their present password.
func (a *Accounts) ChangePassword(ctx context.Context, user auth.User, current, password string) (Session, error) {
	if err := requireLocal(user); err != nil {
		return Session{}, err
	}
	hash, err := auth.HashPassword(password)
	if err != nil {
		return Session{}, err
	}
	if _, known, err := a.verify(ctx, user.Name, current, fmt.Sprint("user ", user.ID)); err != nil || !known {
		return Session{}, cmp.Or(err, fault.Invalid("Your present password is not that. Type it again, or ask an admin for a link."))
	}
	if err := a.store.InTx(ctx, func(tx *store.Tx) error { return replacePassword(ctx, tx, user, hash) }); err != nil {
		return Session{}, err
	}
	return a.startSession(ctx, user)
}

// Tokens returns a user's API tokens.
func (a *Accounts) Tokens(ctx context.Context, user int64) ([]auth.Token, error) {
	if _, err := a.store.User(ctx, user); err != nil {
		return nil, err
	}
	return a.store.Tokens(ctx, user)
}

// RevokeToken deletes one of a user's API tokens.
func (a *Accounts) RevokeToken(ctx context.Context, user, token int64) error {
	return a.store.DeleteToken(ctx, user, token)
}
