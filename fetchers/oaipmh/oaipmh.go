// Package oaipmh harvests the records of a repository by OAI-PMH 2.0.
package oaipmh

import (
	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/catalogue"
	"github.com/marcgrid/marcgrid/fetchers/internal/envelope"
)

// Type makes the sources of type oai, each a [*Source].
var Type = fetchers.Type{
	Name: "oai", New: newSource, Title: "OAI-PMH",
	Fields: []fetchers.SettingField{
		fetchers.URLField(exampleURL),
		{Key: "set", Label: "Set to harvest"},
		{Key: "schema", Label: "Metadata prefix"},
		fetchers.Username,
		fetchers.Password,
	},
}

const exampleURL = "https://repository.example.org/oai"

// A Source is a repository. It can be harvested, but not searched.
type Source struct {
	fetchers.Service
	endpoint    envelope.Endpoint
	prefix, set string
}

func newSource(s fetchers.Settings, client *fetchers.Client) (fetchers.Source, error) {
	endpoint, err := envelope.NewEndpoint(s.URL, exampleURL, s.Username, s.Password)
	if err != nil {
		return nil, err
	}
	service := fetchers.Service{IfDenied: catalogue.CheckLogin}.Named(s, client)
	return &Source{service, endpoint, s.Schema, s.Set}, nil
}
