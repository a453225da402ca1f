package format

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"path"

	"github.com/marcgrid/marcgrid/internal/format/archive"
	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
)

// headSize is how much of a file its format is told from.
const headSize = 64 << 10

// errStopped ends the splitting when no more records are wanted.
var errStopped = errors.New("stopped")

// Split is the cheap half of [Read], and ends with the same errors. The costly
// half, [Raw.Decode], may run later and on any goroutine. A format given as from
// takes the place of detection.
func Split(r io.Reader, name string, from Format) iter.Seq2[Raw, error] {
	return split(archive.NewMeter(r), name, from)
}

func split(meter *archive.Meter, name string, from Format) iter.Seq2[Raw, error] {
	return func(yield func(Raw, error) bool) {
		s := splitter{yield: yield, from: from, meter: meter}
		err := s.file(s.meter, name, 0)
		if !errors.Is(err, errStopped) && s.flush() && err != nil {
			yield(Raw{}, err)
		}
	}
}

type splitter struct {
	yield func(Raw, error) bool
	from  Format
	meter *archive.Meter
	// held is the latest record. It is yielded late, so that faults found after it can be attached to it.
	held Raw
}

// flush yields the held record, and reports whether more are wanted.
func (s *splitter) flush() bool {
	if s.held.reader == nil {
		return true
	}
	held := s.held
	s.held = Raw{}
	return s.yield(held, nil)
}

// file splits one file. nesting is the number of archives around it.
func (s *splitter) file(r io.Reader, name string, nesting int) error {
	w, head := peek(r)
	if archive.Recognize(head) {
		return s.archive(w, head, name, nesting)
	}
	if wide := charset.Wide(head); wide != nil {
		w, head = peek(wide.NewDecoder().Reader(w))
		s.held.raw.Faults.Add("the file was converted from UTF-16 or UTF-32", "")
	}
	count := 0
	if family := familyOf(head, s.from); family != nil {
		for raw, err := range family.split(w) {
			if err != nil {
				return fmt.Errorf("%s: record %d: %w", name, count+1, err)
			}
			if raw.Text != "" {
				if !s.flush() {
					return errStopped
				}
				count++
				s.held.raw.Text, s.held.reader, s.held.file, s.held.number = raw.Text, family.readerOf(raw), name, count
			}
			for _, f := range raw.Faults {
				s.held.raw.Faults.Add(f.Cause, f.Detail)
			}
		}
	}
	switch {
	case w.Err() != nil:
		return fmt.Errorf("%s: %w", name, w.Err())
	case count == 0:
		return fmt.Errorf("%s: %w", name, noRecords(head, s.from))
	}
	return nil
}

// archive splits each member in turn. One without records, such as a README, is
// only a warning if another has some.
func (s *splitter) archive(r io.Reader, head, name string, nesting int) error {
	if nesting == archive.MaxNesting {
		return fmt.Errorf("%s: %w", name, archive.ErrNested)
	}
	found, barren := false, fmt.Errorf("%s: %w: the archive is empty", name, ErrNoRecords)
	for member, err := range s.meter.Members(head, r) {
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		err = s.file(member, path.Join(name, member.Name), nesting+1)
		switch {
		case errors.Is(err, ErrNoRecords):
			s.held.raw.Faults.Add("a file without records in the archive was skipped", member.Name)
			barren = err
		case err != nil:
			return err
		default:
			found = true
		}
	}
	if !found {
		return barren
	}
	return nil
}

func peek(r io.Reader) (w *codec.Window, head string) {
	w = codec.NewWindow(r)
	w.Need(headSize)
	return w, w.Text[:min(headSize, len(w.Text))]
}
