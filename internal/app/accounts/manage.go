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
// as it is. The last admin cannot be demoted or disabled.
func (a *Accounts) Change(ctx context.Context, id int64, role *auth.Role, disabled *bool) (user auth.User, err error) {
	err = a.store.InTx(ctx, func(tx *store.Tx) error {
		if err := tx.LockAccounts(ctx); err != nil {
			return err
		}
		if user, err = tx.User(ctx, id); err != nil {
			return err
		}
		user.Role, user.Disabled = *cmp.Or(role, &user.Role), *cmp.Or(disabled, &user.Disabled)
		if err := tx.SaveUser(ctx, user); err != nil {
			return err
		}
		if has, err := tx.HasAdmin(ctx); has || err != nil {
			return err
		}
		return fault.Conflict("This is the last admin. Make someone else an admin first.")
	})
	return user, err
}

// Reset takes away a user's password and sessions, and returns a link to set a new one.
func (a *Accounts) Reset(ctx context.Context, id int64) (user auth.User, link string, err error) {
	err = a.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if user, err = tx.User(ctx, id); err != nil {
			return err
		}
		return replacePassword(ctx, tx, user, "")
	})
	if err == nil {
		link, err = a.PasswordLink(ctx, user)
	}
	return user, link, err
}

// ChangePassword ends a user's sessions and starts a new one, if they know their present password.
func (a *Accounts) ChangePassword(ctx context.Context, user auth.User, current, password string) (Session, error) {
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
func (a *Accounts) Tokens(ctx context.Context, user auth.User) ([]auth.Token, error) {
	return a.store.Tokens(ctx, user.ID)
}

// RevokeToken deletes one of a user's API tokens.
func (a *Accounts) RevokeToken(ctx context.Context, user auth.User, token int64) error {
	return a.store.DeleteToken(ctx, user.ID, token)
}
