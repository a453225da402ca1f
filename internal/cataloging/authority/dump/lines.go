package dump

import (
	"errors"
	"fmt"
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
)

// A lineParser makes headings of the lines of one file. Both methods append to done.
type lineParser interface {
	// parse takes a line that is not blank, and gives the headings that are now complete.
	parse(done []authority.Heading, line string) ([]authority.Heading, error)
	// finish gives those that are left when the file ends.
	finish(done []authority.Heading) ([]authority.Heading, error)
}

// singleLine gives an empty finish method to a parser whose headings never span lines.
type singleLine struct{}

func (singleLine) finish(done []authority.Heading) ([]authority.Heading, error) {
	return done, nil
}

var errEncoding = errors.New("the text is not UTF-8; use the file as it was published")

func (rd *reader) lines(w *codec.Window, name string, parser lineParser) error {
	var (
		done   []authority.Heading
		number int
	)
	deliver := func(headings []authority.Heading, fault error) error {
		done = headings[:0]
		for _, h := range headings {
			if err := rd.emit(h, nil); err != nil {
				return err
			}
		}
		if fault == nil {
			return nil
		}
		return rd.emit(authority.Heading{}, fmt.Errorf("%s: line %d: %w: %w", name, number, ErrSkipped, fault))
	}
	for line, err := range split(w) {
		number++
		switch {
		case err != nil:
			return fmt.Errorf("%s: line %d: %w", name, number, err)
		case !utf8.ValidString(line):
			err = deliver(done, errEncoding)
		case line != "":
			err = deliver(parser.parse(done, line))
		}
		if err != nil {
			return err
		}
	}
	return deliver(parser.finish(done))
}

// split yields every line, trimmed. A line that an error cut short is not among them.
func split(w *codec.Window) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		ending := byte('\n')
		if !strings.Contains(w.Text, "\n") && strings.Contains(w.Text, "\r") {
			ending = '\r'
		}
		for {
			size := strings.IndexByte(w.Text, ending) + 1
			switch {
			case size > 0:
			case w.Grow():
				continue
			case w.Err() != nil:
				yield("", w.Err())
				return
			case w.Text == "":
				return
			default:
				size = len(w.Text)
			}
			// Files that were joined have byte order marks in the middle.
			if !yield(strings.TrimSpace(strings.TrimPrefix(w.Take(size), charset.BOM)), nil) {
				return
			}
		}
	}
}
