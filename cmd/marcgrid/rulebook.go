package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook"
	"github.com/marcgrid/marcgrid/internal/config"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// findRulebook takes a name for a path if it looks like one, which only a command may.
func findRulebook(ctx context.Context, shelf rulebook.Shelf, kind rulebook.Kind, name string) (b rulebook.Rulebook, err error) {
	if rulebook.IsPath(name) {
		b, err = rulebook.ReadFile(name)
	} else {
		b, err = shelf.Find(ctx, kind, name)
	}
	if err != nil {
		return b, wrongCall{err}
	}
	return b, nil
}

// listCommand lists the rulebooks of a kind, with what describe says of each.
func (p *program) listCommand(kind rulebook.Kind, describe func(context.Context, config.Config, rulebook.Rulebook) string) *cobra.Command {
	return &cobra.Command{
		Use: "list", Short: fmt.Sprintf("List the built-in %ss and those in the %[1]ss folder", kind),
		Example: fmt.Sprintf("  marcgrid %s list", kind), Args: asInUsage,
		RunE: func(cmd *cobra.Command, _ []string) error {
			c, err := p.settings()
			if err != nil {
				return err
			}
			books, err := rulebook.Shelf{Folder: c.Rules}.List(cmd.Context(), kind)
			table := tabwriter.NewWriter(p.stdout, 0, 0, 2, ' ', 0)
			for _, b := range books {
				fmt.Fprintf(table, "%s\t%s\t%s\n", b.Name, b.Origin, normalize.OneLine(describe(cmd.Context(), c, b)))
			}
			return cmp.Or(err, table.Flush())
		},
	}
}

func (p *program) showCommand(kind rulebook.Kind, example string) *cobra.Command {
	return &cobra.Command{
		Use: "show NAME", Short: fmt.Sprintf("Print a %s, to read it or to begin your own", kind),
		Example: fmt.Sprintf("  marcgrid %s show %s > ours.yaml", kind, example), Args: asInUsage,
		RunE: func(cmd *cobra.Command, args []string) error {
			c, err := p.settings()
			if err != nil {
				return err
			}
			b, err := findRulebook(cmd.Context(), rulebook.Shelf{Folder: c.Rules}, kind, args[0])
			if err == nil {
				_, err = io.WriteString(p.stdout, b.Text)
			}
			return err
		},
	}
}
