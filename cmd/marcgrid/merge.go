package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (p *program) mergeCommand() *cobra.Command {
	var provenance, explain bool
	cmd := &cobra.Command{
		Use:     "merge FILE...",
		Short:   "Propose one record from the records of an edition",
		Long:    "Propose one record from all the records in the files. The first says which edition is meant.",
		Example: "  marcgrid merge ours.mrc worldcat.xml other-editions.xml\n  marcgrid merge --to mrk --explain edition/*.xml",
		Args:    takesFiles,
	}
	flags := p.addOutputFlags(cmd)
	addProvenanceFlag(cmd, &provenance)
	cmd.Flags().BoolVar(&explain, "explain", false, "give each field's reason and confidence on standard error")
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		writer, err := p.writer(flags)
		if err != nil {
			return err
		}
		c, err := p.settings()
		if err != nil {
			return err
		}
		in := p.input(cmd)
		g, err := gridOf(in, files, grid.Aligned)
		if err != nil {
			return err
		}
		if others := slices.DeleteFunc(slices.Clone(g.Columns), func(c grid.Column) bool { return c.Verdict != match.Different }); len(others) > 0 {
			in.say("warning: left out", counting(len(others), "record"), `of other works than the first; "marcgrid match" finds the records of each edition`)
		}
		now := time.Now()
		draft, _, err := edition.Draft{}.Apply(edition.Request{Ops: []edition.Op{{Op: "propose"}}, At: now, Rules: c.Merge}, g)
		if err != nil {
			return err
		}
		if explain {
			for _, e := range draft.Entries {
				in.say(fmt.Sprintf("%s  %.2f  %s", e.Field.Tag, e.Origin.Confidence, e.Origin.Reason))
			}
		}
		data, err := writer.Document(draft.Finalized(finalize.Issue{
			Institution: c.Institution, ControlNumber: c.NumberPattern.Derived(g.Reference().Record),
			Created: now, Changed: now, Sources: g.Columns, Provenance: provenance,
		}))
		if err == nil {
			err = p.withOutput(func(out io.Writer) error {
				_, err := out.Write(data)
				return err
			})
		}
		return cmp.Or(err, in.finish())
	}
	return cmd
}
