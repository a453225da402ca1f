package edition

import (
	"time"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// A Release is an edition's finished record as it was approved. It never changes.
// While the edition is approved, its latest release is what is given out.
type Release struct {
	Number     int          `json:"number" doc:"It counts the edition's approvals, from 1."`
	ApprovedBy string       `json:"approvedBy"`
	ApprovedAt time.Time    `json:"approvedAt"`
	Version    int64        `json:"version" doc:"The version of the record that was approved."`
	Record     *marc.Record `json:"record"`
	Scan       string       `json:"scan,omitempty" doc:"The address of the edition's scan, which a recipe may put into the record."`

	// ChangedAt is the time in 005.
	ChangedAt time.Time `json:"-"`
	// WithProvenance is Record with 883s.
	WithProvenance *marc.Record `json:"-"`
	// ExportChanges are how Record differs from the draft.
	ExportChanges []finalize.ExportChange `json:"-"`
}

// ScanOf returns the address of the first scan among the sources that is of this very edition.
func ScanOf(sources []grid.Column) string {
	for _, s := range sources {
		for _, id := range append(identifier.Of(s.Record), s.Identifiers...) {
			if id.Kind == identifier.Archive && !s.Aside && (s.Verdict == match.Same || s.Verdict == match.OtherFormat) {
				return identifier.ArchiveAddress(id.Value)
			}
		}
	}
	return ""
}
