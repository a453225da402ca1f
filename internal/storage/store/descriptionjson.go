package store

import (
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// descriptionJSON is descriptions.answers. The rules at the top of json.go hold for it.
type descriptionJSON struct {
	Form      string            `json:"form,omitempty"`
	Values    map[string]string `json:"values"`
	Romanized map[string]string `json:"romanized,omitempty"`
	Unlisted  []string          `json:"unlisted,omitempty"`
	Names     []agentJSON       `json:"names,omitempty"`
	Keywords  []keywordJSON     `json:"keywords,omitempty"`
}

type agentJSON struct {
	Name      string             `json:"name"`
	Kind      authority.Kind     `json:"kind,omitempty"`
	Romanized string             `json:"romanized,omitempty"`
	Role      string             `json:"role,omitempty"`
	Heading   *chosenHeadingJSON `json:"heading,omitempty"`
}

type keywordJSON struct {
	Text    string             `json:"text"`
	Heading *chosenHeadingJSON `json:"heading,omitempty"`
}

// chosenHeadingJSON is as much of a suggestion as a record is made of.
type chosenHeadingJSON struct {
	Scheme authority.Scheme `json:"scheme"`
	URI    string           `json:"uri"`
	Kind   authority.Kind   `json:"kind,omitempty"`
	Label  string           `json:"label"`
	Field  *marc.Field      `json:"field,omitempty"`
}

// collisionJSON is an element of descriptions.collisions.
type collisionJSON struct {
	Tag    string `json:"tag"`
	Wanted string `json:"wanted"`
	Kept   string `json:"kept"`
}

func newChosenHeadingJSON(h authority.Heading) chosenHeadingJSON {
	return chosenHeadingJSON{Scheme: h.Scheme, URI: h.URI, Kind: h.Kind, Label: h.Label, Field: h.Field}
}

func (h chosenHeadingJSON) model() authority.Heading {
	return authority.Heading{Scheme: h.Scheme, URI: h.URI, Kind: h.Kind, Label: h.Label, Field: h.Field}
}

func newDescriptionJSON(d describe.Description) descriptionJSON {
	return descriptionJSON{
		Form: d.Form, Values: d.Values, Romanized: d.Romanized, Unlisted: d.Unlisted,
		Names: convert(d.Names, func(a describe.Agent) agentJSON {
			return agentJSON{Name: a.Name, Kind: a.Kind, Romanized: a.Romanized, Role: a.Role, Heading: convertPointer(a.Heading, newChosenHeadingJSON)}
		}),
		Keywords: convert(d.Keywords, func(k describe.Keyword) keywordJSON {
			return keywordJSON{Text: k.Text, Heading: convertPointer(k.Heading, newChosenHeadingJSON)}
		}),
	}
}

func (d descriptionJSON) model() describe.Description {
	return describe.Description{
		Form: d.Form, Values: d.Values, Romanized: d.Romanized, Unlisted: d.Unlisted,
		Names: convert(d.Names, func(a agentJSON) describe.Agent {
			return describe.Agent{Name: a.Name, Kind: a.Kind, Romanized: a.Romanized, Role: a.Role, Heading: convertPointer(a.Heading, chosenHeadingJSON.model)}
		}),
		Keywords: convert(d.Keywords, func(k keywordJSON) describe.Keyword {
			return describe.Keyword{Text: k.Text, Heading: convertPointer(k.Heading, chosenHeadingJSON.model)}
		}),
	}
}
