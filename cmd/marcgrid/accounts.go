package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/marcgrid/marcgrid/internal/auth"
)

func (p *program) userCommand() *cobra.Command {
	return group("user", "Manage accounts", p.userAddCommand(), p.userResetCommand())
}

func (p *program) userAddCommand() *cobra.Command {
	var roleName string
	cmd := &cobra.Command{
		Use:     "add NAME",
		Short:   "Make an account",
		Long:    "Make an account. On a terminal it asks for a password. Without one it prints a\none-time link by which the person sets their own.",
		Example: "  marcgrid user add cataloguing-desk --role cataloger",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			role, err := auth.ParseRole(roleName)
			if err != nil {
				return wrongCall{err}
			}
			password, err := p.askPassword()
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
	cmd.Flags().StringVar(&roleName, "role", string(auth.Contributor), "viewer, contributor, cataloger or admin")
	return cmd
}

func (p *program) userResetCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "reset NAME",
		Short:   "Print a one-time link by which a person sets a new password",
		Example: "  marcgrid user reset cataloguing-desk",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return p.withApp(cmd.Context(), func(a *app) error {
				user, err := a.accounts.Named(cmd.Context(), args[0])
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

// askPassword returns "" without a terminal, or if none is typed.
func (p *program) askPassword() (string, error) {
	in, ok := p.stdin.(*os.File)
	if !ok || !isTerminal(in) {
		return "", nil
	}
	ask := func(prompt string) (string, error) {
		fmt.Fprint(p.stderr, prompt)
		defer fmt.Fprintln(p.stderr)
		typed, err := term.ReadPassword(int(in.Fd()))
		return string(typed), err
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

func (p *program) tokenCommand() *cobra.Command {
	var label string
	create := &cobra.Command{
		Use:     "create NAME",
		Short:   "Print a new API token for a user",
		Example: "  TOKEN=$(marcgrid token create cataloguing-desk)",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return p.withApp(cmd.Context(), func(a *app) error {
				user, err := a.accounts.Named(cmd.Context(), args[0])
				if err != nil {
					return err
				}
				token, err := a.accounts.NewToken(cmd.Context(), user, label)
				if err == nil {
					_, err = fmt.Fprintln(p.stdout, token)
				}
				return err
			})
		},
	}
	create.Flags().StringVar(&label, "label", "command line", "what the token is for")
	return group("token", "Manage API tokens", create)
}
