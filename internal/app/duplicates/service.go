// Package duplicates finds the duplicates among dumps of the local catalogue, lets people
// answer what is in doubt, and writes the masters. The rules are those of cluster and dedupe.
package duplicates

import (
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Settings say how masters are made.
type Settings struct {
	Institution finalize.Institution
	Merge       merge.Rules
}

// Sizes say how much one step of a run takes on. They change no result.
type Sizes struct {
	// Sketch, Compare and Cluster count the records of a step of each stage.
	Sketch, Compare, Cluster int
	// Pair is the number of records for which the keys are parted into one more range.
	Pair int
}

// A Service has the runs of one store.
type Service struct {
	// Sizes may be changed before the first run, alike on every server.
	Sizes Sizes

	store    *store.Store
	editions *editions.Service
	catalog  *localcatalog.Catalog
	settings Settings
	// downloads has a token for each download under way.
	downloads chan struct{}
}

// maxDownloads bounds the connections that slow clients can hold.
const maxDownloads = 4

// New makes a Service.
func New(db *store.Store, e *editions.Service, catalog *localcatalog.Catalog, settings Settings) *Service {
	return &Service{
		Sizes: Sizes{Sketch: 5000, Compare: 2000, Cluster: 4000, Pair: 150_000},
		store: db, editions: e, catalog: catalog, settings: settings, downloads: make(chan struct{}, maxDownloads),
	}
}
