package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/fetchers/oaipmh"
	"github.com/marcgrid/marcgrid/internal/catalog"
	"github.com/marcgrid/marcgrid/internal/format"
)

func (p *program) catalogCommand() *cobra.Command {
	return group("catalog", "Fill the local catalogue", p.catalogLoadCommand(), p.catalogHarvestCommand())
}

func (p *program) catalogLoadCommand() *cobra.Command {
	var dump string
	cmd := &cobra.Command{
		Use:     "load FILE...",
		Short:   "Load a dump in any format. Loading it again updates its records",
		Example: "  marcgrid catalog load export.mrc.gz\n  marcgrid catalog load --name music music.xml",
		Args:    takesFiles,
		RunE: func(cmd *cobra.Command, files []string) error {
			return p.withApp(cmd.Context(), func(a *app) error {
				in := p.input(cmd)
				in.quiet = true
				add := func(entries []catalog.Entry, item format.Item) ([]catalog.Entry, error) {
					return append(entries, catalog.EntryOf(item)), nil
				}
				count, err := a.catalog.Load(cmd.Context(), dump, decoded(in, files, func() []catalog.Entry { return nil }, add))
				if err != nil {
					return err
				}
				err = in.finish()
				fmt.Fprintf(p.stderr, "Records loaded into %q: %d.\n", dump, count)
				return err
			})
		},
	}
	cmd.Flags().StringVar(&dump, "name", catalog.DefaultDump, "the dump's `name`; within it, 003 and 001 name a record")
	return cmd
}

func (p *program) catalogHarvestCommand() *cobra.Command {
	var full bool
	cmd := &cobra.Command{
		Use:     "harvest [SOURCE...]",
		Short:   "Fetch what has changed in the sources of type oai since their last harvest",
		Example: "  marcgrid catalog harvest\n  marcgrid catalog harvest --full alma",
		RunE: func(cmd *cobra.Command, names []string) error {
			p.patience = 5 * time.Minute
			return p.withApp(cmd.Context(), func(a *app) error {
				var failures error
				harvested := 0
				for _, source := range a.sources.All() {
					repository, ok := source.(*oaipmh.Source)
					if name := source.About().Name; ok && (len(names) == 0 || slices.Contains(names, name)) {
						tally, err := a.catalog.Harvest(cmd.Context(), repository, full, func(w error) { fmt.Fprintln(p.stderr, "error:", w) })
						fmt.Fprintf(p.stderr, "%s: %d stored, %d deleted, %d unreadable.\n", name, tally.Stored, tally.Deleted, tally.Unreadable)
						if harvested++; err == nil && tally.Unreadable > 0 {
							err = fmt.Errorf("%s: not every record could be read", name)
						}
						failures = errors.Join(failures, err)
					}
				}
				if harvested < max(1, len(names)) {
					return cmp.Or(failures, errors.New("the settings lack such a source; add one like {name: ours, type: oai, url: ...} under sources"))
				}
				return failures
			})
		},
	}
	cmd.Flags().BoolVar(&full, "full", false, "fetch every record again")
	return cmd
}
