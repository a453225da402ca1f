package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/oaipmh"
	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/format"
)

// loadAgain is the advice after any load that is cut short.
const loadAgain = "what was stored stays; run the same command again for the rest"

func (p *program) catalogCommand() *cobra.Command {
	return parentCommand("catalog", "Fill the local catalogue, in which records are gathered", p.catalogLoadCommand(), p.catalogHarvestCommand())
}

func (p *program) catalogLoadCommand() *cobra.Command {
	var dump string
	cmd := &cobra.Command{
		Use:         "load FILE...",
		Short:       "Load a dump in any format",
		Long:        "Load a dump in any format into the source \"local\". Loading it again updates its records.",
		Annotations: map[string]string{ifInterrupted: loadAgain},
		Example:     "  marcgrid catalog load export.mrc.gz\n  marcgrid catalog load --name music music.xml",
		Args:        takesFiles,
		RunE: func(cmd *cobra.Command, files []string) error {
			return p.withApp(cmd.Context(), func(a *instance) error {
				in := p.loadingInput(cmd)
				add := func(entries []localcatalog.Entry, item format.Item) ([]localcatalog.Entry, error) {
					return append(entries, localcatalog.EntryOf(item)), nil
				}
				count, err := a.LocalCatalog.Load(cmd.Context(), dump, decoded(in, files, func() []localcatalog.Entry { return nil }, add))
				if err != nil {
					return err
				}
				err = in.finish()
				fmt.Fprintf(p.stderr, "Records loaded into %q: %d.\n", dump, count)
				return err
			})
		},
	}
	cmd.Flags().StringVar(&dump, "name", localcatalog.DefaultDump, "the dump's `name`; within it, 003 and 001 name a record")
	return cmd
}

func (p *program) catalogHarvestCommand() *cobra.Command {
	var full bool
	cmd := &cobra.Command{
		Use:         "harvest [SOURCE...]",
		Short:       "Fetch what has changed in the sources of type oai since their last harvest",
		Example:     "  marcgrid catalog harvest\n  marcgrid catalog harvest --full alma",
		Annotations: map[string]string{ifInterrupted: loadAgain},
		Args:        asInUsage,
		RunE: func(cmd *cobra.Command, names []string) error {
			p.timeout = 5 * time.Minute
			return p.withApp(cmd.Context(), func(a *instance) error {
				repositories, err := repositoriesNamed(a.sources, names)
				if err != nil {
					return err
				}
				in := p.input(cmd)
				for _, repository := range repositories {
					tally, failure := a.LocalCatalog.Harvest(in.ctx, repository, full, in.fail)
					fmt.Fprintf(p.stderr, "%s: %d stored, %d deleted, %d unreadable.\n", repository.About().Name, tally.Stored, tally.Deleted, tally.Unreadable)
					if err = errors.Join(err, failure); tally.Unreadable > 0 {
						in.failures++
					}
				}
				return cmp.Or(err, in.finish())
			})
		},
	}
	cmd.Flags().BoolVar(&full, "full", false, "fetch every record again")
	return cmd
}

// repositoriesNamed returns the sources of type oai with those names or, without names, all.
func repositoriesNamed(sources *fetchers.Registry, names []string) (found []*oaipmh.Source, err error) {
	missing := slices.Clone(names)
	for _, source := range sources.All() {
		name := source.About().Name
		if repository, ok := source.(*oaipmh.Source); ok && (len(names) == 0 || slices.Contains(names, name)) {
			found = append(found, repository)
			missing = slices.DeleteFunc(missing, func(n string) bool { return n == name })
		}
	}
	if len(found) == 0 || len(missing) > 0 {
		return nil, fmt.Errorf("the settings have no such repository to harvest; add {name: %s, type: oai, url: ...} under sources", append(missing, "ours")[0])
	}
	return found, nil
}
