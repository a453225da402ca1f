package mods

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// linkTags gives the linking field for each type of related item other than 787's.
var linkTags = map[string]string{
	"host": "773", "constituent": "774", "otherVersion": "775", "otherFormat": "776",
	"preceding": "780", "succeeding": "785", "original": "786",
}

// relatedItems returns a field for each related item, and for each host of a host.
func relatedItems(item element) []marc.Field {
	fields := series(item)
	for _, related := range item.All("relatedItem") {
		if related.Attr("type") != "series" {
			fields = append(fields, link(item, related))
		}
	}
	for hosts := relatedAs(item, "host"); len(hosts) > 0; {
		item, hosts = hosts[0], relatedAs(hosts[0], "host")
		for _, host := range hosts {
			fields = append(fields, link(item, host))
		}
	}
	return fields
}

func series(item element) []marc.Field {
	var fields []marc.Field
	for _, s := range relatedAs(item, "series") {
		f, _ := title("a", s.First("titleInfo"))
		fields = append(fields, marc.Data("490", '0', blank, marc.Sub("a", f.Text("abp")), marc.Sub("v", f.Text("n"))))
	}
	return fields
}

func link(item, related element) marc.Field {
	f := marc.Data(cmp.Or(linkTags[related.Attr("type")], "787"), '0', blank)
	if f.Is("780", "785") {
		f.Ind2 = '0'
	}
	name, _ := title("a", related.First("titleInfo"))
	f.Add("a", heading("7", related.First("name")).Text("abcd"))
	f.Add("t", strings.Join(slices.Collect(name.Values("abnp")), ". "))
	f.Add("b", related.Get("originInfo/edition"))
	if origin := publication(related.First("originInfo")); len(origin.Subfields) > 0 {
		f.Add("d", joinSome(", ", joinSome(" : ", joinSome(" ; ", slices.Collect(origin.Values("a"))...),
			joinSome(" : ", slices.Collect(origin.Values("b"))...)), origin.Get("c")))
	}
	f.Add("h", related.Get("physicalDescription/extent"))
	for _, s := range series(related) {
		f.Add("k", s.Text("av"))
	}
	if f.Tag == "773" {
		f.Add("g", cmp.Or(pages(related), pages(item)))
	}
	for _, number := range identifiers(related) {
		switch value := number.Get("a"); {
		case value == "":
		case number.Tag == "010":
			f.Add("w", "(DLC)"+value)
		default:
			f.Add(cmp.Or(map[string]string{"020": "z", "022": "x", "035": "w"}[number.Tag], "o"), value)
		}
	}
	f.Add("o", related.Attr("href"))
	return f
}

// pages says where a part stands in its host.
func pages(item element) string {
	var parts []string
	for _, detail := range item.All("part/detail") {
		parts = append(parts, joinSome(" ", cmp.Or(detail.Get("caption"), detail.Attr("type")), detail.Get("number")))
	}
	for _, extent := range item.All("part/extent") {
		if span := cmp.Or(joinSome("-", extent.Get("start"), extent.Get("end")), extent.Get("list")); span != "" {
			parts = append(parts, joinSome(" ", extent.Attr("unit"), span))
		}
	}
	return joinSome(", ", parts...)
}

func joinSome(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), separator)
}
