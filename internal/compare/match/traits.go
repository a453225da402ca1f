package match

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// Traits are what matching needs of a record, worked out once.
type Traits struct {
	// titles holds the title in each script, and variants the added titles.
	titles         []title
	variants       [][]string
	work, keyTitle work
	// volumes says which volume it is of, where the title does not.
	volumes []int

	// names has the main entry first, if there is one.
	names        []name
	hasMainEntry bool
	statement    phrase
	// people are the words of all its names and of its statement of responsibility.
	people []string

	dates              dates
	places, publishers []phrase
	// firms are the words of all who published, made or sold it.
	firms                  []string
	namesPrinter, isThesis bool
	edition                edition
	extent                 extent
	series                 []numbered
	languages              []string
	isTranslation          bool
	catalogedIn            string

	kind                         string
	carrier                      marc21.Carrier
	format                       format
	sheet                        sheet
	isSerial, isSpoken, isRemote bool

	// standsForHost means that it is a part, such as one play, with the imprint of its book.
	isComponent, standsForHost bool
	host                       title
	firstPage                  int
	links                      []link

	numbers                        []identifier.ID
	isbns, otherISBNs, issns, dois []string
	documents                      []document
	products                       []product
	// origin is who first made the record, and on what day.
	origin string

	isRequest bool
}

// TraitsOf reads a record. named are identifiers that its source gave beside it.
func TraitsOf(r *marc.Record, named ...identifier.ID) *Traits {
	tr := keyTraitsOf(r, named)
	tr.format, tr.sheet, tr.languages = formatOf(r), sheetOf(r), languagesOf(r)
	tr.kind, tr.isSpoken, tr.catalogedIn = kindOf(r, tr.format), r.LeaderAt(6, 6) == "i", strings.Clone(r.First("040").Get("b"))
	tr.isComponent = strings.ContainsAny(r.LeaderAt(7, 7), "ab") || r.LeaderAt(7, 7) == "d" && r.Has("773")
	tr.isRemote = r.Has("856") || strings.HasPrefix(r.First("007").Value, "cr") || strings.Contains(r.First("300").Get("a"), "nline")
	tr.isTranslation = r.First("041").Get("h") != "" || r.First("130", "240").Get("l") != ""
	tr.edition, tr.volumes = editionOf(r)
	for _, l := range r.Linked() {
		tr.add(l.Field)
		for _, script := range l.Scripts {
			if script.Tag = l.Field.Tag; script.Is("245", "246", "100", "110", "111", "700", "710", "711") {
				tr.add(script)
			}
		}
	}
	tr.addImprint(r)
	tr.addVolumeOfISBN(r)
	return tr
}

// keyTraitsOf reads what keys are made of, except titles, names and series: see [SketchOf].
func keyTraitsOf(r *marc.Record, named []identifier.ID) *Traits {
	tr := &Traits{carrier: marc21.CarrierOf(r), dates: datesOf(r), extent: extentOf(r.First("300")), isSerial: strings.ContainsAny(r.LeaderAt(7, 7), "si")}
	tr.standsForHost = marc21.IsComponent(r) && r.Has("260", "264")
	if agency, day := r.First("040").Get("a"), r.FixedAt(0, 5); agency != "" && day != "" {
		tr.origin = agency + day
	}
	for i := range r.Fields {
		switch f := &r.Fields[i]; f.Tag {
		case "020":
			tr.addCancelledISBNs(*f)
		case "086", "088", "027":
			tr.addDocuments(*f)
		case "024", "028":
			tr.addProductNumber(*f)
		case "773":
			if tr.host.text == "" {
				name, _, _ := strings.Cut(f.Get("t"), " / ")
				tr.host, tr.firstPage = titleOf(marc.Plain("245", name)), firstPageOf(*f)
			}
		}
	}
	for _, id := range append(identifier.All(r), named...) {
		tr.addIdentifier(id)
	}
	return tr
}

// AsRequest returns the traits of what a person has asked for, which says less than a
// record would: a title and a year are enough, and no part need be named.
func (tr *Traits) AsRequest() *Traits {
	request := *tr
	request.isRequest = true
	return &request
}

func (tr *Traits) add(f marc.Field) {
	switch f.Tag {
	case "245":
		tr.titles = append(tr.titles, titleOf(f))
		terms := namingTerms(f.Get("c"))
		tr.statement = phrase{append(tr.statement.terms, terms...), cmp.Or(tr.statement.text, shown(f.Get("c")))}
		tr.people = append(tr.people, terms...)
	case "246", "740":
		tr.variants = append(tr.variants, titleOf(f).whole)
	case "130", "240":
		tr.work = workOf(f)
	case "222":
		tr.keyTitle = workOf(f)
	case "100", "110", "111", "700", "710", "711":
		tr.addName(f)
	case "440", "490", "800", "810", "811", "830":
		if series := seriesOf(f); len(series.within) > 0 {
			tr.series = append(tr.series, series)
		}
	}
	if f.Is("76X", "77X", "78X") {
		tr.links = append(tr.links, linkOf(f))
	}
}

func (tr *Traits) addName(f marc.Field) {
	n := nameOf(f)
	switch {
	case len(n.Terms) == 0:
		return
	case f.Is("1XX") && !tr.hasMainEntry:
		tr.names, tr.hasMainEntry = slices.Insert(tr.names, 0, n), true
	default:
		tr.names = append(tr.names, n)
	}
	tr.people = append(tr.people, namingTerms(f.Text("ab"))...)
}

// compareOrigins finds two records that one agency entered on one day, which most often are copies of one.
func compareOrigins(a, b *Traits) observation {
	if a.origin != "" && a.origin == b.origin {
		return observation{feature: originSame}
	}
	return observation{}
}

// family returns the first words of the title.
func (tr *Traits) family() string {
	if len(tr.titles) == 0 {
		return ""
	}
	terms := tr.titles[0].whole
	return strings.Join(terms[:min(2, len(terms))], " ")
}
