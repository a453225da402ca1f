package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/parallel"
)

// An input reads the files named on a command line, and tells on standard error
// how far it is and what is wrong with them.
type input struct {
	*program
	ctx   context.Context
	from  format.Format
	bar   *progressbar.ProgressBar
	tally format.Tally
	// quiet means that nothing goes to standard output, where a bar would be in the way.
	quiet bool
	// failures counts the records and files that could not be read or written.
	failures int
}

// takesFiles is the check of a command whose arguments are files.
func takesFiles(_ *cobra.Command, args []string) error {
	if len(args) == 0 {
		return errors.New("name a file, or - for standard input")
	}
	return nil
}

func (p *program) input(cmd *cobra.Command) *input {
	return &input{program: p, ctx: cmd.Context()}
}

// decoded reads the records of files on all cores, a batch at a time. For each
// batch it calls add with every record and a value from begin, and it yields those
// values in order. A record lasts only during add, which may refuse it with an error.
func decoded[T any](in *input, names []string, begin func() T, add func(T, format.Item) (T, error)) iter.Seq[T] {
	type outcome struct {
		result   T
		warnings []format.Warning
		errs     []error
	}
	decode := func(batch format.Batch) outcome {
		o := outcome{result: begin()}
		for item := range batch.Items() {
			err := item.Err
			if err == nil {
				if o.result, err = add(o.result, item); err != nil {
					err = fmt.Errorf("%v: %w", item.Place, err)
				}
			}
			if o.warnings = append(o.warnings, item.Warnings...); err != nil {
				o.errs = append(o.errs, err)
			}
		}
		if batch.Err != nil {
			o.errs = append(o.errs, batch.Err)
		}
		return o
	}
	return func(yield func(T) bool) {
		in.showProgress(names)
		for o := range parallel.Map(format.Batches(in.split(names)), decode) {
			in.report(o.warnings, o.errs)
			if in.ctx.Err() != nil || !yield(o.result) {
				return
			}
		}
	}
}

// split yields the records of each file in turn. An error ends only its own file.
func (in *input) split(names []string) iter.Seq2[format.Raw, error] {
	return func(yield func(format.Raw, error) bool) {
		for _, name := range names {
			if !in.splitFile(name, yield) {
				return
			}
		}
	}
}

func (in *input) splitFile(name string, yield func(format.Raw, error) bool) bool {
	r, name, err := in.open(name)
	if err != nil {
		return yield(format.Raw{}, err)
	}
	defer r.Close()
	for raw, err := range format.Split(in.counted(r), name, in.from) {
		if !yield(raw, err) {
			return false
		}
	}
	return true
}

// counted moves the bar, if there is one, as r is read.
func (in *input) counted(r io.Reader) io.Reader {
	if in.bar == nil {
		return r
	}
	return io.TeeReader(r, in.bar)
}

// open opens a file or, for "-", standard input, and returns its name for messages.
func (p *program) open(name string) (io.ReadCloser, string, error) {
	if name == "-" {
		return io.NopCloser(p.stdin), "standard input", nil
	}
	if info, err := os.Stat(name); err == nil && info.IsDir() {
		return nil, name, fmt.Errorf("%s is a folder; name the files in it", name)
	}
	file, err := os.Open(name)
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, name, fmt.Errorf("%s: %w", name, failure.Err)
	}
	return file, name, err
}

func (in *input) showProgress(names []string) {
	if !isTerminal(in.stderr) || isTerminal(in.stdout) && in.output == "" && !in.quiet {
		return
	}
	var total int64
	for _, name := range names {
		info, err := os.Stat(name)
		if err != nil || !info.Mode().IsRegular() {
			total = -1 // which shows a spinner
			break
		}
		total += info.Size()
	}
	in.bar = in.progressBar(total, true)
}

// progressBar returns a bar that shows only on a terminal.
func (p *program) progressBar(total int64, ofBytes bool) *progressbar.ProgressBar {
	return progressbar.NewOptions64(total, progressbar.OptionSetWriter(p.stderr), progressbar.OptionShowBytes(ofBytes), progressbar.OptionSetVisibility(isTerminal(p.stderr)),
		progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish(), progressbar.OptionFullWidth())
}

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

func (in *input) report(warnings []format.Warning, errs []error) {
	for _, w := range warnings {
		if in.tally.Admit(w) {
			in.say("warning:", w)
		}
	}
	for _, err := range errs {
		in.failures++
		in.say("error:", err)
	}
}

func (in *input) say(words ...any) {
	if in.bar != nil {
		_ = in.bar.Clear() // a bar that cannot be drawn does no harm
	}
	fmt.Fprintln(in.stderr, words...)
}

// finish sums up the warnings, and fails unless every record was read.
func (in *input) finish() error {
	for _, line := range in.tally.Summary() {
		in.say("warning:", line)
	}
	if in.bar != nil {
		_ = in.bar.Finish() // as in say
	}
	switch {
	case in.ctx.Err() != nil:
		return errors.New("interrupted")
	case in.failures > 0:
		return errReported
	}
	return nil
}
