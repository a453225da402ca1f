package workbench

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/cataloging/booklist"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// The kinds of reading that are not kinds of identifier.
const (
	asName   = "name"
	asSearch = "search"
)

// A Reading is one thing that the text in the start box may be.
type Reading struct {
	Kind        string `json:"kind" doc:"name, search, or a kind of identifier."`
	Label       string `json:"label"`
	Value       string `json:"value"`
	Source      string `json:"source,omitempty" doc:"The first source that can be asked for it."`
	Unavailable string `json:"unavailable,omitempty" doc:"Why no outside source can be asked, and how to mend that."`
}

// Readings says what a text may be, the likeliest first. Any text may be a name,
// or a title to search for; with an author it is a search first.
func (w *Workbench) Readings(text string) []Reading {
	text = strings.TrimSpace(text)
	if text == "" {
		return []Reading{}
	}
	var readings []Reading
	for _, id := range identifier.Candidates(text) {
		readings = append(readings, w.reading(id))
	}
	words := []Reading{{Kind: asName, Label: "Name", Value: text}}
	if row := booklist.ParseText(text); row.Author != "" {
		words = slices.Insert(words, 0, Reading{Kind: asSearch, Label: "Title and author to search for", Value: text})
	} else if row.Title != "" {
		words = append(words, Reading{Kind: asSearch, Label: "Title to search for", Value: text})
	}
	return slices.Insert(readings, len(identifier.Guess(text)), words...)
}

// reading names the first outside source that can be asked for an identifier, or
// else the first that could.
func (w *Workbench) reading(id identifier.ID) Reading {
	r := Reading{Kind: string(id.Kind), Label: id.Kind.Label(), Value: id.Value,
		Unavailable: "No outside source in the settings takes this kind of identifier."}
	for _, about := range w.about() {
		if about.Name != localcatalog.SourceName && slices.Contains(about.Takes, id.Kind) && (r.Source == "" || r.Unavailable != "" && about.Unavailable == "") {
			r.Source, r.Unavailable = about.Name, about.Unavailable
		}
	}
	return r
}
