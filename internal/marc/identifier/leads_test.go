package identifier_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

func TestLeads(t *testing.T) {
	const book, chapter = "00000nam a2200000 a 4500", "00000naa a2200000 a 4500"
	for _, c := range []struct{ name, leader, field, want string }{
		{"its own number", book, "035 ## $a (OCoLC)11", "11"},
		{"a number that was merged into it", book, "019 ## $a 12", "12"},
		{"another form", book, "776 08 $i Online version: $w (OCoLC)13 $w (DLC) 85012345", "13"},
		{"a number of no known system", book, "776 08 $w 14", ""},
		{"the host of a chapter", chapter, "773 0# $w (OCoLC)15", "15"},
		{"the series of a book", book, "773 0# $w (OCoLC)16", ""},
		{"another edition", book, "775 08 $w (OCoLC)17", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			var got []string
			for _, id := range identifier.Leads(&marc.Record{Leader: c.leader, Fields: []marc.Field{marc.MustParseField(c.field)}}) {
				got = append(got, id.Value)
			}
			if strings.Join(got, " ") != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}
