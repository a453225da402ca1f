package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/fault"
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
			return p.withApp(cmd.Context(), func(a *app) error {
				user, err := a.accounts.Add(cmd.Context(), args[0], role, password)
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
			return p.withApp(cmd.Context(), func(a *app) error {
				user, err := a.userNamed(cmd.Context(), args[0])
				if err != nil {
					return err
				}
				return p.printPasswordLink(cmd, a, user)
			})
		},
	}
}

func (p *program) printPasswordLink(cmd *cobra.Command, a *app, user auth.User) error {
	link, err := a.accounts.PasswordLink(cmd.Context(), user)
	if err != nil {
		return err
	}
	fmt.Fprintln(p.stderr, "This one-time link sets the password, and is good for a week:")
	_, err = fmt.Fprintln(p.stdout, a.config.Address()+link)
	return err
}

// userNamed finds an account.
func (a *app) userNamed(ctx context.Context, name string) (auth.User, error) {
	user, err := a.accounts.Named(ctx, name)
	if errors.Is(err, fault.ErrNotFound) {
		err = fmt.Errorf(`there is no user %q; check the name, or make the account with "marcgrid user add"`, name)
	}
	return user, err
}

// askPassword returns "" without a terminal, or if none is typed.
func (p *program) askPassword(ctx context.Context) (string, error) {
	terminal, ok := p.stdin.(*os.File)
	if !ok || !isTerminal(terminal) {
		return "", nil
	}
	ask := func(prompt string) (string, error) {
		fmt.Fprint(p.stderr, prompt)
		defer fmt.Fprintln(p.stderr)
		return readPassword(ctx, int(terminal.Fd()))
	}
	password, err := ask("Password (or Enter for a link to set one): ")
	if err != nil || password == "" {
		return "", err
	}
	again, err := ask("The same again: ")
	if err == nil && again != password {
		err = errors.New("the two passwords differ; try again")
	}
	return password, err
}

// readPassword is [term.ReadPassword], which Ctrl-C ends with the terminal's echo turned on again.
func readPassword(ctx context.Context, terminal int) (string, error) {
	before, err := term.GetState(terminal)
	if err != nil {
		return "", err
	}
	var typed []byte
	done := make(chan error, 1)
	go func() {
		var err error
		typed, err = term.ReadPassword(terminal)
		done <- err
	}()
	select {
	case err := <-done:
		return string(typed), err
	case <-ctx.Done():
		return "", errors.Join(ctx.Err(), term.Restore(terminal, before))
	}
}
