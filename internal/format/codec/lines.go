package codec

import (
	"iter"
	"strings"
)

// SplitLines yields the records of a format that is written in lines, with any
// line ending. begins is asked of each line whether it starts a record; blank
// lines never do.
func SplitLines(w *Window, begins func(line string) bool) iter.Seq2[Raw, error] {
	return func(yield func(Raw, error) bool) {
		// at is the start of the line; started tells a record from what precedes the first.
		for at, started := 0, false; ; {
			size := w.lineSize(at)
			if err := w.Err(); size == 0 && err != nil {
				yield(Raw{}, err)
				return
			}
			line := trimLine(w.Text[at : at+size])
			if size == 0 || strings.TrimSpace(line) != "" && begins(line) {
				if !yield(rawLines(w.Take(at), started), nil) || size == 0 {
					return
				}
				at, started = 0, true
			}
			at += size
		}
	}
}

func rawLines(text string, isRecord bool) (raw Raw) {
	if isRecord {
		raw.Text = text
	} else if text = strings.TrimSpace(trimLine(text)); text != "" {
		raw.Faults.Add("text before the first record was skipped", Printable(text))
	}
	return raw
}

// lineSize returns the size of the line at an offset with its ending, or 0 if there is none.
func (w *Window) lineSize(at int) int {
	for {
		if end := strings.IndexAny(w.Text[at:], "\r\n"); end >= 0 {
			return end + 1
		}
		if !w.Grow() {
			if w.Err() != nil {
				return 0
			}
			return len(w.Text) - at
		}
	}
}

// trimLine also drops the marks that are left where files were concatenated.
func trimLine(line string) string {
	return strings.TrimLeft(strings.TrimRight(line, "\r\n\x1a"), "\ufeff\x1a")
}

// Lines yields the lines of a record that are not blank, without their endings.
func Lines(raw string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for line := range strings.FieldsFuncSeq(raw, func(r rune) bool { return r == '\r' || r == '\n' }) {
			if line = trimLine(line); strings.TrimSpace(line) != "" && !yield(line) {
				return
			}
		}
	}
}
