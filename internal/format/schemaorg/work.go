package schemaorg

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// A work is the node of what a record describes, while it is mapped.
type work struct {
	*node
	record *marc.Record
	fields []marc.Linked
}

func graphOf(r *marc.Record) *node {
	w := work{node: thing(typesOf(r)...), record: r, fields: r.Linked()}
	for i, l := range w.fields {
		// An 880 without a partner counts as the field that it would give in another script.
		if linkage, ok := l.Field.Linkage(); ok && l.Field.Tag == "880" {
			w.fields[i].Field.Tag = linkage.Tag
		}
	}
	w.titles()
	w.names()
	w.publication()
	w.dates()
	w.languages()
	w.extent()
	w.series()
	w.notes()
	w.subjects()
	w.identifiers()
	w.links()
	w.offers()
	return w.node
}

// linked returns the fields with any of the tags.
func (w work) linked(tags ...string) []marc.Linked {
	var found []marc.Linked
	for _, l := range w.fields {
		if l.Field.Is(tags...) {
			found = append(found, l)
		}
	}
	return found
}

// inEveryScript returns the fields with any of the tags, each followed by its 880s.
func (w work) inEveryScript(tags ...string) []marc.Field {
	var found []marc.Field
	for _, l := range w.linked(tags...) {
		found = append(append(found, l.Field), l.Scripts...)
	}
	return found
}

// namedNode returns a node with the name that a field gives, and those that its 880s give.
func namedNode(typ string, l marc.Linked, name func(marc.Field) string) *node {
	n := named(typ, name(l.Field))
	for _, script := range l.Scripts {
		n.addName(name(script))
	}
	return n
}

// subfields reads a name that is made of the subfields with these codes.
func subfields(codes string) func(marc.Field) string {
	return func(f marc.Field) string { return bare(f.Text(codes)) }
}

// ofBook returns a property that Schema.org allows only on a Book, or else its stand-in.
func (w work) ofBook(property, otherwise string) string {
	if w.is("Book", "Audiobook") {
		return property
	}
	return otherwise
}

func (w work) titles() {
	for _, f := range w.inEveryScript("245") {
		w.addName(titleOf(f))
		w.add("creditText", text(bare(f.Text("c"))))
	}
	for _, f := range w.inEveryScript("130", "210", "222", "240", "242", "246") {
		w.addName(bare(f.Text("abnp")))
	}
}

// titleOf leaves out the medium in $h, but not the punctuation after it, which leads to the subtitle.
func titleOf(f marc.Field) string {
	var parts []string
	for _, s := range f.Subfields {
		if s.In("abfgknps") {
			parts = append(parts, s.Value)
		} else if _, mark, _ := strings.Cut(s.Value, "]"); s.Code == "h" && len(parts) > 0 {
			parts[len(parts)-1] += mark
		}
	}
	return bare(strings.Join(parts, " "))
}

func (w work) series() {
	traced := len(w.linked("800", "810", "811", "830")) > 0
	for _, l := range w.linked("440", "490", "800", "810", "811", "830") {
		if l.Field.Tag == "490" && l.Field.Ind1 == '1' && traced {
			continue
		}
		name := subfields("anp")
		if l.Field.Is("800", "810", "811") {
			name = nameAndTitle
		}
		series := namedNode("CreativeWorkSeries", l, name).identify(l.Field)
		if issn, ok := identifier.ParseISSN(bare(l.Field.Get("x"))); ok {
			series.add("issn", text(issn))
		}
		if number := bare(l.Field.Get("v")); number != "" {
			series = thing("PublicationVolume").add("isPartOf", nested(series)).add("volumeNumber", text(number))
		}
		w.add("isPartOf", nested(series))
	}
	for _, l := range w.linked("773") {
		w.add("isPartOf", nested(namedNode("CreativeWork", l, subfields("at"))))
	}
}

func (w work) notes() {
	for _, f := range slices.Concat(w.inEveryScript("520"), w.inEveryScript("500", "505")) {
		w.add("description", text(f.Text("abgrt")))
	}
	for _, f := range w.inEveryScript("502") {
		if w.is("Thesis") {
			w.add("inSupportOf", text(f.Text("abcd")))
		}
	}
	for _, f := range w.inEveryScript("506") {
		w.add("conditionsOfAccess", text(f.Text("af")))
	}
}
