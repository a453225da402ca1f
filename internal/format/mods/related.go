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
		if related.Attr("type") == "series" {
			continue
		}
		f := addedWork(related)
		if f.Tag == "" {
			f = link(item, related)
		}
		fields = append(fields, inScript(f, related.First("titleInfo")))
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
		info := s.First("titleInfo")
		f := work("8", s)
		if last := len(f.Subfields) - 1; last < 0 {
			f, _ = title("a", info)
			f = marc.Data("490", '0', blank, marc.Sub("a", f.Text("abp")), marc.Sub("v", f.Text("n")))
		} else if f.Subfields[last].Code == "n" {
			f.Subfields[last].Code = "v"
		}
		if f.Tag == "830" {
			f.Ind1, f.Ind2 = blank, f.Ind1
		}
		f.Add("x", identifierOf(s, "issn"))
		f.Add("0", info.Attr("valueURI"))
		fields = append(fields, inScript(f, info))
	}
	return fields
}

func identifierOf(item element, kind string) string {
	for _, id := range item.All("identifier") {
		if id.Attr("type") == kind {
			return id.Text()
		}
	}
	return ""
}

// work returns the heading, in a block of tags, of a related item that has one:
// a name of a known type with a title, or a uniform title.
func work(block string, related element) marc.Field {
	name, info := related.First("name"), related.First("titleInfo")
	if name.Attr("type") != "" && info.Exists() {
		f := heading(block, name)
		named, _ := title("t", info)
		f.Subfields = append(f.Subfields, named.Subfields...)
		return f
	}
	if info.Attr("type") != "uniform" {
		return marc.Field{}
	}
	f, nonfiling := title("a", info)
	f.Tag, f.Ind1 = block+"30", nonfiling
	return f
}

// addedWork returns an added entry for a contained or related work. It returns
// the zero field for a publication, which takes a linking entry.
func addedWork(related element) marc.Field {
	relation, info := related.Attr("type"), related.First("titleInfo")
	if relation != "" && relation != "constituent" || related.First("originInfo").Exists() || related.First("identifier").Exists() {
		return marc.Field{}
	}
	f := work("7", related)
	if f.Tag == "" && info.Attr("type") == "alternative" {
		f, _ = title("a", info)
		f.Tag, f.Ind1 = "740", '0'
	}
	if relation == "constituent" {
		f.Ind2 = '2'
	}
	f.Add("0", info.Attr("valueURI"))
	return f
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
		f.Add("k", s.Text("atv"))
	}
	f.Add("g", cmp.Or(pages(related), when(f.Tag == "773", pages(item))))
	for _, number := range identifiers(related) {
		switch value := number.Get("a"); {
		case value == "":
		case number.Tag == "010":
			f.Add("w", "(DLC)"+value)
		default:
			f.Add(cmp.Or(map[string]string{"020": "z", "022": "x", "035": "w"}[number.Tag], "o"), value)
		}
	}
	f.Add("n", related.Texts("note")...)
	f.Add("o", related.Attr("href"))
	return f
}

// pages says where a part stands in its host.
func pages(item element) string {
	parts := item.Texts("part/text")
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
