package mods

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/marc"
)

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
		case i == proper, kind == "" && isAlternate(info) && inGroupOf(info, all[proper]):
			f.Tag, f.Ind1, f.Ind2 = "245", '0', nonfiling
			if hasMainEntry {
				f.Ind1 = '1'
			}
			f.Add("c", responsibility(mods, info))
		case kind == "uniform" && (hasUniform || info.Attr("otherType") == addedTitle):
			f.Tag, f.Ind1 = "730", nonfiling
		case info.Attr("otherType") == addedTitle:
			f.Tag, f.Ind1 = "740", nonfiling
		case info.Attr("otherType") == parallelTitle:
			f.Tag, f.Ind1, f.Ind2 = "246", '3', '1'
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
		if f.Is("130", "240", "730") {
			f.Add("0", info.Attr("valueURI"))
		}
		fields = append(fields, inScript(f, info))
	}
	return fields
}

// spaced returns an initial article with the space that parts it from its title, if it takes one.
func spaced(article string) string {
	if last, _ := utf8.DecodeLastRuneInString(article); article == "" || strings.ContainsRune(`'-["’ʻʼ(«“¿¡`, last) {
		return article
	}
	return article + " "
}

// title returns the subfields of a titleInfo, and its count of nonfiling characters.
func title(code string, info element) (marc.Field, rune) {
	article := spaced(info.Get("nonSort"))
	f := marc.Data("", blank, blank, marc.Sub(code, article+strings.Join(info.Texts("title"), ". ")))
	f.Add("b", strings.Join(info.Texts("subTitle"), " : "))
	for _, part := range info.Children() {
		if code := map[string]string{"partNumber": "n", "partName": "p"}[part.Name()]; code != "" {
			f.Add(code, part.Text())
		}
	}
	return f, '0' + rune(min(9, utf8.RuneCountInString(article)))
}

// responsibility returns the statement that is in the script of a title.
func responsibility(mods, info element) string {
	for _, note := range mods.All("note") {
		if note.Attr("type") == responsibilityNote && isAlternate(note) == isAlternate(info) {
			return note.Text()
		}
	}
	return ""
}
