package edition

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// An Owner says whose records a source or a dump holds. The zero Owner means that nobody has said.
type Owner struct {
	// OurSystem names the library's system, if the records are its own.
	OurSystem string `json:"-"`
	// Theirs means that they are another library's.
	Theirs bool `json:"-"`
}

// A Home is an edition's home record: the library's own, from its own system. Its
// description may be replaced, but its protected fields pass through every export.
type Home struct {
	SourceRecord
	System *overlay.System
}

// HomeAmong returns the home record among an edition's records, or nil.
func HomeAmong(records []SourceRecord, systems overlay.Systems) *Home {
	at := slices.IndexFunc(records, func(s SourceRecord) bool { return s.Home != "" })
	if at < 0 {
		return nil
	}
	return &Home{SourceRecord: records[at], System: SystemOf(records[at].Record, records[at].Home, systems)}
}

// SystemOf returns the system that a record was marked with. If the settings no
// longer have it, it is recognised, as that must not cost the record its number.
func SystemOf(r *marc.Record, name string, systems overlay.Systems) *overlay.System {
	if system, err := systems.Named(name); err == nil {
		return system
	}
	return systems.Recognize(r)
}

// Number returns the number that the library's system overlays on.
func (h *Home) Number() string { return h.System.Number(h.Record) }

// Is reports whether a record from any source is the home record over again, in this version or another.
func (h *Home) Is(s SourceRecord) bool {
	if slices.EqualFunc(h.Record.Fields, s.Record.Fields, marc.Field.Equal) || s.Supersedes(h.SourceRecord) {
		return true
	}
	// A number means something only in its own library, unless a second number bears it out.
	number, control := h.Number(), h.Record.First("001").Value
	isBorneOut := !s.Theirs && control != "" && strings.TrimSpace(control) != number && s.Record.First("001").Value == control
	return number != "" && h.System.Number(s.Record) == number && (s.OurSystem != "" || isBorneOut)
}

// IsKeptBy reports whether a draft has nothing to say against the home record:
// it is empty, or holds that record as it is.
func (h *Home) IsKeptBy(d Draft) bool {
	return d.FieldCount() == 0 || slices.EqualFunc(d.Entries, Adopted(h.SourceRecord).Entries, func(a, b Entry) bool { return a.Equal(b.Linked) })
}

// Finalized returns a draft as it is exported: laid over the home record.
func (h *Home) Finalized(d Draft, issue finalize.Issue) *marc.Record {
	if h.IsKeptBy(d) {
		return h.Record.Clone()
	}
	issue.Replaces = true
	return h.System.Lay(d.Finalized(issue), h.Record)
}

// ExportChanges returns how [Home.Finalized] differs from the draft.
func (h *Home) ExportChanges(d Draft, issue finalize.Issue) []finalize.ExportChange {
	changes, finished := []finalize.ExportChange{}, d.Record()
	issue.Replaces = true
	kept := "It is kept from your home record."
	if h.IsKeptBy(d) {
		kept = "Your home record goes out unchanged."
	} else {
		changes, finished = d.ExportChanges(issue), d.Finalized(issue)
	}
	laid := h.Finalized(d, issue).Linked()
	for _, field := range finished.Linked() {
		if at := slices.IndexFunc(laid, field.Equal); at >= 0 {
			laid = slices.Delete(laid, at, at+1)
			continue
		}
		const reason = "Numbers and local fields come from your home record alone."
		at := slices.IndexFunc(changes, func(c finalize.ExportChange) bool { return c.After != nil && c.After.Equal(field) })
		switch {
		case at < 0:
			changes = append(changes, finalize.ExportChange{Before: &field, Reason: reason})
		case changes[at].Before == nil:
			changes = slices.Delete(changes, at, at+1)
		default:
			changes[at].After, changes[at].Reason = nil, reason
		}
	}
	for _, field := range laid {
		// Finishing may have changed a protected field that the draft holds, which is now as it was.
		if at := slices.IndexFunc(changes, func(c finalize.ExportChange) bool { return c.After == nil && c.Before.Equal(field) }); at >= 0 {
			changes = slices.Delete(changes, at, at+1)
		} else {
			changes = append(changes, finalize.ExportChange{After: &field, Reason: kept})
		}
	}
	finalize.SortChanges(changes)
	return changes
}
