package marc21

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// ISBD puts the mark that introduces a subfield at the end of the one before it.
// So a subfield cannot come or go without a change to its neighbour.

// cutMark splits a value into its text and the mark that ends it, such as " :" or ",".
func cutMark(value string) (text, mark string) {
	text = TrimSeparator(value)
	return text, strings.TrimRight(value[len(text):], " ")
}

func isText(s marc.Subfield) bool { return s.Code >= "a" }

// WithoutSubfields returns a field that lacks some subfields, and the marks that led to them.
func WithoutSubfields(f marc.Field, codes string) marc.Field {
	var kept []marc.Subfield
	last := -1
	for i, s := range f.Subfields {
		if !s.In(codes) {
			if kept = append(kept, s); isText(s) {
				last = len(kept) - 1
			}
			continue
		}
		if last < 0 || !isText(s) {
			continue
		}
		text, _ := cutMark(kept[last].Value)
		_, mark := cutMark(s.Value)
		switch {
		case mark != "":
			kept[last].Value = text + mark
		case strings.HasSuffix(s.Value, "."):
			kept[last].Value = WithStop(text)
		case !slices.ContainsFunc(f.Subfields[i+1:], isText):
			kept[last].Value = text
		}
	}
	f.Subfields = kept
	return f
}

// WithSubfield returns a field in which a subfield has a value, and keeps its mark.
// A new one goes at the end or, given codes to come after, behind the first run
// of those; it then takes over the mark of the one before it.
func WithSubfield(f marc.Field, s marc.Subfield, after string) marc.Field {
	f = f.Clone()
	at := slices.IndexFunc(f.Subfields, func(have marc.Subfield) bool { return have.Code == s.Code })
	if at >= 0 {
		if _, own := cutMark(s.Value); own == "" {
			s.Value += markOf(f.Subfields[at].Value, s.Value)
		}
		f.Subfields[at] = s
		return f
	}
	if at = slices.IndexFunc(f.Subfields, func(have marc.Subfield) bool { return have.In(after) }); at < 0 {
		f.Add(s.Code, s.Value)
		return f
	}
	for at+1 < len(f.Subfields) && f.Subfields[at+1].In(after) {
		at++
	}
	before := &f.Subfields[at].Value
	s.Value += markOf(*before, s.Value)
	*before = Unpunctuated(*before)
	f.Subfields = slices.Insert(f.Subfields, at+1, s)
	return f
}

// markOf returns the closing punctuation of value, for use after other. It returns no full
// stop if other needs none.
func markOf(value, other string) string {
	if _, mark := cutMark(value); mark != "" || !strings.HasSuffix(value, ".") {
		return mark
	}
	return WithStop(other)[len(other):]
}
