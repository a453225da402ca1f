package store

import (
	"time"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// The types in this file are the formats of the JSON columns. They are apart from
// the model, so that a change to the model or the API cannot change what is stored.
// Old rows and backups must still read: add a key with omitempty, and rename none.
// MARC fields and records are stored as MARC-in-JSON.

// entryJSON is an element of drafts.entries and drafts.declined.
type entryJSON struct {
	ID      string       `json:"id"`
	Field   marc.Field   `json:"field"`
	Scripts []marc.Field `json:"scripts,omitempty"`
	Origin  originJSON   `json:"origin"`
	Version int64        `json:"version"`
}

// originJSON has the fields of [edition.Origin] in the same order. A field that
// is added there does not compile until it is added here.
type originJSON struct {
	Kind       edition.OriginKind `json:"kind"`
	Record     string             `json:"record,omitempty"`
	Index      *int               `json:"index,omitempty"`
	Source     string             `json:"source,omitempty"`
	By         string             `json:"by"`
	At         time.Time          `json:"at"`
	Reason     string             `json:"reason,omitempty"`
	Confidence float64            `json:"confidence,omitempty"`
	Close      bool               `json:"close,omitempty"`
	Change     merge.Change       `json:"change,omitempty"`
	Certainty  merge.Certainty    `json:"certainty,omitempty"`
	Altered    bool               `json:"altered,omitempty"`
}

func newEntryJSON(e edition.Entry) entryJSON {
	return entryJSON{ID: e.ID, Field: e.Field, Scripts: e.Scripts, Origin: originJSON(e.Origin), Version: e.Version}
}

func (e entryJSON) model() edition.Entry {
	return edition.Entry{ID: e.ID, Linked: marc.Linked{Field: e.Field, Scripts: e.Scripts}, Origin: edition.Origin(e.Origin), Version: e.Version}
}

// editJSON is an element of changes.edits.
type editJSON struct {
	Position    int        `json:"position"`
	Before      *entryJSON `json:"before,omitempty"`
	After       *entryJSON `json:"after,omitempty"`
	Follows     string     `json:"follows,omitempty"`
	WasDeclined bool       `json:"wasDeclined,omitempty"`
}

func newEditJSON(e edition.Edit) editJSON {
	return editJSON{Position: e.Position, Before: convertPointer(e.Before, newEntryJSON), After: convertPointer(e.After, newEntryJSON), Follows: e.Follows, WasDeclined: e.WasDeclined}
}

func (e editJSON) model() edition.Edit {
	return edition.Edit{Position: e.Position, Before: convertPointer(e.Before, entryJSON.model), After: convertPointer(e.After, entryJSON.model), Follows: e.Follows, WasDeclined: e.WasDeclined}
}

// exportChangeJSON is an element of releases.export_changes.
type exportChangeJSON struct {
	Before *linkedJSON `json:"before,omitempty"`
	After  *linkedJSON `json:"after,omitempty"`
	Reason string      `json:"reason"`
}

type linkedJSON struct {
	Field   marc.Field   `json:"field"`
	Scripts []marc.Field `json:"scripts,omitempty"`
}

func newExportChangeJSON(c finalize.ExportChange) exportChangeJSON {
	return exportChangeJSON{Before: (*linkedJSON)(c.Before), After: (*linkedJSON)(c.After), Reason: c.Reason}
}

func (c exportChangeJSON) model() finalize.ExportChange {
	return finalize.ExportChange{Before: (*marc.Linked)(c.Before), After: (*marc.Linked)(c.After), Reason: c.Reason}
}

// seedJSON is editions.seed and collection_rows.seed.
type seedJSON struct {
	IDs    []identifierJSON `json:"ids,omitempty"`
	Title  string           `json:"title,omitempty"`
	Author string           `json:"author,omitempty"`
	Date   string           `json:"date,omitempty"`
}

func newSeedJSON(s edition.Seed) seedJSON {
	return seedJSON{IDs: convert(s.IDs, newIdentifierJSON), Title: s.Title, Author: s.Author, Date: s.Date}
}

func (s seedJSON) model() edition.Seed {
	return edition.Seed{IDs: convert(s.IDs, identifierJSON.model), Title: s.Title, Author: s.Author, Date: s.Date}
}

// identifierJSON is an element of editions.related, source_records.named and a seed's ids.
type identifierJSON struct {
	Kind  identifier.Kind `json:"kind"`
	Value string          `json:"value"`
}

func newIdentifierJSON(id identifier.ID) identifierJSON { return identifierJSON(id) }

func (id identifierJSON) model() identifier.ID { return identifier.ID(id) }

// convert converts each value. A nil slice, which is stored as NULL, stays nil.
func convert[From, To any](values []From, fn func(From) To) []To {
	if values == nil {
		return nil
	}
	converted := make([]To, len(values))
	for i, value := range values {
		converted[i] = fn(value)
	}
	return converted
}

func convertPointer[From, To any](value *From, fn func(From) To) *To {
	if value == nil {
		return nil
	}
	return new(fn(*value))
}
