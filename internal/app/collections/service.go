// Package collections makes editions in bulk, from lists, sheets, files of records
// and the plain form, and keeps them together as collections.
package collections

import (
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/app/rules"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Settings are the part of the institution's settings that collections need.
type Settings struct {
	Institution finalize.Institution
	Merge       merge.Rules
	Form        describe.Settings
}

// A Service works on the collections of one store.
type Service struct {
	store    *store.Store
	editions *editions.Service
	gather   *gather.Service
	rules    *rules.Service
	settings Settings
}

// New makes a Service.
func New(db *store.Store, e *editions.Service, g *gather.Service, r *rules.Service, settings Settings) *Service {
	return &Service{store: db, editions: e, gather: g, rules: r, settings: settings}
}
