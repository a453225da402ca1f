// Package finalize turns a draft into a record that can be given out: the same
// steps for every export, whatever the format.
package finalize

import (
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// An Institution issues records.
type Institution struct {
	// Code is the MARC organisation code, for 003 and 040.
	Code string `json:"code" yaml:"code"`
	Name string `json:"name" yaml:"name"`
	// Language is the MARC code of the language of cataloguing.
	Language string `json:"language" yaml:"language"`
}

// An Issue is what a finished record says about itself.
type Issue struct {
	Institution   Institution
	ControlNumber string
	Created       time.Time
	Changed       time.Time
	// Sources are the records that it was made from, with their verdicts.
	Sources []grid.Column
	// Provenance asks for an 883 that says where the fields of each source came from.
	Provenance bool
}

// A Field is a field of a draft, or its leader.
type Field struct {
	marc.Linked
	// Source is the id of the column that it came from, if any.
	Source string
	// Confidence is a proposal's. It is 0 for what a person chose.
	Confidence float64
	// Altered means that a proposal made it differ from its source's field.
	Altered bool
	// Typed means that a person wrote or changed it.
	Typed bool
}

type fields []Field

func (fs fields) index(patterns ...string) int {
	for i := range fs {
		if fs[i].Field.Is(patterns...) {
			return i
		}
	}
	return -1
}

func (fs fields) first(patterns ...string) marc.Field {
	if at := fs.index(patterns...); at >= 0 {
		return fs[at].Field
	}
	return marc.Field{}
}

func (fs *fields) add(f marc.Field) {
	*fs = append(*fs, Field{Linked: marc.Linked{Field: f}})
}

// Record finishes a draft. The result is valid against the MARCXML schema
// whatever the draft holds.
func Record(draft []Field, issue Issue) *marc.Record {
	leader := newLeader(fields(draft).first(marc.LeaderTag).Value)
	fs := slices.DeleteFunc(conforming(draft), func(f Field) bool { return marc21.IsSetAtExport(f.Field.Tag) })
	fs.add(marc.Control("001", issue.ControlNumber))
	fs.add(marc.Control("003", issue.Institution.Code))
	fs.add(marc.Control("005", issue.Changed.UTC().Format("20060102150405.0")))
	fs.setFixedData(issue)
	fs.setIndicators()
	fs.setScriptCodes()
	fs.setNumbers(fs.judged(leader, issue.Sources))
	fs.setAgency(issue.Institution)
	links := fs.renumberLinks()
	if issue.Provenance {
		fs.addProvenance(issue, links)
	}
	// Fields are large, so it is their places that are sorted.
	order, linked := make([]int, len(fs)), make([]marc.Linked, len(fs))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return marc.CompareRanks(fs[a].Field.Tag, fs[b].Field.Tag) })
	for i, at := range order {
		linked[i] = fs[at].Linked
	}
	return &marc.Record{Leader: leader, Fields: marc.Flatten(linked)}
}

// setAgency names the institution in 040: as the last to modify a record that
// another agency began, or else as its maker.
func (fs *fields) setAgency(us Institution) {
	at := fs.index("040")
	if at < 0 {
		fs.add(marc.Data("040", marc.Blank, marc.Blank, marc.Sub("a", us.Code), marc.Sub("b", us.Language), marc.Sub("c", us.Code)))
		return
	}
	agency := &(*fs)[at].Field
	if agencies := slices.Collect(agency.Values("acd")); len(agencies) == 0 || agencies[len(agencies)-1] != us.Code {
		agency.Add("d", us.Code)
	}
}
