package mods

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc21"
)

// names makes the primary name, or else the first creator, the main entry. The
// names of the book that holds a part are added entries.
func names(mods, book element) []marc.Field {
	all := mods.All("name")
	main := slices.IndexFunc(all, func(name element) bool { return name.Attr("usage") == "primary" })
	if main < 0 {
		main = slices.IndexFunc(all, func(name element) bool {
			return slices.ContainsFunc(name.Texts("role/roleTerm"), func(role string) bool {
				return slices.Contains([]string{"creator", "author", "cre", "aut"}, strings.ToLower(role))
			})
		})
	}
	if book != mods {
		all = append(all, book.All("name")...)
	}
	var fields []marc.Field
	for i, name := range all {
		f := heading("7", name)
		if i == main {
			f = heading("1", name)
		}
		repeats := func(g marc.Field) bool { return g.Text("abcd") == f.Text("abcd") }
		if i < len(mods.All("name")) || !slices.ContainsFunc(fields, repeats) {
			fields = append(fields, f)
		}
	}
	return fields
}

// heading maps a name to a field of a block: 1 for 100, 110 and 111, and so on.
func heading(block string, name element) marc.Field {
	parts := map[string][]string{}
	for _, part := range name.All("namePart") {
		if text := part.Text(); text != "" {
			parts[part.Attr("type")] = append(parts[part.Attr("type")], text)
		}
	}
	plain := parts[""]
	if inverted := slices.Concat(parts["family"], parts["given"]); len(inverted) > 0 {
		plain = append([]string{strings.Join(inverted, ", ")}, plain...)
	}
	if len(plain) == 0 {
		plain = []string{name.Get("displayForm")}
	}
	f, roleCode := marc.Data(block+"00", marc21.NameOrder(plain[0]), blank), "e"
	switch name.Attr("type") {
	case "corporate":
		f.Tag, f.Ind1 = block+"10", '2'
		f.Add("a", plain[0])
		f.Add("b", plain[1:]...)
	case "conference":
		f.Tag, f.Ind1, roleCode = block+"11", '2', "j"
		f.Add("a", plain[0])
		f.Add("e", plain[1:]...)
	case "family":
		f.Ind1 = '3'
		fallthrough
	default:
		f.Add("a", plain[0])
		f.Add("q", plain[1:]...)
	}
	f.Add("c", parts["termsOfAddress"]...)
	f.Add("d", parts["date"]...)
	if len(f.Subfields) == 0 {
		return f
	}
	for _, role := range name.All("role/roleTerm") {
		if role.Attr("type") == "code" {
			f.Add("4", role.Text())
		} else if role.Text() != "creator" { // which only marks the main entry
			f.Add(roleCode, role.Text())
		}
	}
	f.Add("u", name.Get("affiliation"))
	f.Add("0", name.Attr("valueURI"))
	return f
}

// titles makes the first title without a type the title proper; failing that,
// the first of all.
func titles(mods element, hasMainEntry bool) []marc.Field {
	all := slices.DeleteFunc(mods.All("titleInfo"), func(e element) bool { return e.Text() == "" })
	proper := max(0, slices.IndexFunc(all, func(e element) bool { return e.Attr("type") == "" }))
	var fields []marc.Field
	hasUniform := false
	for i, info := range all {
		f, nonfiling := title("a", info)
		switch kind := info.Attr("type"); {
		case i == proper:
			f.Tag, f.Ind1, f.Ind2 = "245", '0', nonfiling
			if hasMainEntry {
				f.Ind1 = '1'
			}
			f.Add("c", responsibility(mods))
		case kind == "uniform" && hasUniform:
			f.Tag, f.Ind1 = "730", nonfiling
		case kind == "uniform" && hasMainEntry:
			f.Tag, f.Ind1, f.Ind2, hasUniform = "240", '1', nonfiling, true
		case kind == "uniform":
			f.Tag, f.Ind1, hasUniform = "130", nonfiling, true
		case kind == "abbreviated":
			f.Tag, f.Ind1 = "210", '1'
		case kind == "translated":
			f.Tag, f.Ind1, f.Ind2 = "242", '1', nonfiling
		default:
			f.Tag, f.Ind1 = "246", '3'
		}
		fields = append(fields, f)
	}
	return fields
}

// title returns the subfields of a titleInfo, and its count of nonfiling characters.
func title(code string, info element) (marc.Field, rune) {
	article := info.Get("nonSort")
	if article != "" && !strings.ContainsAny(article[len(article)-1:], `'-["`) && !strings.HasSuffix(article, "’") {
		article += " "
	}
	f := marc.Data("", blank, blank, marc.Sub(code, article+info.Get("title")), marc.Sub("b", info.Get("subTitle")))
	f.Add("n", info.Texts("partNumber")...)
	f.Add("p", info.Texts("partName")...)
	return f, '0' + rune(min(9, utf8.RuneCountInString(article)))
}

func responsibility(mods element) string {
	for _, note := range mods.All("note") {
		if note.Attr("type") == responsibilityNote {
			return note.Text()
		}
	}
	return ""
}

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
		fields = append(fields, subject(s), marc.Plain("255", s.Get("cartographics/scale")))
		for _, place := range s.All("hierarchicalGeographic") {
			fields = append(fields, marc.Data("752", blank, blank, marc.Sub("a", place.Get("country")),
				marc.Sub("b", cmp.Or(place.Get("state"), place.Get("province"))), marc.Sub("c", place.Get("county")), marc.Sub("d", place.Get("city"))))
		}
	}
	for _, genre := range item.All("genre") {
		fields = append(fields, inThesaurus(marc.Plain("655", genre.Text()), genre))
	}
	for _, class := range item.All("classification") {
		fields = append(fields, classification(class))
	}
	return fields
}

func subject(s element) marc.Field {
	var f marc.Field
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
