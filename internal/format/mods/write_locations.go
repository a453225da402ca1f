package mods

import (
	"cmp"

	"github.com/marcgrid/marcgrid/internal/format/crosswalk"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func (w *writer) location(f field) {
	switch f.Tag {
	case "852":
		w.start(f, "location")
		w.holding(f)
		w.End()
	case "856":
		for address := range f.Values("u") {
			w.address(f.Field, address)
		}
	}
}

func (w *writer) holding(f field) {
	w.Text("physicalLocation", crosswalk.Line(f.Text("a")), "valueURI", crosswalk.URI(f.Field))
	w.Start("holdingSimple")
	w.Start("copyInformation")
	w.verbatim(f, "bc", "subLocation")
	w.Text("shelfLocator", crosswalk.Line(f.Text("khijlm")))
	w.verbatim(f, "u", "electronicLocator")
	w.verbatim(f, "p", "note", "displayLabel", barcodeLabel)
	w.verbatim(f, "t", "note", "displayLabel", copyLabel)
	w.verbatim(f, "z", "note")
	w.verbatim(f, "3", "enumerationAndChronology")
	w.End()
	w.End()
}

// verbatim is [writer.terms] for subfields that take no ISBD punctuation.
func (w *writer) verbatim(f field, codes, name string, attributes ...string) {
	for value := range f.Values(codes) {
		w.Text(name, crosswalk.Line(value), attributes...)
	}
}

// address writes one $u of an 856. What the schema would not take for a URL is kept as text.
func (w *writer) address(f marc.Field, address string) {
	w.Start("location")
	if url := crosswalk.URL(address); url != "" {
		w.Text("url", url, "displayLabel", crosswalk.Line(cmp.Or(f.Get("3"), f.Get("y"))), "note", crosswalk.Line(f.Text("z")))
	} else {
		w.Start("holdingSimple")
		w.Start("copyInformation")
		w.Text("electronicLocator", crosswalk.Line(address))
		w.End()
		w.End()
	}
	w.End()
}
