package marc

import (
	"fmt"
	"iter"
	"regexp"
	"strconv"
	"strings"
)

// A Spec names fields, or parts of them, in the notation that people write:
//
//	245         a field
//	6XX         X is any digit
//	245ab       subfields; 245$a$b says the same
//	264 *1 c    indicators: * is any, # or _ a blank
//	008/35-37   positions of a control field, or of LDR
type Spec struct {
	Tag string
	// Ind1 and Ind2 are 0 if any will do.
	Ind1, Ind2 rune
	// Codes is empty if the whole field is meant.
	Codes string
	// Length is 0 unless positions are meant, of which From is the first.
	From, Length int
}

var specPattern = regexp.MustCompile(`^(?i:(ldr|[\dx]{3}))(?:/(\d{1,2})(?:-(\d{1,2}))?|(?:\s+([\d#_*]{2})(?:\s+|$))?([\s$a-z\d]*))$`)

// ParseSpec reads the notation of a [Spec].
func ParseSpec(text string) (Spec, error) {
	m := specPattern.FindStringSubmatch(strings.TrimSpace(text))
	if m == nil {
		return Spec{}, fmt.Errorf("%q does not name a field; write it as in 245, 6XX, 245ab, 264 *1 c or 008/35-37", text)
	}
	s := Spec{Tag: strings.ToUpper(m[1]), Codes: strings.Join(strings.FieldsFunc(m[5], func(r rune) bool { return r == '$' || r <= ' ' }), "")}
	if indicators := m[4]; indicators != "" {
		s.Ind1, s.Ind2 = wanted(indicators[0]), wanted(indicators[1])
	}
	if m[2] != "" {
		s.From, _ = strconv.Atoi(m[2]) // the pattern allows only digits
		s.Length = 1
		if to, err := strconv.Atoi(m[3]); err == nil {
			s.Length = to - s.From + 1
		}
	}
	switch control := IsControlTag(s.Tag); {
	case m[2] != "" && !control:
		return Spec{}, fmt.Errorf("%q gives positions, which only LDR and fields 001 to 009 have", text)
	case m[2] != "" && s.Length < 1:
		return Spec{}, fmt.Errorf("%q has its positions the wrong way round", text)
	case control && (m[4] != "" || s.Codes != ""):
		return Spec{}, fmt.Errorf("%q: %s has no indicators or subfields; name positions, as in 008/35-37", text, s.Tag)
	}
	return s, nil
}

// MustParseSpec is [ParseSpec] for source code; it panics on a mistake.
func MustParseSpec(text string) Spec {
	s, err := ParseSpec(text)
	if err != nil {
		panic(err)
	}
	return s
}

func wanted(indicator byte) rune {
	switch indicator {
	case '*':
		return 0
	case '#', '_':
		return Blank
	}
	return rune(indicator)
}

// Matches reports whether a field has the spec's tag and indicators.
func (s Spec) Matches(f Field) bool {
	return tagMatches(s.Tag, f.Tag) && (s.Ind1 == 0 || s.Ind1 == f.Ind1) && (s.Ind2 == 0 || s.Ind2 == f.Ind2)
}

// Selects reports whether a subfield is among those meant. Of a whole field
// these are the ones that hold its text, whose codes are letters.
func (s Spec) Selects(sub Subfield) bool {
	if s.Codes == "" {
		return sub.Code >= "a"
	}
	return sub.In(s.Codes)
}

// Text returns what the spec names of a field that it matches, with spaces
// between subfields. Positions that the field is too short for give "".
func (s Spec) Text(f Field) string {
	if s.Length > 0 {
		if chars := []rune(Blanks(f.Value)); s.From+s.Length <= len(chars) {
			return string(chars[s.From : s.From+s.Length])
		}
		return ""
	}
	text := f.Value
	for _, sub := range f.Subfields {
		switch {
		case !s.Selects(sub):
		case text == "":
			text = sub.Value
		default:
			text += " " + sub.Value
		}
	}
	return text
}

// Fields yields the fields of a record that the spec matches. The leader counts as one.
func (s Spec) Fields(r *Record) iter.Seq[Field] {
	return func(yield func(Field) bool) {
		if s.Tag == LeaderTag {
			yield(Control(LeaderTag, r.Leader))
			return
		}
		for i := range r.Fields {
			if s.Matches(r.Fields[i]) && !yield(r.Fields[i]) {
				return
			}
		}
	}
}

// String writes the notation that [ParseSpec] reads.
func (s Spec) String() string {
	switch {
	case s.Length == 1:
		return fmt.Sprintf("%s/%02d", s.Tag, s.From)
	case s.Length > 1:
		return fmt.Sprintf("%s/%02d-%02d", s.Tag, s.From, s.From+s.Length-1)
	case s.Ind1 == 0 && s.Ind2 == 0:
		return s.Tag + s.Codes
	}
	indicators := strings.NewReplacer("\x00", "*", " ", "#").Replace(string([]rune{s.Ind1, s.Ind2}))
	return strings.TrimSpace(s.Tag + " " + indicators + " " + s.Codes)
}
