package viaf

import (
	"cmp"
	"slices"

	"github.com/tidwall/gjson"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority/heading"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// An element is a part of VIAF's JSON, which is XML converted without a schema: a key has
// a prefix that changes from record to record, and a child is a list only if it repeats.
type element struct{ gjson.Result }

// all returns the descendants at a path of names.
func (e element) all(path ...string) (found []element) {
	if len(path) == 0 {
		return []element{e}
	}
	for key, children := range e.ForEach {
		if heading.LocalName(key.Str) == path[0] {
			for _, child := range children.Array() {
				found = append(found, element{child}.all(path[1:]...)...)
			}
		}
	}
	return found
}

func (e element) first(path ...string) element {
	if found := e.all(path...); len(found) > 0 {
		return found[0]
	}
	return element{}
}

// text returns a number as it was written, since ids can exceed 64 bits.
func (e element) text() string {
	switch {
	case e.IsObject():
		return e.first("content").text()
	case e.Type == gjson.Number:
		return e.Raw
	}
	return e.String()
}

func (e element) isFromLC() bool {
	return slices.ContainsFunc(e.all("sources", "s"), func(source element) bool { return source.text() == "LC" })
}

func (e element) field() marc.Field {
	indicator := func(name string) rune { return rune((e.first(name).text() + " ")[0]) }
	f := marc.Field{Tag: e.first("tag").text(), Ind1: indicator("ind1"), Ind2: indicator("ind2")}
	for _, sub := range e.all("subfield") {
		f.Add(sub.first("code").text(), sub.text())
	}
	return f
}

func clusterHeading(e element, asked authority.Kind) (authority.Heading, bool) {
	cluster := heading.Cluster{ID: e.first("viafID").text()}
	for _, form := range e.all("mainHeadings", "mainHeadingEl") {
		// The tags of a form in UNIMARC mean other things, so only its text is taken, below.
		if f := form.first("datafield").field(); f.Is("1XX") {
			cluster.Forms = append(cluster.Forms, heading.Form{Field: f, LC: form.isFromLC()})
		}
	}
	for _, form := range e.all("mainHeadings", "data") {
		cluster.Forms = append(cluster.Forms, heading.Form{Field: marc.Plain("", form.first("text").text()), LC: form.isFromLC()})
	}
	for _, variant := range e.all("x400s", "x400", "datafield") {
		cluster.Variants = append(cluster.Variants, heading.Label(variant.field()))
	}
	h, ok := cluster.Heading()
	h.Kind = cmp.Or(h.Kind, kindOf(e.first("nameType").text(), asked))
	return h, ok
}
