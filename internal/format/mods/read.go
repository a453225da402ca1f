// Package mods maps between MARC and MODS, the Library of Congress's Metadata
// Object Description Schema. Reading keeps related items, and the host edition
// of a part. Writing gives version 3.7, close to the Library's own mapping.
package mods

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/xmltree"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

const blank = marc.Blank

type element = xmltree.Element

// Values of free attributes, by which the writer says what MARC knows and MODS
// has no type for.
const (
	addedTitle      = "added entry"
	parallelTitle   = "parallel"
	keywords        = "Keywords"
	realWorldObject = "real world object"
	barcodeLabel    = "Barcode"
	copyLabel       = "Copy number"
)

// recordTypes gives Leader/06 for each typeOfResource.
var recordTypes = map[string]string{
	"text": "a", "cartographic": "e", "notated music": "c", "sound recording-nonmusical": "i", "sound recording": "i",
	"sound recording-musical": "j", "still image": "k", "moving image": "g", "three dimensional object": "r",
	"software, multimedia": "m", "mixed material": "p",
}

// Record maps a mods element to MARC.
func Record(mods element) (*marc.Record, error) {
	book := publishedIn(mods)
	r := &marc.Record{Leader: leader(mods, book)}
	r.Add(recordInfo(mods)...)
	r.Add(marc.Control("008", fixedData(mods, book)))
	r.Add(identifiers(mods)...)
	r.Add(names(mods, book)...)
	r.Add(titles(mods, r.Has("1XX"))...)
	r.Add(imprint(book)...)
	r.Add(notes(mods)...)
	r.Add(subjects(mods)...)
	r.Add(relatedItems(mods)...)
	r.Add(locations(mods)...)
	if book != mods {
		r.Add(subjects(book)...)
		r.Add(series(book)...)
		r.Add(locations(book)...)
	}
	if r.Tidy(); len(r.Fields) == 1 {
		return nil, errors.New("the MODS record describes nothing")
	}
	r.Fields = withScripts(r.Fields)
	return r, nil
}

// publishedIn returns the element that has the imprint. The Perseus Catalog
// describes an ancient work, and the printed book that holds it as its host.
func publishedIn(item element) element {
	if len(item.Texts("originInfo")) > 0 {
		return item
	}
	for _, host := range relatedAs(item, "host") {
		if book := publishedIn(host); len(book.Texts("originInfo")) > 0 {
			return book
		}
	}
	return item
}

func relatedAs(item element, relation string) []element {
	return slices.DeleteFunc(item.All("relatedItem"), func(e element) bool { return e.Attr("type") != relation })
}

func leader(mods, book element) string {
	kind := mods.First("typeOfResource")
	recordType := cmp.Or(recordTypes[strings.ToLower(cmp.Or(kind.Text(), book.Get("typeOfResource")))], "a")
	if kind.Attr("manuscript") == "yes" {
		recordType = cmp.Or(map[string]string{"a": "t", "c": "d", "e": "f"}[recordType], recordType)
	}
	level := cmp.Or(map[string]string{"continuing": "s", "serial": "s", "integrating resource": "i"}[mods.Get("originInfo/issuance")], "m")
	switch {
	case kind.Attr("collection") == "yes":
		level = "c"
	case book != mods:
		level = "a"
	}
	return "00000n" + recordType + level + " a2200000uu 4500"
}

func fixedData(mods, book element) string {
	fixed := marc21.Fixed{Entered: mods.Get("recordInfo/recordCreationDate")}
	for _, date := range slices.Concat(book.All("originInfo/dateIssued"), book.All("originInfo/copyrightDate"), book.All("originInfo/dateCreated")) {
		switch {
		case date.Attr("point") == "end":
			fixed.LastDate = date.Text()
		case fixed.Date == "" || date.Attr("encoding") == "marc" && date.Name() == "dateIssued":
			fixed.Date = date.Text()
		}
	}
	for _, place := range book.All("originInfo/place/placeTerm") {
		if place.Attr("authority") == "marccountry" {
			fixed.Country = cmp.Or(fixed.Country, place.Text())
		}
	}
	fixed.Language = cmp.Or(append(languages(mods, ""), languages(book, "")...)...)
	return fixed.String()
}

// languageParts gives the objectPart for the subfields of 041 that are not about the text itself.
var languageParts = map[string]string{"b": "summary", "f": "table of contents", "g": "accompanying material", "h": "translation"}

var languageCodes = inverse(languageParts)

// languages returns the codes for one of those subfields, or with "" for the text.
func languages(item element, subfield string) []string {
	var codes []string
	for _, language := range item.All("language") {
		for _, text := range language.Texts("languageTerm") {
			code := marc21.LanguageCode(text)
			if code != "" && languageCodes[language.Attr("objectPart")] == subfield && !slices.Contains(codes, code) {
				codes = append(codes, code)
			}
		}
	}
	return codes
}

func recordInfo(mods element) []marc.Field {
	number := mods.First("recordInfo/recordIdentifier")
	fields := []marc.Field{
		marc.Control("001", number.Text()),
		marc.Control("003", number.Attr("source")),
		marc.Data("040", blank, blank, marc.Sub("a", mods.Get("recordInfo/recordContentSource")),
			marc.Sub("b", marc21.LanguageCode(mods.Get("recordInfo/languageOfCataloging/languageTerm"))),
			marc.Sub("e", mods.Get("recordInfo/descriptionStandard"))),
	}
	f := marc.Data("041", blank, blank)
	for _, code := range []string{"", "b", "f", "g", "h"} {
		f.Add(cmp.Or(code, "a"), languages(mods, code)...)
	}
	if len(f.Subfields) > 1 {
		fields = append(fields, f)
	}
	return fields
}
