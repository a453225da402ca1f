package main

import (
	"fmt"

	"github.com/spf13/cobra"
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
			return p.withApp(cmd.Context(), func(a *app) error {
				user, err := a.userNamed(cmd.Context(), args[0])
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
	create.Flags().StringVar(&label, "label", commandLine, "`text` that says what the token is for")
	return parentCommand("token", "Make tokens for the API", create)
}
