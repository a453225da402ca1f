package describe

import (
	"cmp"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

func title(value func(string) string) marc.Field {
	return punctuated(marc.Data("245", '0', '0', marc.Sub("a", value("title")), marc.Sub("b", value("subtitle")), marc.Sub("c", value("responsibility"))),
		".", marks{"b": " :", "c": " /"})
}

func editionStatement(value func(string) string) marc.Field {
	return punctuated(marc.Plain("250", value("edition")), ".", nil)
}

// seriesStatement is untraced: the series' own heading is for a cataloguer to give.
func seriesStatement(value func(string) string) marc.Field {
	return punctuated(marc.Data("490", '0', marc.Blank, marc.Sub("a", value("series")), marc.Sub("v", value("series_number"))), "", marks{"v": " ;"})
}

// marks gives the ISBD mark that leads to each subfield.
type marks map[string]string

// punctuated ends each subfield with the mark that leads to the next, in place of any
// that was typed, and the last with a full stop if end is one.
func punctuated(f marc.Field, end string, before marks) marc.Field {
	for i := range f.Subfields {
		value := &f.Subfields[i].Value
		switch *value = cmp.Or(marc21.TrimSeparator(*value), *value); {
		case i < len(f.Subfields)-1:
			*value += before[f.Subfields[i+1].Code]
		case end != "":
			*value = marc21.WithStop(*value)
		}
	}
	return f
}
