// Package heading makes headings of what authority files say. The bulk files and the
// live services both go through it, so a heading is the same by either way.
package heading

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// subdivisionKinds goes by the last two digits of a tag that only an authority record has.
var subdivisionKinds = map[string]authority.Kind{"80": authority.Topic, "81": authority.Place, "82": authority.Period, "85": authority.Form}

// KindOf returns what a field of an authority record names. A name with a title names a work.
func KindOf(f marc.Field) authority.Kind {
	if len(f.Tag) != 3 {
		return ""
	}
	kind := cmp.Or(authority.KindOfTag(f.Tag), subdivisionKinds[f.Tag[1:]])
	if kind != "" && f.Get("t") != "" {
		return authority.Title
	}
	return kind
}

// Label returns the text of a heading field, with -- before each subdivision.
func Label(f marc.Field) string {
	var label strings.Builder
	for _, sub := range f.Subfields {
		text := Clean(sub.Value)
		switch {
		case text == "" || !isText(sub):
			continue
		case label.Len() == 0:
		case sub.In("vxyz"):
			label.WriteString("--")
		default:
			label.WriteByte(' ')
		}
		label.WriteString(text)
	}
	return label.String()
}

// isText leaves out the numbered subfields, and $i and $w, which say how a reference relates.
func isText(sub marc.Subfield) bool {
	return sub.In("abcdefghjklmnopqrstuvxyz")
}

// FromField returns the heading that a 1XX or 7XX gives, without its URI and scheme.
func FromField(f marc.Field) authority.Heading {
	h := authority.Heading{Label: Label(f), Kind: KindOf(f), Subdivision: f.Is("18X")}
	if h.Kind == "" {
		return h
	}
	field := marc.Field{Tag: "1" + f.Tag[1:], Ind1: f.Ind1, Ind2: marc.Blank}
	// Elsewhere the second indicator is obsolete, or names the thesaurus of a 7XX.
	if f.Is("130") {
		field.Ind2 = f.Ind2
	} else if f.Is("730") {
		field.Ind1, field.Ind2 = marc.Blank, '0'
	}
	for _, sub := range f.Subfields {
		if isText(sub) {
			field.Add(sub.Code, Clean(sub.Value))
		}
	}
	h.Field = &field
	return h
}

// FromKey is [FromField] for a label and its field as one string, such as
// "1001 $aDoe, Jane,$d1950-". A key that does not spell the label gives only the kind.
func FromKey(label, key string) authority.Heading {
	label = Clean(label)
	head, coded, _ := strings.Cut(key, "$")
	if len(head) != len("100##") {
		return authority.Heading{Label: label}
	}
	head = marc.Blanks(head)
	f := marc.Field{Tag: head[:3], Ind1: rune(head[3]), Ind2: rune(head[4])}
	for part := range strings.SplitSeq(coded, "$") {
		// A key does not escape the dollar sign in a name such as Ke$ha.
		if last := len(f.Subfields) - 1; last >= 0 && strings.Contains(label, "$"+part) {
			f.Subfields[last].Value += "$" + part
		} else if part != "" {
			f.Add(part[:1], part[1:])
		}
	}
	h := FromField(f)
	if h.Label != label && normalize.Fold(h.Label) != normalize.Fold(label) {
		h.Field = nil
	}
	h.Label = label
	return h
}

// Clean returns a label on one line and without control characters, which some
// national files put around the words that do not file.
func Clean(label string) string {
	if !strings.ContainsFunc(label, unicode.IsControl) && !strings.Contains(label, "  ") {
		return strings.TrimSpace(label)
	}
	return normalize.OneLine(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && !unicode.IsSpace(r) {
			return -1
		}
		return r
	}, label))
}

// Tidy gives each form of a heading once: as the label, else as an equal, else as a variant.
func Tidy(h authority.Heading) authority.Heading {
	h.Label = Clean(h.Label)
	seen := map[string]bool{"": true, h.Label: true}
	fresh := func(forms []string) (kept []string) {
		for _, form := range forms {
			if form = Clean(form); !seen[form] {
				seen[form] = true
				kept = append(kept, form)
			}
		}
		return slices.Clip(kept)
	}
	h.Equals = fresh(h.Equals)
	h.Variants = fresh(h.Variants)
	return h
}
