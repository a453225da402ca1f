package main

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/validate"
)

func (p *program) validateCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "validate FILE...",
		Short: "Check records against MARC 21",
		Long: "Check records against the MARC 21 bibliographic format, and print a line for each\n" +
			"error and warning. The exit status is 1 if there are errors. - is standard input.",
		Example: "  marcgrid validate records.mrc\n  marcgrid validate --json dumps/*.xml.gz",
		Args:    takesFiles,
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print each finding as a line of JSON")
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		defer collectLess()()
		in := p.input(cmd)
		var total findingCount
		begin := func() *findingReport { return &findingReport{asJSON: asJSON} }
		for report := range decoded(in, files, begin, (*findingReport).add) {
			if _, err := report.lines.WriteTo(p.stdout); err != nil {
				return err
			}
			total.records += report.records
			total.errors += report.errors
			total.warnings += report.warnings
		}
		err := in.finish()
		fmt.Fprintln(p.stderr, total)
		if err == nil && total.errors > 0 {
			return errReported
		}
		return err
	}
	return cmd
}

type findingCount struct{ records, errors, warnings int }

func (c findingCount) String() string {
	of := func(n int, noun string) string {
		if n == 1 {
			return "1 " + noun
		}
		return fmt.Sprintf("%d %ss", n, noun)
	}
	return of(c.records, "record") + " checked: " + of(c.errors, "error") + ", " + of(c.warnings, "warning")
}

// A findingReport holds the findings of a batch of records, ready to print.
type findingReport struct {
	findingCount
	asJSON bool
	lines  bytes.Buffer
}

func (r *findingReport) add(item format.Item) (*findingReport, error) {
	r.records++
	for _, f := range validate.Record(item.Record) {
		if f.Severity == validate.Error {
			r.errors++
		} else {
			r.warnings++
		}
		if err := r.print(item.Place, f); err != nil {
			return r, err
		}
	}
	return r, nil
}

func (r *findingReport) print(place format.Place, f validate.Finding) error {
	if !r.asJSON {
		_, err := fmt.Fprintf(&r.lines, "%v: %s: %s [%s]\n", place, f.Severity, f.Message, f.Rule)
		return err
	}
	return json.NewEncoder(&r.lines).Encode(struct {
		File   string `json:"file"`
		Record int    `json:"record"`
		ID     string `json:"id"`
		validate.Finding
	}{place.File, place.Number, place.ID, f})
}
