package accounts

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// SignOn starts a session for someone whom the provider vouches for, with the role
// that their groups give. The first time, it makes their account. Someone in no
// listed group is refused, and loses any sessions and tokens.
func (a *Accounts) SignOn(ctx context.Context, id auth.Identity) (Session, error) {
	var user auth.User
	err := a.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if err := tx.LockAccounts(ctx); err != nil {
			return err
		}
		var known bool
		user, known, err = tx.UserByIdentity(ctx, id)
		switch {
		case err != nil || !known && id.Role == "":
			return err
		case id.Role == "":
			return endAccess(ctx, tx, user)
		case !known:
			user, err = addSignOnUser(ctx, tx, id)
			return err
		}
		user.Role = id.Role
		return tx.SaveUser(ctx, user)
	})
	switch {
	case err != nil:
		return Session{}, err
	case id.Role == "":
		return Session{}, fault.New(fault.ErrForbidden, "You are in no group that may use marcgrid. Ask an admin which group you need.")
	case user.Disabled:
		return Session{}, fault.New(fault.ErrForbidden, "Your account is disabled. Ask an admin.")
	}
	return a.startSession(ctx, user)
}

// addSignOnUser numbers a name that is taken: the same name does not make the same person.
func addSignOnUser(ctx context.Context, tx *store.Tx, id auth.Identity) (auth.User, error) {
	var wanted string
	for _, name := range id.Names {
		clean, _ := cleanName(name) // one that will not do is passed over
		wanted = cmp.Or(wanted, clean)
	}
	wanted = cmp.Or(wanted, "user")
	for name, n := wanted, 2; ; n++ {
		user, err := tx.AddUser(ctx, name, id.Role, "")
		if err == nil {
			return tx.SetIdentity(ctx, user.ID, id)
		} else if !errors.Is(err, fault.ErrConflict) {
			return user, err
		}
		number := fmt.Sprintf(" (%d)", n)
		name = fmt.Sprintf("%.*s%s", maxNameLength-len(number), wanted, number)
	}
}

// requireLocal refuses a password to a user of single sign-on, who could otherwise stay after leaving their group.
func requireLocal(user auth.User) error {
	if user.SignOn {
		return fault.Conflict("%s uses single sign-on, and has no password in marcgrid. Change it at the sign-in service.", user.Name)
	}
	return nil
}
