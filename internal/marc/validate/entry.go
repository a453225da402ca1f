package validate

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// required reports the fields that no record may lack. 001, 003 and 005 are
// not among them, as a draft gets those when it is exported.
func (c *checker) required() {
	absent := func(tag string) field { return field{Field: marc.Field{Tag: tag}, index: -1} }
	if !c.record.Has("008") {
		c.report(Warning, "field-missing", absent("008"), "The record has no 008, so its date, place and language are not coded.")
	}
	if !c.record.Has("245") {
		c.report(Error, "field-missing", absent("245"), "The record has no title. Add a 245.")
	}
}

// entries checks the fields that depend on others: main entry, title, imprint and series.
func (c *checker) entries(f field) {
	switch f.Tag {
	case "100", "110", "111", "130":
		if first := mainEntry(c.record); first != f.Tag {
			c.report(Error, "main-entry", f, "A record may have only one main entry, and this has a %s already. Move one of them to 7XX.", first)
		}
	case "240":
		c.uniformTitle(f)
	case "245":
		c.title(f)
	case "260":
		if slices.ContainsFunc(c.record.Fields, func(other marc.Field) bool {
			return other.Tag == "264" && other.Ind2 == '1' && other.Ind1 == f.Ind1
		}) {
			c.report(Warning, "imprint", f, "Publication is stated both in 260 and in 264. Keep one of them.")
		}
	case "490":
		if f.Ind1 == '1' && !c.record.Has("800", "810", "811", "830") {
			c.report(Warning, "series", f, "490 says that the series is traced, but there is no 800, 810, 811 or 830. Add one, or set the first indicator to 0.")
		}
	}
}

// mainEntry returns the tag of the first main entry, or "".
func mainEntry(r *marc.Record) string {
	return r.First("100", "110", "111", "130").Tag
}

func (c *checker) uniformTitle(f field) {
	switch {
	case c.record.Has("130"):
		c.report(Error, "uniform-title", f, "A record may not have both 130 and 240. Keep the 240 only if a name is the main entry.")
	case mainEntry(c.record) == "":
		c.report(Warning, "uniform-title", f, "240 needs a 100, 110 or 111. Without one the uniform title goes in 130.")
	}
}

func (c *checker) title(f field) {
	// Archives give a form, such as "Papers", where there is no title.
	if f.Get("a") == "" && f.Get("k") == "" {
		c.report(Error, "title", f, "245 has no title proper in $a.")
	}
	if marc21.IsInCapitals(f.Text("ab")) {
		c.report(Warning, "title-capitals", f, "The title is all in capitals, as in an order record. Transcribe it from the item.")
	}
	switch entry := mainEntry(c.record); {
	case f.Ind1 == '1' && entry == "":
		c.report(Warning, "title-entry", f, "Without a 1XX the title is the main entry, so the first indicator of 245 should be 0.")
		f.Ind1 = '0'
		c.offer(settingTo(f.Ind1), f)
	case f.Ind1 == '0' && entry != "":
		c.report(Warning, "title-entry", f, "The first indicator of 245 is 0, so the title gets no entry. Beside a %s it is usually 1.", entry)
		f.Ind1 = '1'
		c.suggest(settingTo(f.Ind1), f)
	}
}
