package merge

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A testimony is one field of one witness.
type testimony struct {
	marc.Linked
	from *witness
	// index is its place in the record, and given is the field as the record has it.
	index int
	given marc.Linked
	rule  *tagRule
	// group is the same for fields that may be forms of each other, and key for those that say the same.
	group, key string
	// subjectParts is [partsOf] and split is [splitWords], once they have been asked for.
	subjectParts []string
	split        []word
	// ours means that it is one of the institution's own fields.
	ours bool
	// mends says what was put right before it was compared with anything.
	mends []string

	// cause is why it may not vote or be added, if it may not.
	cause Cause
	// choice is what it speaks to, if anything.
	choice *choice
}

func (t *testimony) cell() Cell { return Cell{t.from.index, t.index} }

// testimoniesOf returns a witness's fields, brought up to date where that is certain.
func (p *proposer) testimoniesOf(w *witness) []*testimony {
	fields := w.Record.LinkedWithLeader()
	testimonies := make([]*testimony, 0, len(fields)+1)
	for i, l := range fields {
		t := &testimony{Linked: l, from: w, index: i, given: l, ours: p.isOurs(w, l.Field)}
		testimonies = append(testimonies, t)
		if !t.ours && w.standing != excluded {
			testimonies = append(testimonies, p.modernize(t)...)
		}
	}
	for _, t := range testimonies {
		t.rule, t.group = ruleFor(t.Field.Tag), groupOf(t.Field)
		if w.standing != excluded {
			t.key = keyOf(t.Field)
		}
	}
	return testimonies
}

// modernize mends a testimony, and returns any further one that this makes of it.
func (p *proposer) modernize(t *testimony) []*testimony {
	if tidy := tidied(t.Linked); !tidy.Equal(t.Linked) {
		t.Linked = tidy
		t.mends = append(t.mends, "Spaces, punctuation or subfield codes were put right.")
	}
	switch f := t.Field; {
	case f.Is("245", "246") && t.from.standing != sameCarrier:
		t.Linked = eachField(t.Linked, func(f marc.Field) marc.Field { return marc21.WithoutSubfields(f, "h") })
	case f.Is("041") && f.Ind2 != '7':
		if t.Field = withCodesApart(f); !t.Field.Equal(f) {
			t.mends = append(t.mends, "Each language has a subfield of its own.")
		}
	case f.Is("082") && shelfMark().MatchString(f.Get("a")):
		t.Field = marc21.WithSubfield(f, marc.Sub("a", shelfMark().ReplaceAllString(f.Get("a"), "$1")), "")
		t.mends = append(t.mends, "A library's shelf mark was taken off the class number.")
	case f.Is("050", "060") && t.from.standing == otherEdition:
		t.Field = f.Without("b") // it has the other edition's date
	case f.Is("6XX") && p.CurrentSubject != nil:
		if current, replaced := p.CurrentSubject(f); replaced {
			t.mends = append(t.mends, fmt.Sprintf("The authority file has replaced %s.", quote(f.Text(normalize.Letters))))
			if len(t.Scripts) > 0 {
				t.mends = append(t.mends, "The 880 of the old heading is left out.")
			}
			t.Linked = marc.Linked{Field: current}
		}
	case f.Is("440"):
		tracing := *t
		tracing.Field.Tag, tracing.Field.Ind1, tracing.Scripts = "830", marc.Blank, nil
		tracing.mends = []string{"440 is obsolete; this traces the series."}
		t.Linked = eachField(t.Linked, func(f marc.Field) marc.Field {
			return marc.Data("490", '1', marc.Blank, marc.Sub("6", f.Get("6")), marc.Sub("a", f.Text("anp")), marc.Sub("x", f.Get("x")), marc.Sub("v", f.Get("v")))
		})
		t.mends = append(t.mends, "440 is obsolete; this states the series.")
		if !t.from.Record.Has("830") || !slices.ContainsFunc(t.from.Record.Fields, func(other marc.Field) bool { return other.Is("830") && keyOf(other) == keyOf(tracing.Field) }) {
			return []*testimony{&tracing}
		}
	}
	return nil
}

// eachField changes a field and its 880s alike. change sees an 880 under its partner's tag.
func eachField(l marc.Linked, change func(marc.Field) marc.Field) marc.Linked {
	changed := marc.Linked{Field: change(l.Field)}
	for _, script := range l.Scripts {
		script.Tag = l.Field.Tag
		script = change(script)
		script.Tag = "880"
		changed.Scripts = append(changed.Scripts, script)
	}
	return changed
}

func groupOf(f marc.Field) string {
	switch {
	case isName(f):
		return "name"
	case marc21.IsImprint(f):
		return "imprint"
	case f.Is("264"):
		return "264" + string(f.Ind2)
	case f.Is("130", "240"):
		return "uniform title"
	case f.Is("246", "730", "740"):
		return "title"
	case f.Is("800", "810", "811", "830"):
		return "tracing"
	case f.Is("084"):
		return "084" + strings.ToLower(f.Get("2"))
	case f.Is("655"):
		return "genre " + strings.TrimSuffix(marc21.Thesaurus(f), "-content")
	case f.Is("60X", "61X", "630", "64X", "650", "651"):
		return "subject " + marc21.Thesaurus(f)
	}
	return f.Tag
}

// languageSuffix is what some systems add to the terms of a vocabulary in several languages.
var languageSuffix = lazy.Regexp(` \((ger|fre|ita|eng)\)`)

// keyOf returns what a field says, without what only qualifies that.
func keyOf(f marc.Field) string {
	switch {
	case f.IsControl():
		return f.Value
	case f.Is("015", "016", "020", "024", "028"):
		return numberKey(f)
	case f.Is("856"):
		return linkKey(f.Get("u"))
	case f.Is("336", "337", "338"):
		return normalize.Key(cmp.Or(f.Get("a"), f.Get("b")))
	case f.Is("246", "740"):
		return normalize.Key(f.Text("abnp"))
	case f.Is("65X") && f.Ind2 == '7':
		return normalize.Key(languageSuffix().ReplaceAllString(f.Text(normalize.Letters), "")) + f.Get("3")
	case marc21.RelatorCode(f) != "":
		return normalize.Join(headingTerms(f)...) + f.Get("3")
	}
	return normalize.FieldKey(f) + f.Get("3")
}
