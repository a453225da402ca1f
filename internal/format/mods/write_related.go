package mods

import (
	"cmp"

	"github.com/marcgrid/marcgrid/internal/format/crosswalk"
)

// workCodes are the subfields of a work's title, other than its parts.
const workCodes = "dfgklmorst"

var (
	relationTypes = inverse(linkTags)
	// nearestRelations gives a type for the linking fields that have none of their own.
	nearestRelations = map[string]string{
		"760": "series", "762": "series", "765": "otherVersion", "767": "otherVersion", "770": "constituent", "772": "host",
	}
)

// isAnalytic reports whether an added entry names a work that the item contains.
func isAnalytic(f field) bool {
	return f.Is("7XX") && f.Ind2 == '2'
}

func (w *writer) related(f field) {
	switch {
	case f.Is("440", "490", "800", "810", "811", "830"):
		w.work(f, "series")
	case f.Is("700", "710", "711") && f.Get("t") != "", f.Is("730", "740") && isAnalytic(f):
		w.work(f, when(isAnalytic(f), "constituent"))
	case f.Is("76X", "77X", "78X"):
		w.link(f)
	}
}

// work writes a series or a related work. Its script goes with its title, as a
// relatedItem cannot have one.
func (w *writer) work(f field, relation string) {
	title := f.Subfields
	if isName(f) {
		_, title = cutWork(f)
	}
	w.Start("relatedItem", "type", relation, "displayLabel", crosswalk.Trim(f.Get("i")))
	w.start(f, "titleInfo", "type", cmp.Or(titleTypes[f.Tag], when(f.Tag == "830", "uniform")), "valueURI", crosswalk.URI(f.Field))
	if f.Tag == "490" { // where a further $a is a subseries or a parallel title
		w.titleParts(parts(title, "av", ""), 0)
	} else {
		w.titleParts(parts(title, "npv", "a"+workCodes), nonfiling(f))
	}
	w.End()
	if isName(f) {
		w.Start("name", "type", nameType(f))
		w.nameParts(f)
		w.End()
	}
	w.terms(f, "x", "identifier", "type", "issn")
	w.End()
}

// link writes a linking entry, whose name is of no type since MARC gives none.
func (w *writer) link(f field) {
	w.Start("relatedItem", "type", cmp.Or(relationTypes[f.Tag], nearestRelations[f.Tag]), "displayLabel", crosswalk.Trim(f.Get("i")))
	w.start(f, "titleInfo")
	w.Text("title", crosswalk.Trim(cmp.Or(f.Text("t"), f.Text("s"), f.Text("p"))))
	w.End()
	w.Start("name")
	w.terms(f, "a", "namePart")
	w.End()
	w.Start("originInfo")
	w.terms(f, "b", "edition")
	w.terms(f, "d", "publisher")
	w.End()
	w.Start("physicalDescription")
	w.terms(f, "h", "extent")
	w.End()
	w.terms(f, "n", "note")
	w.terms(f, "x", "identifier", "type", "issn")
	w.terms(f, "z", "identifier", "type", "isbn")
	w.terms(f, "w", "identifier", "type", "local")
	w.terms(f, "o", "identifier")
	w.Start("part")
	w.terms(f, "g", "text")
	w.End()
	w.End()
}
