package schemaorg

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

func (w work) subjects() {
	for _, l := range w.linked("600", "610", "611", "630", "647", "648", "650", "651") {
		typ := cmp.Or(typeOfSubject[l.Field.Tag], "Thing")
		switch {
		case l.Field.Text("vxy") != "", l.Field.Get("z") != "" && l.Field.Tag != "651":
			typ = "Thing" // the history of Rome is not a place
		case l.Field.Get("t") != "":
			typ = "CreativeWork"
		case l.Field.Tag == "600" && l.Field.Ind1 == '3':
			typ = "Organization"
		}
		w.add("about", nested(namedNode(typ, l, subdivided).identify(l.Field)))
	}
	for _, l := range w.linked("655") {
		w.add("genre", nested(namedNode("DefinedTerm", l, subdivided).identify(l.Field)))
	}
	w.add("genre", text(w.literaryForm()))
	for _, f := range w.inEveryScript("653") {
		for keyword := range f.Values("a") {
			w.add("keywords", text(bare(keyword)))
		}
	}
}

// literaryForm names what 008/33 codes, or is "" for what is not literature.
func (w work) literaryForm() string {
	const at = 33
	code := w.record.FixedAt(at, at)
	if marc21.MaterialOf(w.record.Leader) != marc21.Books || !strings.ContainsAny(code, "1defhijps") {
		return ""
	}
	positions := marc21.Positions008(marc21.Books)
	position := positions[slices.IndexFunc(positions, func(p marc21.Position) bool { return p.From == at })]
	name, _, _ := strings.Cut(position.Meaning(code), " (")
	return name
}

var typeOfSubject = map[string]string{
	"600": "Person", "610": "Organization", "611": "Event", "630": "CreativeWork", "647": "Event", "651": "Place",
}

func subdivided(f marc.Field) string {
	parts := []string{nameAndTitle(f)}
	for subdivision := range f.Values("vxyz") {
		parts = append(parts, bare(subdivision))
	}
	return strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), "--")
}
