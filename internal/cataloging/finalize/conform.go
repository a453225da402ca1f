package finalize

import (
	"regexp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// What the MARCXML schema allows.
var (
	controlTag = regexp.MustCompile(`^00[1-9A-Za-z]$`)
	dataTag    = regexp.MustCompile(`^(0[1-9A-Z][0-9A-Z]|0[1-9a-z][0-9a-z]|[1-9A-Z][0-9A-Z]{2}|[1-9a-z][0-9a-z]{2})$`)
)

const (
	indicators    = " 0123456789abcdefghijklmnopqrstuvwxyz"
	subfieldCodes = indicators + "ABCDEFGHIJKLMNOPQRSTUVWXYZ!\"#$%&'()*+,-./:;<=>?{}_^`~[]\\"
)

// conforming returns a copy of the fields in a shape that MARC 21 can carry. It leaves
// out what is empty and what is one system's housekeeping, such as Aleph's FMT.
func conforming(draft []Field) fields {
	const added = 8 // fields that finishing usually adds
	fs, count := make(fields, 0, len(draft)+added), 0
	for i := range draft {
		count += len(draft[i].Field.Subfields)
	}
	room := make([]marc.Subfield, 0, count)
	for _, l := range draft {
		scripts := l.Scripts
		if l.Scripts = nil; !conform(&l.Field, &room) {
			continue
		}
		for _, script := range scripts {
			if conform(&script, &room) {
				l.Scripts = append(l.Scripts, script)
			}
		}
		fs = append(fs, l)
	}
	return fs
}

// conform mends a field, and reports whether anything is left of it. Its subfields
// are copied to the end of room, which spares an allocation for each field.
func conform(f *marc.Field, room *[]marc.Subfield) bool {
	numeric := f.Is("XXX") && f.Tag != "000"
	if f.IsControl() {
		if f.Is("006", "007", "008") {
			f.Value = marc.Blanks(f.Value)
		}
		return f.Value != "" && (numeric && marc.IsControlTag(f.Tag) || controlTag.MatchString(f.Tag))
	}
	start, says := len(*room), false
	for _, s := range f.Subfields {
		// A code that cannot be one is the first letter of text that lost its code.
		if !s.In(subfieldCodes[1:]) {
			s = marc.Sub("a", strings.TrimSpace(s.Code+s.Value))
		}
		if s.Value != "" {
			*room, says = append(*room, s), says || s.Code != "6"
		}
	}
	*f = marc.Field{Tag: f.Tag, Ind1: conformingIndicator(f.Ind1), Ind2: conformingIndicator(f.Ind2), Subfields: slices.Clip((*room)[start:])}
	return says && (numeric && !marc.IsControlTag(f.Tag) || dataTag.MatchString(f.Tag))
}

func conformingIndicator(r rune) rune {
	if strings.ContainsRune(indicators, r) {
		return r
	}
	return marc.Blank
}

// leaderCodes lists what may be kept at each position that describes the item.
// The others describe the file or the record's history, and start afresh.
var leaderCodes = map[int]string{
	6:  "acdefgijkmoprt",
	7:  "abcdims",
	8:  " a",
	17: " 1234578uzIJKLM",
	18: " acinu",
	19: " abc",
}

func newLeader(chosen string) string {
	leader := []byte(marc.BookLeader)
	for at, codes := range leaderCodes {
		if c := marc.Positions(chosen, marc.LeaderLength, at, at); c != "" && strings.Contains(codes, c) {
			leader[at] = c[0]
		}
	}
	return string(leader)
}
