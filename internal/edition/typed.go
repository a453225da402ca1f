package edition

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/marc"
)

var tagPattern = regexp.MustCompile(`^[0-9A-Za-z]{3}$`)

// typedValue returns the field of an operation if it has the shape of a MARC
// field. Whether it is good cataloguing is not asked here: a draft always saves.
func typedValue(op Op) (marc.Linked, error) {
	if op.Field == nil {
		return marc.Linked{}, fault.Invalid("The operation %q needs a field.", op.Op)
	}
	field, err := typedField(*op.Field)
	if err != nil {
		return marc.Linked{}, err
	}
	value := marc.Linked{Field: field}
	for _, script := range op.Scripts {
		if script.Tag != "880" || field.IsControl() || field.Tag == "880" {
			return marc.Linked{}, fault.Invalid("Other scripts are given as 880 fields beside a data field.")
		}
		if script, err = typedField(script); err != nil {
			return marc.Linked{}, err
		}
		value.Scripts = append(value.Scripts, script)
	}
	return value, nil
}

func typedField(f marc.Field) (marc.Field, error) {
	switch {
	case !tagPattern.MatchString(f.Tag) || f.Tag == "000":
		return f, fault.Invalid("%q is not a tag: a tag has three digits, such as 500.", f.Tag)
	case marc.IsControlTag(f.Tag) && !f.IsControl():
		return f, fault.Invalid("%s is a control field: it has a value, and no indicators or subfields.", f.Tag)
	case f.Is("XXX") && !marc.IsControlTag(f.Tag) && f.IsControl():
		return f, fault.Invalid("Field %s needs indicators and subfields.", f.Tag)
	case f.Tag == marc.LeaderTag && utf8.RuneCountInString(f.Value) != marc.LeaderLength:
		return f, fault.Invalid("The leader has %d characters, not %d.", marc.LeaderLength, utf8.RuneCountInString(f.Value))
	case f.IsControl():
		return typedControl(f)
	}
	subfields := make([]marc.Subfield, len(f.Subfields))
	for i, s := range f.Subfields {
		if len(s.Code) != 1 || s.Code[0] <= ' ' || s.Code[0] > '~' {
			return f, fault.Invalid("%q in field %s is not a subfield code: a code is one letter or digit.", s.Code, f.Tag)
		}
		subfields[i] = marc.Sub(s.Code, withoutControls(s.Value))
	}
	f = marc.Data(f.Tag, typedIndicator(f.Ind1), typedIndicator(f.Ind2), subfields...)
	if len(f.Subfields) == 0 {
		return f, fault.Invalid("Field %s is empty: type a value, or remove the field.", f.Tag)
	}
	return f, nil
}

func typedControl(f marc.Field) (marc.Field, error) {
	if f.Value = withoutControls(f.Value); strings.TrimSpace(f.Value) == "" {
		return f, fault.Invalid("Field %s is empty: type a value, or remove the field.", f.Tag)
	}
	return f, nil
}

// typedIndicator reads #, _, \ and ^ as a blank.
func typedIndicator(r rune) rune {
	if r < ' ' || strings.ContainsRune(`#_\^`, r) {
		return marc.Blank
	}
	return r
}

// withoutControls turns line breaks and tabs, which come with pasted text, into
// spaces, and drops the other characters that no MARC format can carry.
func withoutControls(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n' || r == '\t':
			return ' '
		case r < ' ' || r == 0xfffe || r == 0xffff:
			return -1
		}
		return r
	}, s)
}
