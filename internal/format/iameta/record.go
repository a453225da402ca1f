package iameta

import (
	"html"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

const blank = marc.Blank

var (
	// The Archive files the physical description among its other descriptions.
	extent = lazy.Regexp(`^[\[\divxlc].*; \d+(?: x \d+)? ?cm\.?$`)
	markup = lazy.Regexp(`(?i)</?(?:a|b|br|div|em|font|i|li|p|span|strong|u|ul)(?:\s[^<>]*)?/?>`)
)

// Record maps the metadata to MARC. The record describes the book that was
// scanned, as the metadata does, and links to the scan as a version of it.
// Field 035 holds all of [Metadata.Identifiers].
func (m Metadata) Record() *marc.Record {
	r := &marc.Record{Leader: m.leader()}
	r.Add(marc.Control("008", m.fixedData()))
	r.Add(m.numbers()...)
	names := m.names()
	if len(m["creator"]) > 0 {
		names[0].Tag = "100"
		r.Add(names[0])
		names = names[1:]
	}
	r.Add(m.title(r.Has("100")), m.imprint())
	r.Add(m.descriptions()...)
	for _, subjects := range m["subject"] {
		for subject := range strings.SplitSeq(subjects, ";") {
			r.Add(marc.Plain("653", strings.TrimSpace(subject)))
		}
	}
	r.Add(names...)
	if item := m.first("identifier"); item != "" {
		r.Add(marc.Data("856", '4', '1', marc.Sub("3", m.first("volume")), marc.Sub("u", identifier.ArchiveAddress(item))))
	}
	r.Tidy()
	return r
}

func (m Metadata) numbers() []marc.Field {
	fields := []marc.Field{marc.Plain("010", m.first("lccn"))}
	for _, isbn := range m["isbn"] {
		fields = append(fields, marc.Plain("020", strings.ReplaceAll(isbn, "-", "")))
	}
	for _, id := range m.Identifiers() {
		fields = append(fields, marc.Plain("035", id.ControlNumber()))
	}
	return fields
}

// names returns an added entry for each name. The Archive does not tell bodies
// from persons; most are persons.
func (m Metadata) names() []marc.Field {
	var fields []marc.Field
	for _, name := range slices.Concat(m["creator"], m["associated-names"]) {
		f := marc21.PersonalName("700", name)
		if !slices.ContainsFunc(fields, f.Equal) {
			fields = append(fields, f)
		}
	}
	return fields
}

func (m Metadata) title(hasAuthor bool) marc.Field {
	addedEntry := '0'
	if hasAuthor {
		addedEntry = '1'
	}
	title, responsibility := divide(m.first("title"), "/")
	title, remainder := divide(title, ":")
	return marc.Data("245", addedEntry, '0', marc.Sub("a", title), marc.Sub("b", remainder), marc.Sub("c", responsibility))
}

func (m Metadata) imprint() marc.Field {
	place, publisher := divide(m.first("publisher"), ":")
	if publisher == "" {
		place, publisher = "", place
	}
	return marc.Data("260", blank, blank, marc.Sub("a", place), marc.Sub("b", publisher), marc.Sub("c", m.first("date", "year")))
}

// divide cuts text after an ISBD mark, which stays with the first part.
func divide(text, mark string) (before, after string) {
	before, after, found := strings.Cut(text, " "+mark+" ")
	if found {
		before += " " + mark
	}
	return before, after
}

func (m Metadata) descriptions() []marc.Field {
	var fields []marc.Field
	for _, text := range m["description"] {
		if extent().MatchString(text) {
			pages, size := divide(text, ";")
			pages, details := divide(pages, ":")
			fields = append(fields, marc.Data("300", blank, blank, marc.Sub("a", pages), marc.Sub("b", details), marc.Sub("c", size)))
			continue
		}
		fields = append(fields, marc.Plain("500", subfieldText(html.UnescapeString(markup().ReplaceAllString(text, " ")))))
	}
	// A language that 008 does not give stays in sight as a note.
	for i, language := range m["language"] {
		if i > 0 || marc21.LanguageCode(language) == "" {
			fields = append(fields, marc.Plain("546", language))
		}
	}
	return fields
}
