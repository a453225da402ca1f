package mrk

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/marc"
)

var (
	escaped = []string{"$", "{dollar}", `\`, "{bsol}", "{", "{lcub}", "}", "{rcub}", "\n", "{0A}", "\r", "{0D}"}
	inText  = strings.NewReplacer(escaped...)
	inFixed = strings.NewReplacer(append(escaped, " ", `\`)...)
)

// Append appends a record in UTF-8, and the blank line that follows it. One that
// the format cannot hold is refused, and b is returned as it was.
func Append(b []byte, r *marc.Record) ([]byte, error) {
	start := len(b)
	b = appendStart(b, marc.LeaderTag, inUnicode(r.Leader))
	for _, f := range r.Fields {
		if len(f.Tag) != 3 {
			return b[:start], fmt.Errorf("the tag %q does not fit the three characters of .mrk; write MARCXML instead", f.Tag)
		}
		if f.Tag == marc.LeaderTag {
			return b[:start], errors.New("a field is tagged LDR, which in .mrk would begin another record; write MARCXML instead")
		}
		if b = append(b, '\n'); f.IsControl() {
			b = appendStart(b, f.Tag, f.Value)
			continue
		}
		b = appendStart(b, f.Tag, string([]rune{f.Ind1, f.Ind2}))
		for _, s := range f.Subfields {
			if utf8.RuneCountInString(s.Code) != 1 {
				return b[:start], fmt.Errorf("field %s has the subfield code %q, and .mrk allows only one character; write MARCXML instead", f.Tag, s.Code)
			}
			b = append(append(append(b, '$'), inText.Replace(s.Code)...), inText.Replace(s.Value)...)
		}
	}
	return append(b, "\n\n"...), nil
}

func appendStart(b []byte, tag, fixed string) []byte {
	b = append(append(b, '='), inText.Replace(tag)...)
	return append(append(b, "  "...), inFixed.Replace(fixed)...)
}
