package recipe

import (
	"maps"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A source gives the values of a name in a condition or between braces.
type source func(*run) []string

// facts are the built-in names, for values that the field notation cannot give, or not in
// a clean form.
var facts = map[string]source{
	"title":    func(r *run) []string { return known(r.Title()) },
	"isbn":     numbers(identifier.ISBN),
	"issn":     numbers(identifier.ISSN),
	"lccn":     numbers(identifier.LCCN),
	"oclc":     numbers(identifier.OCLC),
	"agency":   func(r *run) []string { return known(r.Agency) },
	"language": func(r *run) []string { return known(r.Language) },
	"scan":     scans,
	"form_of_item": func(r *run) []string {
		at := marc21.MaterialOf(r.Leader).FormOfItem()
		return known(r.FixedAt(at, at))
	},
}

func known(value string) []string {
	if value == "" {
		return nil
	}
	return []string{value}
}

func numbers(kind identifier.Kind) source {
	return func(r *run) (values []string) {
		for _, id := range identifier.Of(r.Record) {
			if id.Kind == kind {
				values = append(values, id.Value)
			}
		}
		return values
	}
}

// scans returns the address of the record's scan, as its own 856 spells it if it can.
func scans(r *run) []string {
	item := r.Scan
	if items := numbers(identifier.Archive)(r); len(items) > 0 {
		item = identifier.ArchiveAddress(items[0])
	}
	want, ok := identifier.ParseArchive(item)
	for f := range r.All("856") {
		for address := range f.Values("u") {
			if have, _ := identifier.ParseArchive(address); ok && have == want {
				return known(address)
			}
		}
	}
	return known(item)
}

// source finds an option, a fact or a part of the record by its name.
func (p *parser) source(name string) (source, bool) {
	word := strings.ToLower(name)
	if fact, ok := facts[word]; ok {
		return fact, true
	}
	if slices.Contains(optionNames(p.options), word) {
		return func(r *run) []string { return known(r.chosen[word]) }, true
	}
	spec, err := marc.ParseSpec(name)
	return func(r *run) (values []string) {
		for f := range spec.Fields(r.Record) {
			values = append(values, valuesOf(spec, f)...)
		}
		return values
	}, err == nil
}

// valuesOf returns what a spec names in a field, without its closing
// punctuation. A single subfield code gives a value each time that it occurs.
func valuesOf(spec marc.Spec, f marc.Field) (values []string) {
	switch {
	case f.IsControl():
		return known(spec.Text(f))
	case len(spec.Codes) != 1:
		return known(marc21.Unpunctuated(spec.Text(f)))
	}
	for value := range f.Values(spec.Codes) {
		values = append(values, marc21.Unpunctuated(value))
	}
	return values
}

// names lists what can be named besides fields, for messages.
func (p *parser) names() string {
	return strings.Join(append(optionNames(p.options), slices.Sorted(maps.Keys(facts))...), ", ")
}
