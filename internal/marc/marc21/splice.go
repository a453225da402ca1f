package marc21

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// Spliced returns a field with another field's subfields of one code, which that field must have. They stand
// where the old ones stood, or else after the one that they follow there. Only the marks on either side of them
// change, to suit the punctuation p. An 880 must be given its partner's tag first.
func Spliced(to, from marc.Field, code string, p Punctuation) marc.Field {
	isIt := func(s marc.Subfield) bool { return s.Code == code }
	leading := from.Subfields[:slices.IndexFunc(from.Subfields, isIt)]
	at := slices.IndexFunc(to.Subfields, isIt)
	isNew := at < 0
	if isNew {
		at = 0
		for i, s := range to.Subfields {
			if s.Code == "6" || slices.ContainsFunc(leading, func(b marc.Subfield) bool { return b.Code == s.Code }) {
				at = i + 1
			}
		}
	}
	head, tail := slices.Clone(to.Subfields[:at]), slices.DeleteFunc(slices.Clone(to.Subfields[at:]), isIt)
	picked := slices.DeleteFunc(slices.Clone(from.Subfields), func(s marc.Subfield) bool { return !isIt(s) })
	if isText(picked[0]) && code != "u" && to.Is("1XX", "2XX", "300", "4XX", "5XX", "6XX", "7XX", "80X", "81X", "830") {
		j := joiner{to, p}
		before, last := lastText(marc.Field{Subfields: head}), &picked[len(picked)-1]
		// The picked text ends as the text before its successor did.
		model := last.Value
		if !isNew {
			model = to.Subfields[at].Value
		} else if before != nil {
			model = before.Value
		}
		if next := slices.IndexFunc(tail, isText); next >= 0 {
			last.Value = j.leadingTo(tail[next].Code, last.Value, model)
		} else {
			last.Value = j.closing(last.Value, model)
		}
		for i := range picked[1:] {
			picked[i].Value = j.leadingTo(code, picked[i].Value, picked[i].Value)
		}
		// The mark before 245 $b says what kind of title it is.
		if theirs := lastText(marc.Field{Subfields: leading}); before != nil && theirs != nil && (isNew || to.Tag == "245" && code == "b") {
			before.Value = j.leadingTo(code, before.Value, theirs.Value)
		}
	}
	to.Subfields = slices.Concat(head, picked, tail)
	return to
}

// A joiner gives the subfields of a field their closing marks.
type joiner struct {
	field marc.Field
	style Punctuation
}

// leadingTo ends a value as a model does that stands before the same code, unless the style has a mark of its own.
func (j joiner) leadingTo(code, value, model string) string {
	text, own := cutMark(value)
	if own == "" && j.field.Tag != "300" { // a full stop in an extent is an abbreviation's
		text = Unpunctuated(text)
	}
	_, mark := cutMark(model)
	switch fixed := isbdMark(j.field.Tag, code); {
	case strings.HasSuffix(text, "-"):
		return text
	case fixed == "":
	case j.style == ISBD && (j.field.Tag+code != "245b" || !endsInISBDMark(model) || mark == " /"):
		mark = fixed
	case j.style == Omitted, j.style == PreISBD && j.field.Tag == "300":
		return text
	case j.style == PreISBD && endsInISBDMark(model):
		mark = ","
	}
	if mark == "" && model != Unpunctuated(model) && j.field.Tag != "300" {
		return WithStop(text)
	}
	return text + inScriptOf(text, mark)
}

// closing ends the last value of a field, with a full stop if the model has one.
func (j joiner) closing(value, model string) string {
	text := TrimSeparator(value)
	if !strings.HasSuffix(model, ".") || j.field.Is("300", "490") || strings.HasSuffix(text, ")") || j.field.Is("26X") && strings.HasSuffix(text, "]") {
		return text
	}
	return WithStop(text)
}
