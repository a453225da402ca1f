package marc

import (
	"iter"
	"slices"
	"strings"
)

// Blank is the value of an indicator or fixed position that says nothing.
const Blank = ' '

// A Field is a control field, which has a Value, or a data field, which has
// indicators and subfields. A data field's indicators are never zero.
type Field struct {
	Tag        string
	Value      string
	Ind1, Ind2 rune
	Subfields  []Subfield
}

// A Subfield is one coded part of a data field. Its code is one character in
// MARC 21, but MarcXchange allows more.
type Subfield struct {
	Code  string
	Value string
}

// In reports whether the subfield's code is one of the characters of codes.
func (s Subfield) In(codes string) bool {
	return len(s.Code) == 1 && strings.IndexByte(codes, s.Code[0]) >= 0
}

// Control makes a control field.
func Control(tag, value string) Field {
	return Field{Tag: tag, Value: value}
}

// Data makes a data field. It leaves out subfields that have no value, so that
// a mapping can list every subfield it might have.
func Data(tag string, ind1, ind2 rune, subfields ...Subfield) Field {
	kept := make([]Subfield, 0, len(subfields))
	for _, s := range subfields {
		if s.Value != "" {
			kept = append(kept, s)
		}
	}
	return Field{Tag: tag, Ind1: ind1, Ind2: ind2, Subfields: kept}
}

// Sub makes a subfield.
func Sub(code, value string) Subfield {
	return Subfield{Code: code, Value: value}
}

// IsControlTag reports whether MARC 21 reserves the tag for a control field.
func IsControlTag(tag string) bool {
	return strings.HasPrefix(tag, "00") || tag == LeaderTag
}

// IsControl reports whether f is a control field. It goes by the field's shape
// and not its tag, as some systems write control fields such as FMT.
func (f Field) IsControl() bool {
	return f.Ind1 == 0 && len(f.Subfields) == 0
}

// Is reports whether the tag matches any of the patterns. In a pattern X stands
// for any digit, as in "6XX".
func (f Field) Is(patterns ...string) bool {
	for _, p := range patterns {
		if tagMatches(p, f.Tag) {
			return true
		}
	}
	return false
}

func tagMatches(pattern, tag string) bool {
	if len(pattern) != len(tag) {
		return false
	}
	for i := len(tag) - 1; i >= 0; i-- { // tags differ most at their ends
		if pattern[i] != tag[i] && (pattern[i] != 'X' || tag[i] < '0' || tag[i] > '9') {
			return false
		}
	}
	return true
}

// Get returns the first value of a subfield, or "".
func (f Field) Get(code string) string {
	for _, s := range f.Subfields {
		if s.Code == code {
			return s.Value
		}
	}
	return ""
}

// Values yields the values of the subfields whose code is among codes.
func (f Field) Values(codes string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, s := range f.Subfields {
			if s.In(codes) && !yield(s.Value) {
				return
			}
		}
	}
}

// Text joins with spaces the subfields whose code is among codes.
func (f Field) Text(codes string) string {
	values := make([]string, 0, 8)
	for _, s := range f.Subfields {
		if s.In(codes) {
			values = append(values, s.Value)
		}
	}
	return strings.Join(values, " ")
}

// Without returns a copy of f that lacks the subfields whose code is among codes.
func (f Field) Without(codes string) Field {
	f.Subfields = slices.DeleteFunc(slices.Clone(f.Subfields), func(s Subfield) bool {
		return s.In(codes)
	})
	return f
}

// Clone returns a copy whose subfields can be changed without changing f's.
func (f Field) Clone() Field {
	f.Subfields = slices.Clone(f.Subfields)
	return f
}

// Equal reports whether two fields are the same to the letter.
func (f Field) Equal(other Field) bool {
	return f.Tag == other.Tag && f.Value == other.Value && f.Ind1 == other.Ind1 && f.Ind2 == other.Ind2 &&
		slices.Equal(f.Subfields, other.Subfields)
}

// Plain makes a data field with blank indicators and only $a.
func Plain(tag, value string) Field {
	return Data(tag, Blank, Blank, Sub("a", value))
}

// Add appends a subfield for each value that is not empty.
func (f *Field) Add(code string, values ...string) {
	for _, value := range values {
		if value != "" {
			f.Subfields = append(f.Subfields, Sub(code, value))
		}
	}
}
