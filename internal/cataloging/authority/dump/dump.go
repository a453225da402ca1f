// Package dump reads the files in which whole authority files are published, as a
// stream and in bounded memory. It tells their kind from the bytes:
//
//   - JSON-LD with one graph a line, in MADS/RDF or SKOS (Library of Congress)
//   - N-Triples, in MADS/RDF or SKOS (Library of Congress, FAST)
//   - lines of an id, a tab and a MARCXML record (VIAF)
//   - MARC authority records in any format that package format reads (all three)
//
// Each may be packed with gzip or zip.
package dump

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"path"
	"regexp"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/format/archive"
	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
)

// Errors that callers may want to tell apart, with [errors.Is].
var (
	// ErrSkipped means that one line or record could not be read. Its neighbours still are.
	ErrSkipped = errors.New("skipped")
	// ErrNoHeadings means that a file is empty or of another kind.
	ErrNoHeadings = errors.New("no headings found; give a file of LC names or subjects, FAST or VIAF, " +
		"as MARC authority records, N-Triples, JSON-LD with one graph a line, or VIAF's lines of MARCXML")
)

// errStopped ends the reading when no more headings are wanted.
var errStopped = errors.New("stopped")

// Read yields the headings of a file in order. A cancelled one comes only if exactly one heading
// replaces it. The name is for messages. Any error but an [ErrSkipped] is the last thing yielded.
func Read(r io.Reader, name string) iter.Seq2[authority.Heading, error] {
	return func(yield func(authority.Heading, error) bool) {
		meter := archive.NewMeter(r)
		rd := reader{meter: meter, yield: yield}
		if err := rd.file(meter, name, 0); err != nil && !errors.Is(err, errStopped) {
			yield(authority.Heading{}, err)
		}
	}
}

type reader struct {
	meter *archive.Meter
	yield func(authority.Heading, error) bool
	found int
}

// emit yields a heading, or the reason why an entry was skipped.
func (rd *reader) emit(h authority.Heading, skipped error) error {
	if skipped == nil {
		rd.found++
	}
	if !rd.yield(h, skipped) {
		return errStopped
	}
	return nil
}

// lineKinds are the formats that are read by line. Each is recognised from any line near
// the start, so that a damaged first line does not hide it.
var lineKinds = []struct {
	sign func() *regexp.Regexp
	open func() lineParser
}{
	{lazy.Regexp(`(?m)(^|\r)\x{FEFF}?\s*\{[^\n]*"@graph"[^\n]*id\.loc\.gov\\?/authorities`), func() lineParser { return jsonLD{} }},
	{lazy.Regexp(`(?m)(^|\r)\x{FEFF}?\s*<https?://id\.(loc\.gov/authorities|worldcat\.org/fast)/[^>\s]*>\s*<[^\r\n]*\.\s*(\r|$)`), func() lineParser { return new(nTriples) }},
	{lazy.Regexp(`(?m)(^|\r)\x{FEFF}?\s*\d+\t\s*<(\?xml[^>]*><)?(\w+:)?record\b`), func() lineParser { return new(viafLines) }},
}

// file reads one file. nesting is the number of archives around it.
func (rd *reader) file(r io.Reader, name string, nesting int) error {
	w, head := peek(r)
	if archive.Recognize(head) {
		return rd.archive(w, head, name, nesting)
	}
	if wide := charset.Wide(head); wide != nil {
		w, head = peek(wide.NewDecoder().Reader(w))
	}
	if head == "" && w.Err() == nil {
		return fmt.Errorf("%s is empty: %w", name, ErrNoHeadings)
	}
	before := rd.found
	err := rd.unpacked(w, head, name)
	if err == nil && rd.found == before {
		return fmt.Errorf("%s: %w", name, ErrNoHeadings)
	}
	return err
}

func (rd *reader) unpacked(w *codec.Window, head, name string) error {
	for _, kind := range lineKinds {
		if kind.sign().MatchString(head) {
			return rd.lines(w, name, kind.open())
		}
	}
	return rd.records(w, name)
}

// archive reads each member in turn. One without headings, such as the licence that
// comes with FAST, is passed over if another has some.
func (rd *reader) archive(r io.Reader, head, name string, nesting int) error {
	if nesting == archive.MaxNesting {
		return fmt.Errorf("%s: %w", name, archive.ErrNested)
	}
	before, barren := rd.found, fmt.Errorf("%s: %w", name, ErrNoHeadings)
	for member, err := range rd.meter.Members(head, r) {
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if err := rd.file(member, path.Join(name, member.Name), nesting+1); errors.Is(err, ErrNoHeadings) {
			barren = err
		} else if err != nil {
			return err
		}
	}
	if rd.found == before {
		return barren
	}
	return nil
}

// headSize is how much of a file its kind is told from.
const headSize = 64 << 10

func peek(r io.Reader) (*codec.Window, string) {
	w := codec.NewWindow(r)
	w.Need(headSize)
	return w, w.Text[:min(headSize, len(w.Text))]
}
