package main

import (
	"cmp"
	"errors"
	"io"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/format"
)

func (p *program) convertCommand() *cobra.Command {
	var from string
	cmd := &cobra.Command{
		Use:   "convert FILE...",
		Short: "Convert records from any format to another",
		Long: "Convert records from any format to another. The format and encoding of each file\n" +
			"are detected, and what can be repaired is, with a warning. - is standard input.",
		Example: "  marcgrid convert --to mrk records.mrc\n  marcgrid convert -o all.mrc dumps/*.xml.gz",
		Args:    takesFiles,
	}
	flags := p.addOutputFlags(cmd)
	cmd.Flags().StringVar(&from, "from", "", "the `format` to read, in place of detection")
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		writer, err := p.writer(flags)
		if err != nil {
			return err
		}
		in := p.input(cmd)
		if in.from, err = format.Readable(from); err != nil {
			return wrongCall{err}
		}
		defer collectLess()()
		err = p.withOutput(func(out io.Writer) error { return convert(in, files, writer, out) })
		if errors.Is(err, errNothingWritten) {
			err = nil
		}
		return cmp.Or(err, in.finish())
	}
	return cmd
}

// collectLess suits the garbage collector to a stream, which keeps little and
// discards much, and returns a function that undoes this.
func collectLess() (undo func()) {
	percent, limit := debug.SetGCPercent(300), debug.SetMemoryLimit(100<<20)
	return func() {
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(limit)
	}
}

func convert(in *input, files []string, w format.Writer, out io.Writer) error {
	spare := make(chan []byte, 64)
	buffer := func() []byte {
		select {
		case b := <-spare:
			return b[:0]
		default:
			return nil
		}
	}
	begun := false
	for b := range decoded(in, files, buffer, func(b []byte, item format.Item) ([]byte, error) { return w.Append(b, item.Record) }) {
		if len(b) > 0 && !begun {
			b, begun = append([]byte(w.Header), b...), true
		}
		if _, err := out.Write(b); err != nil {
			return err
		}
		if len(spare) < cap(spare) {
			spare <- b
		}
	}
	if !begun || in.ctx.Err() != nil {
		return errNothingWritten
	}
	_, err := io.WriteString(out, w.Footer)
	return err
}
