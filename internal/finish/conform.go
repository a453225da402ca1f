package finish

import (
	"regexp"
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
	var fs fields
	for _, l := range draft {
		field, ok := conformingField(l.Field)
		if !ok {
			continue
		}
		kept := l
		kept.Linked = marc.Linked{Field: field}
		for _, script := range l.Scripts {
			if script, ok := conformingField(script); ok {
				kept.Scripts = append(kept.Scripts, script)
			}
		}
		fs = append(fs, kept)
	}
	return fs
}

func conformingField(f marc.Field) (marc.Field, bool) {
	if f.IsControl() {
		if f.Is("006", "007", "008") {
			f.Value = marc.Blanks(f.Value)
		}
		return f, controlTag.MatchString(f.Tag) && f.Value != ""
	}
	subfields := make([]marc.Subfield, len(f.Subfields))
	for i, s := range f.Subfields {
		// A code that cannot be one is the first letter of text that lost its code.
		if !s.In(subfieldCodes[1:]) {
			s = marc.Sub("a", strings.TrimSpace(s.Code+s.Value))
		}
		subfields[i] = s
	}
	f = marc.Data(f.Tag, conformingIndicator(f.Ind1), conformingIndicator(f.Ind2), subfields...)
	return f, dataTag.MatchString(f.Tag) && len(f.Without("6").Subfields) > 0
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
