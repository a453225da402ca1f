package mods

import (
	"cmp"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// thesauri gives the second indicator of a subject for each authority that has one.
var thesauri = map[string]rune{"lcsh": '0', "lcshac": '1', "mesh": '2', "nal": '3', "": '4', "csh": '5', "rvm": '6'}

// subjectParts gives the tag of a subject that starts with an element, and its code as a subdivision.
var subjectParts = map[string]struct{ tag, code string }{
	"topic": {"650", "x"}, "geographic": {"651", "z"}, "temporal": {"648", "y"}, "genre": {"655", "v"}, "occupation": {"656", "x"},
}

func subjects(item element) []marc.Field {
	fields := []marc.Field{marc.Data("043", blank, blank)}
	fields[0].Add("a", item.Texts("subject/geographicCode")...)
	for _, s := range item.All("subject") {
		fields = append(fields, inScript(subject(s), s), marc.Plain("255", s.Get("cartographics/scale")))
		for _, place := range s.All("hierarchicalGeographic") {
			fields = append(fields, marc.Data("752", blank, blank, marc.Sub("a", place.Get("country")),
				marc.Sub("b", cmp.Or(place.Get("state"), place.Get("province"))), marc.Sub("c", place.Get("county")), marc.Sub("d", place.Get("city"))))
		}
	}
	for _, genre := range item.All("genre") {
		f := rdaType(genre)
		if f.Tag == "" {
			f = inScript(inThesaurus(marc.Plain("655", genre.Text()), genre), genre)
		}
		fields = append(fields, f)
	}
	for _, class := range item.All("classification") {
		fields = append(fields, classification(class))
	}
	return fields
}

func subject(s element) marc.Field {
	var f marc.Field
	if s.Attr("displayLabel") == keywords {
		f = marc.Data("653", blank, blank)
		for _, term := range s.Children() {
			f.Add("a", term.Text())
		}
		return f
	}
	for _, part := range s.Children() {
		kind, known := subjectParts[part.Name()]
		switch {
		case part.Name() == "name" && f.Tag == "":
			f = heading("6", part)
		case part.Name() == "titleInfo" && f.Tag == "":
			var nonfiling rune
			f, nonfiling = title("a", part)
			f.Tag, f.Ind1 = "630", nonfiling
		case part.Name() == "titleInfo":
			work, _ := title("t", part)
			f.Subfields = append(f.Subfields, work.Subfields...)
		case known && f.Tag == "":
			f = marc.Plain(kind.tag, part.Text())
		case known:
			f.Add(kind.code, part.Text())
		}
	}
	return inThesaurus(f, s)
}

func inThesaurus(f marc.Field, term element) marc.Field {
	if len(f.Subfields) == 0 {
		return f
	}
	authority := term.Attr("authority")
	if f.Ind2 = thesauri[strings.ToLower(authority)]; f.Ind2 == 0 {
		f.Ind2 = '7'
		f.Add("2", authority)
	}
	f.Add("0", term.Attr("valueURI"))
	return f
}

func classification(class element) marc.Field {
	number := marc.Sub("a", class.Text())
	switch authority := strings.ToLower(class.Attr("authority")); {
	case number.Value == "":
		return marc.Field{}
	case authority == "lcc":
		return marc.Data("050", blank, '4', number)
	case authority == "ddc":
		return marc.Data("082", '0', '4', number, marc.Sub("2", class.Attr("edition")))
	case authority == "udc":
		return marc.Data("080", blank, blank, number)
	case authority == "nlm":
		return marc.Data("060", blank, '4', number)
	case authority == "sudocs":
		return marc.Data("086", '0', blank, number)
	default:
		return marc.Data("084", blank, blank, number, marc.Sub("2", authority))
	}
}
