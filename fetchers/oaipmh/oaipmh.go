// Package oaipmh harvests the records of a repository by OAI-PMH 2.0.
package oaipmh

import (
	"cmp"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/envelope"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

// Type makes the sources of type oai, each a [*Source].
var Type = fetchers.Type{Name: "oai", New: newSource}

const exampleURL = "https://repository.example.org/oai"

// A Source is a repository. It can be harvested, but not searched.
type Source struct {
	about       fetchers.About
	endpoint    envelope.Endpoint
	prefix, set string
	client      *fetchers.Client
}

func newSource(s fetchers.Settings, client *fetchers.Client) (fetchers.Source, error) {
	endpoint, err := envelope.NewEndpoint(s.URL, exampleURL, s.Username, s.Password)
	if err != nil {
		return nil, err
	}
	about := fetchers.About{Name: s.Name, Label: cmp.Or(s.Label, s.Name), Takes: []identifier.Kind{}, Unavailable: client.Unavailable()}
	return &Source{about, endpoint, s.Schema, s.Set, client}, nil
}

// About describes the repository.
func (s *Source) About() fetchers.About {
	return s.about
}
