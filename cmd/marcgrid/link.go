package main

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/authority"
	"github.com/marcgrid/marcgrid/internal/batch"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/linking"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func (p *program) linkCommand() *cobra.Command {
	var from, reportName string
	cmd := &cobra.Command{
		Use:   "link FILE...",
		Short: "Link the names and subjects of records to the loaded authority files",
		Long: "Add $0 or $1 to each name and subject that matches exactly one heading of the files\n" +
			"that \"authority load\" has loaded. No live service is asked. - is standard input.",
		Example: "  marcgrid link -o linked.mrc --report unlinked.csv records.mrc",
		Args:    takesFiles,
	}
	flags := p.addOutputFlags(cmd)
	cmd.Flags().StringVar(&from, "from", "", "the `format` to read, in place of detection")
	cmd.Flags().StringVar(&reportName, "report", "", "list the ambiguous and unmatched headings in this CSV `file`")
	cmd.RunE = func(cmd *cobra.Command, files []string) (err error) {
		run := linkRun{input: p.input(cmd)}
		if run.writer, err = p.writer(flags); err != nil {
			return err
		}
		if run.from, err = format.Readable(from); err != nil {
			return wrongCall{err}
		}
		return p.withApp(cmd.Context(), func(a *app) error {
			run.linker = a.linker
			return run.link(files, reportName)
		})
	}
	return cmd
}

// A linkRun links the records of some files, and keeps count of their headings.
type linkRun struct {
	*input
	linker   *linking.Linker
	writer   format.Writer
	unlinked *csv.Writer
	counts   authority.HeadingCounts
}

func (r *linkRun) link(files []string, reportName string) error {
	if loaded, err := r.linker.Loaded(r.ctx); len(loaded) == 0 {
		return cmp.Or(err, errors.New(`no authority file is loaded; run "marcgrid authority load FILE" first (docs/authorities.md says where the files are)`))
	}
	report := io.Discard
	if reportName != "" {
		file, err := os.Create(reportName)
		if err != nil {
			return fmt.Errorf("write %s: %w", reportName, errors.Unwrap(err))
		}
		defer file.Close()
		report = file
	}
	r.unlinked = csv.NewWriter(report)
	// Without the byte order mark Excel takes UTF-8 for Windows-1252.
	r.addRow("\ufefffile", "record", "001", "tag", "heading", "state", "candidates")
	err := r.withOutput(func(out io.Writer) error { return r.write(files, out) })
	if err != nil && !errors.Is(err, errNothingWritten) {
		return err
	}
	err = r.finish()
	c := r.counts
	fmt.Fprintf(r.stderr, "Headings: %d linked (%d of them now), %d ambiguous, %d unmatched.\n", c.Linked+c.Matched, c.Matched, c.Ambiguous, c.Unmatched)
	if c.Unsearched > 0 {
		fmt.Fprintf(r.stderr, "Not looked up, as their authority files are not loaded: %d.\n", c.Unsearched)
	}
	r.unlinked.Flush()
	return cmp.Or(r.unlinked.Error(), err)
}

// placed is a batch of records, and where each was read.
type placed struct {
	records []*marc.Record
	places  []format.Place
}

func (r *linkRun) write(files []string, out io.Writer) error {
	keep := func(b placed, item format.Item) (placed, error) {
		return placed{append(b.records, item.Record.Clone()), append(b.places, item.Place)}, nil
	}
	buffered := bufio.NewWriter(out)
	file, written := r.writer.Open(buffered), 0
	var data []byte
	for b := range decoded(r.input, files, func() placed { return placed{} }, keep) {
		outcomes, err := r.linker.Link(r.ctx, b.records)
		if err != nil {
			return err
		}
		for i, record := range b.records {
			if data, err = r.writer.Append(data[:0], record); err != nil {
				r.report(nil, []error{fmt.Errorf("%v: %w", b.places[i], err)})
				continue
			}
			if err := file.Add(data); err != nil {
				return err
			}
			written++
			r.note(b.places[i], outcomes[i])
		}
	}
	if written == 0 || r.ctx.Err() != nil {
		return errNothingWritten
	}
	return cmp.Or(file.Close(), buffered.Flush())
}

func (r *linkRun) note(place format.Place, outcomes []authority.Outcome) {
	for _, o := range outcomes {
		if r.counts.Add(o.State); o.State != authority.Ambiguous && o.State != authority.Unmatched {
			continue
		}
		var candidates []string
		for _, h := range o.Candidates {
			candidates = append(candidates, h.Label+" <"+h.URI+">")
		}
		r.addRow(place.File, strconv.Itoa(place.Number), place.ID, o.Tag, o.Label, string(o.State), strings.Join(candidates, " | "))
	}
}

func (r *linkRun) addRow(cells ...string) {
	for i, cell := range cells {
		cells[i] = batch.Cell(cell)
	}
	_ = r.unlinked.Write(cells) // the writer keeps its error until it is flushed
}
