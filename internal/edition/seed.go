package edition

import (
	"cmp"

	"github.com/marcgrid/marcgrid/internal/cataloging/booklist"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A Seed is what someone knew of an edition before it had any record.
type Seed struct {
	IDs    []identifier.ID `json:"ids,omitempty"`
	Title  string          `json:"title,omitempty"`
	Author string          `json:"author,omitempty"`
	Date   string          `json:"date,omitempty"`
}

// IsEmpty reports whether there is nothing to look for.
func (s Seed) IsEmpty() bool {
	return len(s.IDs) == 0 && s.Title == ""
}

// String says what is looked for.
func (s Seed) String() string {
	if len(s.IDs) > 0 {
		return cmp.Or(s.Title, s.IDs[0].String())
	}
	return s.Title
}

// Record returns the seed as a record, to compare others with.
func (s Seed) Record() *marc.Record {
	r := &marc.Record{Fields: []marc.Field{
		marc21.PersonalName("100", s.Author), marc.Plain("245", s.Title), marc.Data("260", marc.Blank, marc.Blank, marc.Sub("c", s.Date)),
	}}
	r.Tidy()
	return r
}

// SeedOf returns the seed that a row of a book list gives.
func SeedOf(row booklist.Row) Seed {
	return Seed{IDs: row.IDs, Title: row.Title, Author: row.Author, Date: row.Date}
}
