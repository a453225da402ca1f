// Package rules holds the use cases of recipes and profiles: keeping them, and
// applying them to editions.
package rules

import (
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/cataloging/holdings"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Settings are the part of the institution's settings that rulebooks need.
type Settings struct {
	Institution finalize.Institution
	Merge       merge.Rules
	Holdings    holdings.Mapping
	// Folder holds the operator's own rulebooks.
	Folder string
}

// A Service works with the rulebooks of one institution.
type Service struct {
	store    *store.Store
	editions *editions.Service
	settings Settings
}

// New makes a Service.
func New(db *store.Store, e *editions.Service, settings Settings) *Service {
	return &Service{store: db, editions: e, settings: settings}
}
