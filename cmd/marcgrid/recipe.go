package main

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/config"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/recipe"
	"github.com/marcgrid/marcgrid/internal/rulebook"
	"github.com/marcgrid/marcgrid/internal/workbench"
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

func prepareRecipe(ctx context.Context, c config.Config, shelf rulebook.Shelf, name string, options []string) (recipe.Prepared, error) {
	b, err := findRulebook(ctx, shelf, rulebook.Recipe, name)
	if err != nil {
		return recipe.Prepared{}, err
	}
	r, err := b.Prepare(c.Institution, options)
	if err != nil {
		return r, wrongCall{err}
	}
	return r, nil
}

// recipe prepares a recipe for a command that has no database.
func (p *program) recipe(ctx context.Context, name string, options []string) (recipe.Prepared, error) {
	c, err := config.Load(p.flags, p.getenv)
	if err != nil {
		return recipe.Prepared{}, err
	}
	return prepareRecipe(ctx, c, rulebook.Shelf{Folder: c.Rules}, name, options)
}

func addOptionFlag(cmd *cobra.Command, options *[]string) {
	cmd.Flags().StringArrayVar(options, "option", nil, "an option of the recipe, as `name=value`; may be repeated")
}

func (p *program) recipeCommand() *cobra.Command {
	return group("recipe", "List, show and try out recipes", p.recipePreviewCommand(), p.recipeListCommand(), p.showCommand(rulebook.Recipe, "print-to-online"))
}

func (p *program) recipeListCommand() *cobra.Command {
	return &cobra.Command{
		Use: "list", Short: "List the built-in recipes and those in the recipes folder", Example: "  marcgrid recipe list", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			c, err := config.Load(p.flags, p.getenv)
			if err != nil {
				return err
			}
			books, err := rulebook.Shelf{Folder: c.Rules}.List(cmd.Context(), rulebook.Recipe)
			table := tabwriter.NewWriter(p.stdout, 0, 0, 2, ' ', 0)
			for _, b := range books {
				r := workbench.ReadRecipe(b)
				fmt.Fprintf(table, "%s\t%s\t%s\n", r.Name, r.Origin, strings.Join(strings.Fields(cmp.Or(r.Mistakes, r.Description)), " "))
			}
			return cmp.Or(err, table.Flush())
		},
	}
}

func (p *program) showCommand(kind rulebook.Kind, example string) *cobra.Command {
	return &cobra.Command{
		Use: "show NAME", Short: fmt.Sprintf("Print a %s, to read it or to begin your own", kind),
		Example: fmt.Sprintf("  marcgrid %s show %s > ours.yaml", kind, example), Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			c, err := config.Load(p.flags, p.getenv)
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

func (p *program) recipePreviewCommand() *cobra.Command {
	var options []string
	cmd := &cobra.Command{
		Use:     "preview RECIPE FILE...",
		Short:   "Show what a recipe would take out of each record and put in",
		Example: "  marcgrid recipe preview print-to-online --option rules=aacr2 books.mrc\n  marcgrid recipe preview ours.yaml books.mrc",
		Args:    cobra.MinimumNArgs(2),
	}
	addOptionFlag(cmd, &options)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		r, err := p.recipe(cmd.Context(), args[0], options)
		if err != nil {
			return err
		}
		in, out := p.input(cmd), bufio.NewWriter(p.stdout)
		for text := range decoded(in, args[1:], func() []byte { return nil }, func(b []byte, item format.Item) ([]byte, error) {
			after, err := r.Apply(item.Record)
			if err != nil {
				return b, err
			}
			return appendDifference(b, item, after), nil
		}) {
			out.Write(text) //nolint:errcheck // Flush reports it
		}
		return cmp.Or(out.Flush(), in.finish())
	}
	return cmd
}

func appendDifference(b []byte, before format.Item, after *marc.Record) []byte {
	old, now := strings.Split(before.Record.String(), "\n"), strings.Split(after.String(), "\n")
	var lines []string
	for _, line := range old {
		if at := slices.Index(now, line); at >= 0 {
			now = slices.Delete(now, at, at+1)
		} else {
			lines = append(lines, "- "+line)
		}
	}
	for _, line := range now {
		lines = append(lines, "+ "+line)
	}
	if len(lines) == 0 {
		return fmt.Appendf(b, "%v: no change\n", before.Place)
	}
	slices.SortStableFunc(lines, func(a, b string) int {
		return strings.Compare(marc.Rank(a[2:min(5, len(a))]), marc.Rank(b[2:min(5, len(b))]))
	})
	return fmt.Appendf(b, "%v:\n%s\n", before.Place, strings.Join(lines, "\n"))
}
