package iso2709

import (
	"iter"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Split yields the records of a stream. It trusts the length in a leader only if a
// terminator confirms it, so a bad record does not spoil its neighbours.
func Split(w *codec.Window) iter.Seq2[codec.Raw, error] {
	return func(yield func(codec.Raw, error) bool) {
		for w.Need(1) {
			size, sound := declaredSize(w)
			if !sound {
				var ended bool
				if size, ended = searchEnd(w); !ended && w.Err() != nil {
					break
				}
			}
			raw := codec.Raw{Text: w.Take(size)}
			if !sound {
				raw = withoutFiller(raw.Text)
			}
			if !yield(raw, nil) {
				return
			}
		}
		if err := w.Err(); err != nil {
			yield(codec.Raw{}, err)
		}
	}
}

// declaredSize returns the length that the leader gives, and whether it is right.
func declaredSize(w *codec.Window) (int, bool) {
	if !w.Need(marc.LeaderLength) {
		return 0, false
	}
	size := number(w.Text[:5])
	if size < marc.LeaderLength || !w.Need(size) || w.Text[size-1] != recordEnd {
		return 0, false
	}
	// An earlier terminator is a stray byte, unless another record follows it.
	first := strings.IndexByte(w.Text, recordEnd)
	return size, first == size-1 || w.Text[first-1] != fieldEnd && findRecord(w.Text[first:size]) < 0
}

// searchEnd returns the size of what comes before the next record: up to a
// terminator, or where that is missing, up to a leader.
func searchEnd(w *codec.Window) (size int, ended bool) {
	for i := 0; ; i++ {
		if !w.Need(i+headSize) && i == len(w.Text) {
			return i, false
		}
		if w.Text[i] == recordEnd {
			return i + 1, true
		}
		if i > 0 && startsRecord(w.Text[i:]) {
			return i, true
		}
	}
}

// withoutFiller strips the line ends, padding or other bytes before a record. s may hold
// no record at all.
func withoutFiller(s string) codec.Raw {
	start := recordStart(s)
	raw := codec.Raw{Text: s[start:]}
	if filler := s[:start]; filler == charset.BOM {
		raw.Faults.Add("a byte order mark was skipped", "")
	} else if filler != "" {
		raw.Faults.Add("bytes between records were skipped", codec.Printable(filler))
	}
	return raw
}

func recordStart(s string) int {
	if startsRecord(s) {
		return 0
	}
	text := strings.TrimLeft(s, " \t\r\n\x00\x1A\x1D\x1E"+charset.BOM)
	start := len(s) - len(text)
	if directory := directoryStart(text); directory >= 0 {
		// A leader may start with blanks, which are then no filler.
		leader := max(start+directory-marc.LeaderLength, 0)
		if leader <= start && strings.Trim(s[leader:start], " ") == "" {
			return leader
		}
		if leader > start && number(text[:5]) < 0 {
			return leader
		}
	}
	if strings.IndexByte(text, fieldEnd) >= 0 || len(text) >= 5 && number(text[:5]) >= 0 {
		return start
	}
	return len(s)
}
