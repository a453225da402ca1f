package mods

import (
	"cmp"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// locations returns an 852 for each copy, or for a location that lists none, and an 856 for each URL.
func locations(item element) []marc.Field {
	var fields []marc.Field
	for _, location := range item.All("location") {
		copies := location.All("holdingSimple/copyInformation")
		if len(copies) == 0 {
			copies = []element{{}}
		}
		for _, held := range copies {
			fields = append(fields, inScript(holding(location, held), location))
		}
		for _, link := range location.All("url") {
			if link.Text() != "" {
				fields = append(fields, marc.Data("856", '4', blank,
					marc.Sub("3", link.Attr("displayLabel")), marc.Sub("u", link.Text()), marc.Sub("z", link.Attr("note"))))
			}
		}
	}
	return fields
}

// copyNotes gives the subfield for each label of a note that is not a public note.
var copyNotes = map[string]string{barcodeLabel: "p", copyLabel: "t"}

func holding(location, held element) marc.Field {
	f := marc.Data("852", blank, blank, marc.Sub("3", held.Get("enumerationAndChronology")), marc.Sub("a", location.Get("physicalLocation")))
	code := "b"
	for _, place := range held.Texts("subLocation") {
		f.Add(code, place)
		code = "c"
	}
	f.Add("h", cmp.Or(held.Get("shelfLocator"), location.Get("shelfLocator")))
	for _, note := range held.All("note") {
		f.Add(cmp.Or(copyNotes[note.Attr("displayLabel")], "z"), note.Text())
	}
	if f.Get("p") == "" {
		f.Add("p", held.Get("itemIdentifier"))
	}
	if len(f.Subfields) == 0 { // an address is all there is
		f.Tag = "856"
	}
	f.Add("u", held.Texts("electronicLocator")...)
	f.Add("0", location.First("physicalLocation").Attr("valueURI"))
	return f
}
