package marc

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

const dollar = "{dollar}"

// String shows the field as cataloguers write it, with # for a blank indicator:
//
//	245 1# $a Opera / $c Libanius.
func (f Field) String() string {
	if f.IsControl() {
		return f.Tag + " " + f.Value
	}
	var b strings.Builder
	b.WriteString(f.Tag + " " + strings.ReplaceAll(string([]rune{f.Ind1, f.Ind2}), " ", "#"))
	for _, s := range f.Subfields {
		b.WriteString(" $" + s.Code + " " + strings.ReplaceAll(s.Value, "$", dollar))
	}
	return b.String()
}

// ParseField reads the notation of [Field.String].
func ParseField(line string) (Field, error) {
	tag, rest, _ := strings.Cut(line, " ")
	if len(tag) != 3 {
		return Field{}, fmt.Errorf("%q does not start with a tag of three characters", line)
	}
	if IsControlTag(tag) {
		return Control(tag, rest), nil
	}
	parts := strings.Split(rest, "$")
	indicators := []rune(strings.ReplaceAll(strings.TrimSpace(parts[0]), "#", " "))
	if len(indicators) != 2 {
		return Field{}, fmt.Errorf("%q needs two indicators after its tag, with # for a blank", line)
	}
	f := Field{Tag: tag, Ind1: indicators[0], Ind2: indicators[1]}
	for _, part := range parts[1:] {
		code, size := utf8.DecodeRuneInString(part)
		if size == 0 || code == ' ' {
			return Field{}, fmt.Errorf("%q has a $ without a subfield code; write %s for a dollar sign", line, dollar)
		}
		f.Subfields = append(f.Subfields, Sub(part[:size], strings.ReplaceAll(strings.TrimSpace(part[size:]), dollar, "$")))
	}
	return f, nil
}

// Parse reads the notation of [Record.String]. Lines may be indented, and a
// record without a leader is taken for a printed book.
func Parse(text string) (*Record, error) {
	r := &Record{Leader: BookLeader}
	for line := range strings.Lines(text) {
		line = strings.TrimRight(strings.TrimLeft(line, " \t"), "\r\n")
		if line == "" {
			continue
		}
		f, err := ParseField(line)
		switch {
		case err != nil:
			return nil, err
		case f.Tag == LeaderTag:
			r.Leader = f.Value
		default:
			r.Add(f)
		}
	}
	return r, nil
}

// MustParse is [Parse] for records written in source code; it panics on a mistake.
func MustParse(text string) *Record {
	r, err := Parse(text)
	if err != nil {
		panic(err)
	}
	return r
}

// MustParseField is [ParseField] for fields written in source code; it panics on a mistake.
func MustParseField(line string) Field {
	f, err := ParseField(line)
	if err != nil {
		panic(err)
	}
	return f
}
