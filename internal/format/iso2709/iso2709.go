// Package iso2709 reads and writes ISO 2709, the binary exchange format of
// MARC: a leader, a directory of tags and lengths, and the fields.
//
// Reading has two steps. [Split] finds the records in a stream, which is cheap;
// [Decode] makes sense of one, and can run on many at once.
package iso2709

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

const (
	recordEnd = 0x1D
	fieldEnd  = 0x1E
	delimiter = 0x1F // starts a subfield

	entrySize     = 12 // of the directory: tag, length and offset
	maxFieldSize  = 9999
	maxRecordSize = 99999

	codingScheme = 9 // the leader position that is "a" for Unicode and blank for MARC-8

	// headSize is as much as it takes to know a record: its leader and first entry.
	headSize = marc.LeaderLength + entrySize
)

// Recognize reports whether a file that starts with head seems to be ISO 2709.
func Recognize(head string) bool {
	if strings.IndexByte(head, fieldEnd) < 0 {
		return startsRecord(head)
	}
	return findRecord(head) >= 0 || directoryStart(head) >= 0
}

// startsRecord reports whether s starts with an unmistakable leader and directory.
func startsRecord(s string) bool {
	return len(s) >= headSize && (s[10:12] == "22" || s[20:23] == "450") && !isDigit(s[5]) &&
		number(s[:5]) >= 0 && number(s[12:17]) >= 0 && isEntry(s[marc.LeaderLength:])
}

// findRecord returns where the first unmistakable record in s starts, or -1.
func findRecord(s string) int {
	for i := range len(s) {
		if startsRecord(s[i:]) {
			return i
		}
	}
	return -1
}

// directoryStart finds a directory without help from the leader, by going back
// from its end. It returns -1 if there is none.
func directoryStart(s string) int {
	start := -1
	for at := strings.IndexByte(s, fieldEnd) - entrySize; at >= 0 && isEntry(s[at:]); at -= entrySize {
		start = at
	}
	return start
}

func isEntry(s string) bool {
	return number(s[3:entrySize]) >= 0
}

// number returns the value of a run of digits, or -1 for anything else.
func number(s string) int {
	n := 0
	for i := range len(s) {
		if !isDigit(s[i]) {
			return -1
		}
		n = n*10 + int(s[i]-'0')
	}
	return n
}

func isDigit(c byte) bool {
	return c-'0' < 10
}
