package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/auth"
)

func (p *program) tokenCommand() *cobra.Command {
	var label string
	create := &cobra.Command{
		Use:     "create NAME",
		Short:   "Print a new API token for a user",
		Example: "  TOKEN=$(marcgrid token create cataloguing-desk)",
		PreRunE: p.requireDatabase,
		Args:    asInUsage,
		RunE: func(cmd *cobra.Command, args []string) error {
			return p.withUser(cmd.Context(), args[0], func(a *instance, user auth.User) error {
				token, err := a.Accounts.NewToken(cmd.Context(), user, label)
				if err == nil {
					_, err = fmt.Fprintln(p.stdout, token)
				}
				return err
			})
		},
	}
	create.Flags().StringVar(&label, "label", commandLine, "`text` that says what the token is for")
	return parentCommand("token", "Make tokens for the API", create)
}
