package workbench

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

// Sources describes the sources in the settings.
func (w *Workbench) Sources() []fetchers.About {
	about := []fetchers.About{}
	for _, source := range w.sources.All() {
		about = append(about, source.About())
	}
	return about
}

func (w *Workbench) source(name string) (fetchers.Source, error) {
	if source, ok := w.sources.Source(name); ok {
		return source, nil
	}
	var names []string
	for _, about := range w.Sources() {
		names = append(names, about.Name)
	}
	return nil, fault.Invalid("There is no source named %q. The settings have: %s.", name, strings.Join(names, ", "))
}

// A Reading is one thing that the text in the start box may be.
type Reading struct {
	Kind        string `json:"kind" doc:"name, or a kind of identifier."`
	Label       string `json:"label"`
	Value       string `json:"value"`
	Source      string `json:"source,omitempty" doc:"The source to ask for it."`
	Unavailable string `json:"unavailable,omitempty" doc:"Why it cannot be fetched, and how to mend that."`
}

// Readings says what a text may be, the likeliest first. Any text may be a name.
func (w *Workbench) Readings(text string) []Reading {
	text = strings.TrimSpace(text)
	if text == "" {
		return []Reading{}
	}
	var readings []Reading
	for _, id := range identifier.Candidates(text) {
		readings = append(readings, w.reading(id))
	}
	return slices.Insert(readings, len(identifier.Guess(text)), Reading{Kind: "name", Label: "Name", Value: text})
}

// reading names the first source that can be asked for an identifier, or else
// the first that could.
func (w *Workbench) reading(id identifier.ID) Reading {
	r := Reading{Kind: string(id.Kind), Label: id.Kind.Label(), Value: id.Value,
		Unavailable: "No source in the settings takes this kind of identifier."}
	for _, about := range w.Sources() {
		if slices.Contains(about.Takes, id.Kind) && (r.Source == "" || r.Unavailable != "" && about.Unavailable == "") {
			r.Source, r.Unavailable = about.Name, about.Unavailable
		}
	}
	return r
}
