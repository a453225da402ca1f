package mods

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

const responsibilityNote = "statement of responsibility"

// noteTags gives the tag of each type of note that has one other than 500.
var noteTags = map[string]string{
	"date/sequential designation": "362", "thesis": "502", "bibliography": "504", "restriction": "506", "creation/production credits": "508",
	"citation/reference": "510", "performers": "511", "numbering": "515", "venue": "518", "preferred citation": "524",
	"additional physical form": "530", "reproduction": "533", "original version": "534", "original location": "535",
	"funding": "536", "system details": "538", "acquisition": "541", "biographical/historical": "545", "language": "546",
	"ownership": "561", "version identification": "562", "publications": "581", "action": "583", "exhibitions": "585",
}

// eventTypes stand in the order of the second indicator of 264.
var eventTypes = []string{"production", "publication", "distribution", "manufacture", "copyright"}

// imprint returns the edition, publication and physical description.
func imprint(book element) []marc.Field {
	fields := []marc.Field{marc.Plain("310", book.Get("originInfo/frequency"))}
	for _, origin := range book.All("originInfo") {
		f := publication(origin)
		if function := slices.Index(eventTypes, origin.Attr("eventType")); function >= 0 {
			f.Tag, f.Ind2 = "264", '0'+rune(function)
		}
		fields = append(fields, inScript(f, origin))
		for _, text := range origin.Texts("edition") {
			edition := marc.Plain("250", text)
			if len(f.Subfields) == 0 || isAlternate(origin) {
				edition = inScript(edition, origin)
			}
			fields = append(fields, edition)
		}
	}
	for _, form := range book.All("physicalDescription/form") {
		fields = append(fields, rdaType(form))
	}
	for _, physical := range book.All("physicalDescription") {
		for _, extent := range physical.Texts("extent") {
			fields = append(fields, inScript(marc.Plain("300", extent), physical))
		}
	}
	for _, note := range book.Texts("physicalDescription/note") {
		fields = append(fields, marc.Plain("500", note))
	}
	return fields
}

// rdaTags gives the field for each of RDA's lists of content, media and carrier types.
var rdaTags = map[string]string{"rdacontent": "336", "rdamedia": "337", "rdacarrier": "338"}

// rdaType returns the zero field for a term of another list.
func rdaType(term element) marc.Field {
	list := term.Attr("authority")
	if rdaTags[list] == "" || term.Text() == "" {
		return marc.Field{}
	}
	return marc.Data(rdaTags[list], blank, blank, marc.Sub("a", term.Text()), marc.Sub("2", list))
}

func publication(origin element) marc.Field {
	f := marc.Data("260", blank, blank)
	for _, place := range origin.All("place/placeTerm") {
		// Some records repeat the country's code as its name.
		if _, isCode := marc21.Countries().Find(place.Text()); place.Attr("type") != "code" && !isCode {
			f.Add("a", place.Text())
		}
	}
	f.Add("b", origin.Texts("publisher")...)
	f.Add("b", origin.Texts("agent/namePart")...)
	// A coded date repeats the one that is written out, if there is one.
	var written, coded []string
	for _, date := range origin.All("dateIssued") {
		if date.Attr("encoding") == "" && date.Attr("point") == "" {
			written = append(written, date.Text())
		} else {
			coded = append(coded, date.Text())
		}
	}
	f.Add("c", cmp.Or(strings.Join(written, ", "), strings.Join(coded, "-"), origin.Get("copyrightDate"), origin.Get("dateCreated"), origin.Get("dateOther")))
	return f
}

func notes(mods element) []marc.Field {
	var fields []marc.Field
	for _, e := range mods.Children() {
		f := marc.Plain("", e.Text())
		switch kind := e.Attr("type"); e.Name() {
		case "abstract":
			f.Tag = "520"
		case "tableOfContents":
			f.Tag, f.Ind1 = "505", '0'
		case "targetAudience":
			f.Tag = "521"
		case "accessCondition":
			if f.Tag = "540"; strings.HasPrefix(strings.ToLower(kind), "restriction") {
				f.Tag = "506"
			}
		case "note":
			if kind != responsibilityNote {
				f.Tag = cmp.Or(noteTags[kind], "500")
			}
		}
		if f.Tag != "" {
			fields = append(fields, inScript(f, e))
		}
	}
	return fields
}

// identifierKinds gives the kind of each type of identifier that has one.
var identifierKinds = map[string]identifier.Kind{
	"oclc": identifier.OCLC, "oca": identifier.Archive, "isbn": identifier.ISBN, "issn": identifier.ISSN, "lccn": identifier.LCCN,
}

func identifiers(item element) []marc.Field {
	var fields []marc.Field
	for _, e := range item.All("identifier") {
		kind, text := strings.ToLower(e.Attr("type")), e.Text()
		if text == "" || text == "none" {
			continue
		}
		f := identifierKinds[kind].Field(text)
		switch {
		case f.Tag != "":
		case kind == "local" && strings.HasPrefix(text, "("): // with its agency's code
			f = marc.Plain("035", text)
		case kind == "stock number":
			f = marc.Plain("037", text)
		case kind == "" || kind == "local":
			f = marc.Data("024", '8', blank, marc.Sub("a", text))
		default:
			f = marc.Data("024", '7', blank, marc.Sub("a", text), marc.Sub("2", kind))
		}
		if e.Attr("invalid") == "yes" {
			f.Subfields[0].Code = "z"
		}
		fields = append(fields, f)
	}
	return fields
}
