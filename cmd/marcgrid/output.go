package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/recipe"
	"github.com/marcgrid/marcgrid/internal/rulebook"
)

// outputFlags say where records go, and how they are written.
type outputFlags struct {
	to, unicode, recipe, profile string
	options                      []string
}

func (p *program) addOutputFlags(cmd *cobra.Command) *outputFlags {
	var f outputFlags
	names := ""
	for _, w := range format.Writers {
		names += ", " + string(w.Format)
	}
	cmd.Flags().StringVar(&f.to, "to", "", "the `format` to write: "+names[2:]+" (default: by the name of the output file, else marcxml)")
	cmd.Flags().StringVar(&f.unicode, "unicode", "", "put text in a Unicode `form`: nfc (composed) or nfd (decomposed)")
	cmd.Flags().StringVar(&f.recipe, "recipe", "", "change each record by this `recipe`: a name, or the path of a YAML file")
	addOptionFlag(cmd, &f.options)
	cmd.Flags().StringVar(&f.profile, "profile", "", "write Dublin Core by this `profile`: a name, or the path of a YAML file")
	cmd.Flags().StringVarP(&p.output, "output", "o", "", "write to this `file` instead of standard output")
	return &f
}

// writer returns the writer that the flags ask for, recipe and profile included.
func (p *program) writer(f *outputFlags) (format.Writer, error) {
	w, err := p.formatWriter(f)
	if err != nil || f.recipe == "" && f.profile == "" {
		return w, err
	}
	ctx := context.Background() // only the disk is read
	var r recipe.Prepared
	if f.recipe != "" {
		if r, err = p.recipe(ctx, f.recipe, f.options); err != nil {
			return w, err
		}
	}
	held, err := p.profile(ctx, f.profile)
	if held != nil {
		p.noteUnchecked(held)
	}
	r.DublinCore = held.Mapping(nil, r.DublinCore)
	return r.Writer(w), err
}

func (p *program) formatWriter(f *outputFlags) (format.Writer, error) {
	if f.recipe == "" && len(f.options) > 0 {
		return format.Writer{}, wrongCall{errors.New("--option needs --recipe")}
	}
	w, err := format.WriterOf(f.to)
	if f.to == "" {
		if w, err = format.WriterOf(filepath.Ext(p.output)); err != nil {
			w, err = format.Writers[0], nil
		}
	}
	if err == nil {
		w, err = w.Normalized(f.unicode)
	}
	if err == nil && f.profile != "" && f.profile != rulebook.None && !w.DublinCore {
		err = fmt.Errorf("--profile shapes only Dublin Core, not %s; give --to dc, rdfdc, dspace or csv", w.Format)
	}
	if err != nil {
		return w, wrongCall{err}
	}
	return w, nil
}

// errNothingWritten keeps an output file as it was when there is nothing to put in it.
var errNothingWritten = errors.New("nothing was written")

// withOutput runs write on standard output or the output file. The file takes its
// name only when it is whole, so a failure spoils nothing and it may be an input too.
func (p *program) withOutput(write func(io.Writer) error) error {
	if p.output == "" || p.output == "-" {
		return write(p.stdout)
	}
	path, mode := p.output+".partial", os.FileMode(0o666)
	if info, err := os.Lstat(p.output); err == nil && info.Mode().IsRegular() {
		mode = info.Mode()
	} else if err == nil {
		path = p.output // a link, a pipe or a device must stay what it is
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, mode)
	if err != nil {
		return fmt.Errorf("write %s: %w", p.output, errors.Unwrap(err))
	}
	if err = errors.Join(write(file), file.Close()); path == p.output {
		return err
	}
	if err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return os.Rename(path, p.output)
}

// writeRecords writes the output, and carries on past a record that the format cannot hold.
func (in *input) writeRecords(w format.Writer, records []*marc.Record) error {
	err := in.withOutput(func(out io.Writer) error {
		buffered := bufio.NewWriter(out)
		file, written := w.Open(buffered), false
		for _, r := range records {
			data, err := w.Append(nil, r)
			if err != nil {
				in.report(nil, []error{fmt.Errorf("record %s: %w", cmp.Or(r.First("001").Value, strconv.Quote(r.Title())), err)})
				continue
			}
			if err := file.Add(data); err != nil {
				return err
			}
			written = true
		}
		if !written {
			return errNothingWritten
		}
		return cmp.Or(file.Close(), buffered.Flush())
	})
	if errors.Is(err, errNothingWritten) {
		return nil // each failure has been reported
	}
	return err
}
