package mods

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/crosswalk"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// origins writes an originInfo for each statement of publication or the like.
// The chief one comes first, and has what 008 codes, the edition and the frequency.
func (w *writer) origins() {
	var chief field
	at := slices.IndexFunc(w.fields, func(f field) bool { return !f.Alternate && marc21.IsImprint(f.Field) })
	if at >= 0 {
		chief = w.fields[at]
	}
	w.start(chief, "originInfo", "eventType", eventType(chief))
	w.event(chief)
	w.codedOrigin()
	w.each("250", "321", func(f field) {
		switch {
		case f.Tag == "250" && !f.HasScripts():
			w.edition(f)
		case f.Is("310", "321"):
			w.Text("frequency", crosswalk.Trim(f.Text("ab")))
		}
	})
	w.End()
	for i, f := range w.fields {
		switch {
		case f.Is("260", "264") && i != at:
			w.start(f, "originInfo", "eventType", eventType(f))
			w.event(f)
			w.End()
		case f.Tag == "250" && f.HasScripts():
			w.start(f, "originInfo")
			w.edition(f)
			w.End()
		}
	}
}

func (w *writer) edition(f field) {
	w.Text("edition", crosswalk.Trim(f.Text("ab")))
}

func eventType(f field) string {
	if function := int(f.Ind2 - '0'); f.Tag == "264" && 0 <= function && function < len(eventTypes) {
		return eventTypes[function]
	}
	return ""
}

func (w *writer) event(f field) {
	for place := range f.Values("a") {
		w.Start("place")
		w.Text("placeTerm", crosswalk.Trim(place), "type", "text")
		w.End()
	}
	w.terms(f, "b", "publisher")
	switch kind := eventType(f); kind {
	case "", "publication":
		w.terms(f, "c", "dateIssued")
	case "copyright":
		w.terms(f, "c", "copyrightDate")
	default:
		w.terms(f, "c", "dateOther", "type", kind)
	}
}

func (w *writer) physicalDescription() {
	w.Start("physicalDescription")
	w.Text("form", w.form(), "authority", "marcform")
	w.Text("form", strings.Trim(crosswalk.Trim(w.record.First("245").Get("h")), "[]"), "authority", "gmd")
	w.each("337", "337", func(f field) { w.terms(f, "a", "form", "type", "media", "authority", "rdamedia") })
	w.each("338", "338", func(f field) { w.terms(f, "a", "form", "type", "carrier", "authority", "rdacarrier") })
	w.each("856", "856", func(f field) { w.terms(f, "q", "internetMediaType") })
	w.each("300", "300", func(f field) {
		if !f.HasScripts() {
			w.extent(f)
		}
	})
	w.End()
	w.each("300", "300", func(f field) {
		if f.HasScripts() {
			w.start(f, "physicalDescription")
			w.extent(f)
			w.End()
		}
	})
}

func (w *writer) extent(f field) {
	w.Text("extent", crosswalk.Trim(f.Text("3abcefg")))
}

var noteTypes = inverse(noteTags)

func (w *writer) note(f field) {
	private := f.Is("541", "542", "561", "583") && f.Ind1 == '0'
	if private || !f.Is("5XX", "362") {
		return
	}
	name, kind := "note", noteTypes[f.Tag]
	switch f.Tag {
	case "505":
		name = "tableOfContents"
	case "520":
		name = "abstract"
	case "521":
		name = "targetAudience"
	case "506":
		name, kind = "accessCondition", "restriction on access"
	case "540":
		name, kind = "accessCondition", "use and reproduction"
	case "583":
		f.Field = f.Without("x") // not for the public
	}
	w.text(f, name, crosswalk.Sentence(marc.Spec{}.Text(f.Field)), "type", kind, "displayLabel", crosswalk.Trim(f.Get("3")))
}

// Types of identifier, by the tag or by the tag and first indicator.
var identifierTypes = map[string]string{
	"010": "lccn", "020": "isbn", "022": "issn", "035": "local", "037": "stock number",
	"0240": "isrc", "0241": "upc", "0242": "ismn", "0243": "ean", "0244": "sici", "0248": "local",
	"0280": "issue number", "0281": "matrix number", "0282": "music plate", "0283": "music publisher", "0284": "videorecording identifier",
}

func (w *writer) identifier(f field) {
	kind := cmp.Or(identifierTypes[f.Tag], identifierTypes[f.Tag+string(f.Ind1)], when(f.Tag == "024", crosswalk.Trim(f.Get("2"))))
	if kind == "" {
		return
	}
	for _, s := range f.Subfields {
		if !s.In("az") && (f.Tag != "022" || s.Code != "y") {
			continue
		}
		kind, number := kind, crosswalk.Line(s.Value)
		if f.Is("020", "022") {
			number = crosswalk.StandardNumber(number)
		} else if strings.HasPrefix(number, "(OCoLC)") {
			if oclc, ok := identifier.ParseOCLC(number); ok {
				kind, number = "oclc", oclc
			}
		}
		w.Text("identifier", number, "type", kind, "invalid", when(s.Code != "a", "yes"))
	}
}
