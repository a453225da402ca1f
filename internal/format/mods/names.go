package mods

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// names makes the primary name, or else the first creator, the main entry. The
// names of the book that holds a part are added entries.
func names(mods, book element) []marc.Field {
	all := mods.All("name")
	main := slices.IndexFunc(all, func(name element) bool { return name.Attr("usage") == "primary" })
	// A record that was made from MARC marks its main entry, if it has one.
	if main < 0 && mods.Get("recordInfo/recordOrigin") != recordOrigin {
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
			fields = append(fields, inScript(f, name))
		}
	}
	return fields
}

// fullerForm finds $q in a name such as "Eliot, T. S. (Thomas Stearns)".
var fullerForm = lazy.Regexp(`^([^()]+, [^()]+) (\([^()]+\))$`)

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
		if m := fullerForm().FindStringSubmatch(plain[0]); m != nil && len(plain) == 1 {
			plain = m[1:]
		}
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
	var things []string
	for _, id := range name.All("nameIdentifier") {
		if id.Attr("type") == realWorldObject {
			things = append(things, id.Text())
		}
	}
	if uri := name.Attr("valueURI"); !slices.Contains(things, uri) {
		f.Add("0", uri)
	}
	f.Add("1", things...)
	return f
}
