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

// conform puts the fields in a shape that MARC 21 can carry. It leaves out what is empty and what
// is one system's housekeeping, such as Aleph's FMT. Afterwards they share no memory with the draft.
func (fs *fields) conform(Issue) {
	count := 0
	for i := range *fs {
		count += len((*fs)[i].Field.Subfields)
	}
	room, kept := make([]marc.Subfield, 0, count), (*fs)[:0]
	for _, l := range *fs {
		scripts := l.Scripts
		if l.Scripts = nil; l.Field.Tag != marc.LeaderTag && !conform(&l.Field, &room) {
			continue
		}
		for _, script := range scripts {
			if conform(&script, &room) {
				l.Scripts = append(l.Scripts, script)
			}
		}
		kept = append(kept, l)
	}
	*fs = kept
}

// conform mends a field, and reports whether anything is left of it. Its subfields
// are copied to the end of room, which spares an allocation for each field.
func conform(f *marc.Field, room *[]marc.Subfield) bool {
	numeric := f.Is("XXX") && f.Tag != "000"
	if f.IsControl() {
		if f.Is("006", "007") { // in 008 it is for a person to accept the fix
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

// leaderCodes lists the codes of each position that a cataloguer sets. The others describe the file.
var leaderCodes = map[int]string{
	5:  "acdnp",
	6:  "acdefgijkmoprt",
	7:  "abcdims",
	8:  " a",
	17: " 1234578uzEIJKLM",
	18: " acinu",
	19: " abc",
}

// setLeader keeps the codes of the draft's leader, and takes the rest from that of a book in Unicode.
func (fs *fields) setLeader(Issue) {
	chosen, leader := &(*fs)[0].Field, []byte(marc.BookLeader)
	for at, codes := range leaderCodes {
		if c := marc.Positions(chosen.Value, marc.LeaderLength, at, at); c != "" && strings.Contains(codes, c) {
			leader[at] = c[0]
		}
	}
	chosen.Value = string(leader)
}
