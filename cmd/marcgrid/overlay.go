package main

import (
	"cmp"
	"fmt"
	"io"
	"iter"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/base/parallel"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func (p *program) overlayCommand() *cobra.Command {
	var system, reportFile string
	var withoutItems bool
	cmd := &cobra.Command{
		Use:   "overlay OURS COPY...",
		Short: "Upgrade the library's own records from copy",
		Long: "Write each record of OURS once, in order: upgraded from the copy that matches it, or else unchanged.\n" +
			"Its number, local fields, links and holdings stay as they are.",
		Example: "  marcgrid overlay -o upgraded.mrc --report changes.html brief.mrc vendor.mrc\n  marcgrid overlay --system koha --without-items -o load.mrc export.mrc copy/*.xml",
		Args:    takesFiles,
	}
	flags := p.addOutputFlags(cmd)
	cmd.Flags().StringVar(&system, "system", "", "the `name` of the library system that OURS came from (default: recognised from the records)")
	cmd.Flags().StringVar(&reportFile, "report", "", "tell what changed in this `file`: a web page if it ends in .html, else CSV")
	cmd.Flags().BoolVar(&withoutItems, "without-items", false, "leave out the item fields, of which a loader might make new items")
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		defer collectLess(800)()
		writer, err := p.writer(flags)
		if err != nil {
			return err
		}
		c, err := p.settings()
		if err != nil {
			return err
		}
		run := overlayRun{in: p.input(cmd), writer: writer, systems: c.Systems, withoutItems: withoutItems, tally: overlay.Tally{}}
		run.Upgrader = overlay.Upgrader{Pool: &overlay.Pool{}, Model: match.Shipped(), Rules: c.Merge, Institution: c.Institution, Now: time.Now()}
		if system != "" {
			if run.System, err = c.Systems.Named(system); err != nil {
				return wrongCall{err}
			}
		}
		run.readCopy(files[1:])
		err = p.withReport(reportFile, "Overlay of "+filepath.Base(files[0]), func(report overlay.Report) error {
			return run.in.writeEach(writer, func(put putRecord) error { return run.upgradeAll(files[0], put, report) })
		})
		if err == nil && len(run.tally) > 0 && run.in.ctx.Err() == nil {
			run.in.say(run.tally.String() + ".")
			run.in.say("For " + run.System.Title + ": " + run.System.Loading)
		}
		return cmp.Or(err, run.in.finish())
	}
	return cmd
}

// withReport runs work with a report in the form that the file's name suggests, or with nil if there is no name.
func (p *program) withReport(name, title string, work func(overlay.Report) error) error {
	if name == "" {
		return work(nil)
	}
	if name == cmp.Or(p.output, "-") {
		return wrongCall{fmt.Errorf("the records and the report cannot both go to %s", name)}
	}
	return p.writeFile(name, 0o666, func(out io.Writer) error {
		newReport := func(out io.Writer) overlay.Report { return overlay.NewCSVReport(out) }
		if strings.HasPrefix(strings.ToLower(filepath.Ext(name)), ".htm") {
			newReport = func(out io.Writer) overlay.Report { return overlay.NewPageReport(out, title) }
		}
		report := newReport(out)
		return cmp.Or(work(report), report.Close())
	})
}

// An overlayRun takes files through an upgrader.
type overlayRun struct {
	overlay.Upgrader
	in           *input
	writer       format.Writer
	systems      overlay.Systems
	withoutItems bool
	tally        overlay.Tally
}

func (run *overlayRun) readCopy(files []string) {
	add := func(copies []overlay.Copy, item format.Item) ([]overlay.Copy, error) {
		item.File = filepath.Base(item.File)
		return append(copies, overlay.NewCopy(item.String(), item.Record)), nil
	}
	for copies := range decoded(run.in, files, func() []overlay.Copy { return nil }, add) {
		run.Pool.Add(copies...)
	}
}

// A homeRecord is a record of OURS with its place, and in the end what became of it.
type homeRecord struct {
	format.Place
	record *marc.Record
	entry  overlay.Entry
}

// homeRecords yields the records of a file, a thousand or more at a time.
func (run *overlayRun) homeRecords(file string) iter.Seq[[]homeRecord] {
	add := func(batch []homeRecord, item format.Item) ([]homeRecord, error) {
		return append(batch, homeRecord{Place: item.Place, record: item.Record.Clone()}), nil
	}
	return func(yield func([]homeRecord) bool) {
		var held []homeRecord
		for batch := range decoded(run.in, []string{file}, func() []homeRecord { return nil }, add) {
			if held = append(held, batch...); len(held) < 1000 {
				continue
			}
			if !yield(held) {
				return
			}
			held = nil
		}
		yield(held)
	}
}

// upgraded yields each record of a file as it is to be written. The system is recognised from the first of them.
func (run *overlayRun) upgraded(file string) iter.Seq[homeRecord] {
	return func(yield func(homeRecord) bool) {
		for held := range run.homeRecords(file) {
			if run.System == nil {
				records := make([]*marc.Record, len(held))
				for i, h := range held {
					records[i] = h.record
				}
				run.System = run.systems.Recognize(records...)
			}
			for batch := range parallel.Map(slices.Chunk(held, 20), run.upgrade) {
				for _, h := range batch {
					if !yield(h) {
						return
					}
				}
			}
		}
	}
}

func (run *overlayRun) upgradeAll(file string, put putRecord, report overlay.Report) error {
	told := 0
	tell := func(e overlay.Entry) error {
		told++
		if run.tally[e.Outcome]++; report == nil {
			return nil
		}
		e.Position = told
		return report.Add(e)
	}
	// A gap in the numbers is a record that could not be read.
	skip := func(n int) (err error) {
		for ; n > 0 && err == nil; n-- {
			err = tell(overlay.Entry{Outcome: overlay.Unreadable})
		}
		return err
	}
	otherFailures := run.in.failures
	for h := range run.upgraded(file) {
		before := run.in.failures
		if err := cmp.Or(skip(h.Number-1-told), put(h.String(), h.record), tell(h.entry)); err != nil {
			return err
		}
		otherFailures += run.in.failures - before
	}
	return skip(run.in.failures - otherFailures - run.tally[overlay.Unreadable])
}

func (run *overlayRun) upgrade(batch []homeRecord) []homeRecord {
	for i, h := range batch {
		record, entry := run.Upgrade(h.record)
		// A record that has outgrown the format must still go back.
		if entry.Outcome == overlay.Upgraded && run.writer.Format == format.MARC {
			if _, err := run.writer.Append(nil, record); err != nil {
				record, entry.Outcome, entry.Changes = h.record, overlay.Doubtful, nil
				entry.Why = "The upgraded record cannot be written: " + err.Error() + "."
			}
		}
		if run.withoutItems {
			record = run.System.ForLoading(record)
			entry.Changes = overlay.Changes(h.record, record)
		}
		batch[i].record, batch[i].entry = record, entry
	}
	return batch
}
