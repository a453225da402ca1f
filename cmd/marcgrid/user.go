package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
)

func (p *program) userCommand() *cobra.Command {
	return parentCommand("user", "Make accounts and reset their passwords", p.userAddCommand(), p.userResetCommand())
}

func (p *program) userAddCommand() *cobra.Command {
	var roleName string
	cmd := &cobra.Command{
		Use:     "add NAME",
		Short:   "Make an account",
		Long:    "Make an account. On a terminal it asks for a password. Without one it prints a\none-time link by which the person sets their own.",
		Example: "  marcgrid user add cataloguing-desk --role cataloger",
		Args:    asInUsage,
		RunE: func(cmd *cobra.Command, args []string) error {
			role, err := auth.ParseRole(roleName)
			if err != nil {
				return wrongCall{err}
			}
			password, err := p.askPassword(cmd.Context())
			if err != nil {
				return err
			}
			return p.withApp(cmd.Context(), func(a *instance) error {
				user, err := a.Accounts.Add(cmd.Context(), args[0], role, password)
				if err != nil {
					return err
				}
				fmt.Fprintf(p.stderr, "Added %s as %s.\n", user.Name, user.Role)
				if password != "" {
					return nil
				}
				return p.printPasswordLink(cmd, a, user)
			})
		},
	}
	cmd.Flags().StringVar(&roleName, "role", string(auth.Contributor), "the `role`: viewer, contributor, cataloger or admin")
	return cmd
}

func (p *program) userResetCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "reset NAME",
		Short:   "Print a one-time link by which a person sets a new password",
		Example: "  marcgrid user reset cataloguing-desk",
		PreRunE: p.requireDatabase,
		Args:    asInUsage,
		RunE: func(cmd *cobra.Command, args []string) error {
			return p.withUser(cmd.Context(), args[0], func(a *instance, user auth.User) error {
				return p.printPasswordLink(cmd, a, user)
			})
		},
	}
}

func (p *program) printPasswordLink(cmd *cobra.Command, a *instance, user auth.User) error {
	link, err := a.Accounts.PasswordLink(cmd.Context(), user)
	if err != nil {
		return err
	}
	fmt.Fprintln(p.stderr, "This one-time link sets the password, and is good for a week:")
	_, err = fmt.Fprintln(p.stdout, a.config.Address()+link)
	return err
}

// withUser runs fn with the database open and the account of a name.
func (p *program) withUser(ctx context.Context, name string, fn func(*instance, auth.User) error) error {
	return p.withApp(ctx, func(a *instance) error {
		user, err := a.Accounts.Named(ctx, name)
		if errors.Is(err, fault.ErrNotFound) {
			return fmt.Errorf(`there is no user %q; check the name, or make the account with "marcgrid user add"`, name)
		} else if err != nil {
			return err
		}
		return fn(a, user)
	})
}
