package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/rulebook"
	"github.com/marcgrid/marcgrid/internal/workbench"
)

// commandLine is who acts when a command does.
const commandLine = "command line"

func (p *program) importCommand() *cobra.Command {
	var name string
	var noWait, asIs bool
	cmd := &cobra.Command{
		Use:   "import FILE",
		Short: "Make a collection of editions from a list, a spreadsheet or a file of records",
		Long: "Make an edition of each row or record of a file, gather its records and propose its own.\n" +
			"The report goes to standard output as CSV. What is interrupted goes on when marcgrid next serves.",
		Example: "  marcgrid import --collection \"Spring scans\" scans.xlsx > report.csv\n  marcgrid import --as-is catalogue.mrc.gz > report.csv",
		Args:    cobra.ExactArgs(1),
	}
	cmd.Flags().StringVar(&name, "collection", "", "the collection's `name` (default: the file's)")
	cmd.Flags().BoolVar(&noWait, "no-wait", false, "only queue the rows, for a server to work on")
	cmd.Flags().BoolVar(&asIs, "as-is", false, "take each record as it is and gather nothing; for files of any size")
	cmd.MarkFlagsMutuallyExclusive("as-is", "no-wait")
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		if asIs {
			return p.load(cmd, name, files[0])
		}
		r, shown, err := p.open(files[0])
		if err != nil {
			return err
		}
		defer r.Close()
		data, err := io.ReadAll(r)
		if err != nil {
			return err
		}
		ctx := cmd.Context()
		return p.withApp(ctx, func(a *app) error {
			collection, err := a.bench.Import(ctx, name, workbench.File{Name: filepath.Base(shown), Data: data}, commandLine)
			if err != nil {
				return err
			}
			fmt.Fprintf(p.stderr, "Collection %s, %q, has %d rows.\n", collection.ID, collection.Name, collection.Rows)
			if noWait {
				return nil
			}
			if err := p.withJobs(ctx, a, func() error { return p.await(ctx, a, collection) }); err != nil {
				return err
			}
			return p.report(ctx, a, collection)
		})
	}
	return cmd
}

func (p *program) load(cmd *cobra.Command, name, path string) error {
	file, shown, err := p.open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	ctx, in := cmd.Context(), p.input(cmd)
	in.quiet = true
	return p.withApp(ctx, func(a *app) error {
		in.showProgress([]string{path})
		collection, err := a.bench.Load(ctx, name, filepath.Base(shown), in.counted(file), commandLine)
		if err = cmp.Or(in.finish(), err); err != nil {
			return err
		}
		fmt.Fprintf(p.stderr, "Collection %s, %q, has %d rows.\n", collection.ID, collection.Name, collection.Rows)
		return p.report(ctx, a, collection)
	})
}

// report writes what became of each row, and fails if any has no edition.
func (p *program) report(ctx context.Context, a *app, c edition.Collection) error {
	unused, err := a.bench.Report(ctx, c.ID, p.stdout)
	if err == nil && unused > 0 {
		return fmt.Errorf("%d of %d rows could not be used; the report says why", unused, c.Rows)
	}
	return err
}

func (p *program) await(ctx context.Context, a *app, c edition.Collection) (err error) {
	bar := p.progressBar(int64(c.Rows), false)
	defer bar.Finish() //nolint:errcheck // a bar that cannot be drawn does no harm
	for err == nil && c.Finished < c.Rows {
		_ = bar.Set(c.Finished)
		time.Sleep(250 * time.Millisecond)
		c, err = a.bench.Collection(ctx, c.ID)
	}
	return err
}

func (p *program) exportCommand() *cobra.Command {
	var collection, search string
	var provenance bool
	cmd := &cobra.Command{
		Use:     "export",
		Short:   "Write the finished records of all editions, a collection or a search",
		Example: "  marcgrid export --collection \"Spring scans\" -o spring.mrc\n  marcgrid export --search libanius --to mrk",
		Args:    cobra.NoArgs,
	}
	flags := p.addOutputFlags(cmd)
	cmd.Flags().StringVar(&collection, "collection", "", "only this collection, by `name` (the latest of that name) or id")
	cmd.Flags().StringVar(&search, "search", "", "only the editions that these `words` find")
	cmd.Flags().BoolVar(&provenance, "provenance", false, "record each field's source in 883")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		writer, err := p.formatWriter(flags)
		if err != nil {
			return err
		}
		ctx := cmd.Context()
		return p.withApp(ctx, func(a *app) error {
			id, err := collectionNamed(ctx, a, collection)
			if err != nil {
				return err
			}
			o := workbench.Output{Writer: writer, Provenance: provenance}
			if flags.recipe == "" {
				o.Recipe, err = a.bench.RecipeFor(ctx, id)
			} else if flags.recipe != rulebook.None {
				o.Recipe, err = prepareRecipe(ctx, a.config, a.bench.Shelf(), flags.recipe, flags.options)
			}
			if err != nil {
				return err
			}
			if flags.profile == "" && writer.DublinCore {
				o.Profile, err = a.bench.ProfileFor(ctx, id)
			} else if flags.profile != "" && flags.profile != rulebook.None {
				o.Profile, err = findProfile(ctx, a.config, a.bench.Shelf(), flags.profile)
			}
			if err != nil {
				return err
			}
			return p.withOutput(func(out io.Writer) error {
				count, err := a.bench.Export(ctx, workbench.Search{Text: search, Collection: id}, o, out)
				if err == nil {
					fmt.Fprintf(p.stderr, "Records exported: %d.\n", count)
				}
				return err
			})
		})
	}
	return cmd
}

func collectionNamed(ctx context.Context, a *app, name string) (edition.ID, error) {
	if name == "" {
		return 0, nil
	}
	collections, err := a.bench.Collections(ctx)
	for _, c := range collections {
		if c.Name == name || c.ID.String() == name {
			return c.ID, nil
		}
	}
	return 0, cmp.Or(err, fmt.Errorf("there is no collection %q; the list of editions shows those that there are", name))
}
