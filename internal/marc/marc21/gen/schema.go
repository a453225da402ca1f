package main

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// schema is the part of an Avram schema that the tables need.
type schema struct {
	Fields map[string]field
}

type field struct {
	Label                  string
	Repeatable             bool
	Indicator1, Indicator2 *coded
	Subfields              map[string]subfield
	Positions              positions
	Types                  map[string]struct{ Positions positions }
}

type subfield struct {
	Label      string
	Repeatable bool
	Codelist   coded
}

// coded is an indicator, a position or a code list.
type coded struct {
	Label             string
	Codes             codes
	RepeatableContent bool
}

type (
	positions map[string]coded
	codes     map[string]struct{ Label string }
)

// An outline is a table in the notation that package marc21 documents.
type outline struct{ bytes.Buffer }

func (o *outline) line(depth int, words ...string) {
	fmt.Fprintln(o, strings.Repeat("\t", depth)+strings.Join(strings.Fields(strings.Join(words, " ")), " "))
}

func sortedKeys[V any](m map[string]V) []string {
	return slices.Sorted(maps.Keys(m))
}

func repeats(repeatable bool) string {
	if repeatable {
		return "R"
	}
	return "NR"
}

func (s schema) writeFields(o *outline) {
	for _, tag := range sortedKeys(s.Fields) {
		if tag == "LDR" {
			continue
		}
		f := s.Fields[tag]
		o.line(0, tag, repeats(f.Repeatable), f.Label)
		for i, indicator := range []*coded{f.Indicator1, f.Indicator2} {
			if indicator != nil {
				o.line(1, fmt.Sprint("ind", i+1), indicator.Label)
				indicator.Codes.write(o, 2)
			}
		}
		for _, code := range sortedKeys(f.Subfields) {
			o.line(1, "$"+code, repeats(f.Subfields[code].Repeatable), f.Subfields[code].Label)
		}
	}
}

func (s schema) writePositions(o *outline) {
	s.Fields["LDR"].Positions.write(o, "Leader")
	materials := s.Fields["008"].Types
	for _, name := range sortedKeys(materials) {
		materials[name].Positions.write(o, name)
	}
	// The rest of 006 repeats 008.
	s.Fields["006"].Types["All Materials"].Positions.write(o, "006")
	categories := s.Fields["007"].Types
	for _, name := range sortedKeys(categories) {
		categories[name].Positions.write(o, "007 "+name)
	}
}

func (p positions) write(o *outline, heading string) {
	o.line(0, heading)
	for _, span := range sortedKeys(p) {
		o.line(1, span, repeats(p[span].RepeatableContent), p[span].Label)
		p[span].Codes.write(o, 2)
	}
}

func (c codes) writeList(o *outline) {
	c.write(o, 0)
}

func (c codes) write(o *outline, depth int) {
	for _, code := range sortedKeys(c) {
		o.line(depth, strings.ReplaceAll(code, " ", "#"), c[code].Label)
	}
}
