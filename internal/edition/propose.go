package edition

import (
	"reflect"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func isProposed(e Entry) bool { return e.Origin.Kind == Proposed }

// Proposal returns what would be proposed for a draft, from the grid of its sources.
// Removing a field decides its row as much as picking one does.
func (d Draft) Proposal(g *grid.Grid, rules merge.Rules, options merge.Options) merge.Proposal {
	g = g.In(grid.Aligned)
	chosen := Draft{Entries: slices.DeleteFunc(slices.Clone(d.Entries), isProposed)}
	for _, entry := range chosen.Entries {
		options.Decided = append(options.Decided, entry.Field)
	}
	decided := map[merge.Cell]bool{}
	// A stored draft may still list as declined a field that was put back.
	declined := slices.DeleteFunc(slices.Clone(d.Declined), func(e Entry) bool { return d.find(e.ID) >= 0 })
	for _, d := range []Draft{chosen, {Entries: declined}} {
		for _, row := range d.Rows(g) {
			for _, cell := range row.Cells {
				decided[merge.Cell{Column: cell.Column, Index: cell.Index}] = true
			}
		}
	}
	options.IsDecided = func(c merge.Cell) bool { return decided[c] }
	return merge.Propose(g.Columns, rules, options)
}

// HasProposals reports whether any field still waits to be accepted.
func (d Draft) HasProposals() bool { return slices.ContainsFunc(d.Entries, isProposed) }

// Proposes reports whether the request needs [Request.Merge].
func (r Request) Proposes() bool {
	return slices.ContainsFunc(r.Ops, func(op Op) bool { return op.Op == "propose" || op.Op == "upgrade" })
}

// propose fills what nobody has decided, and brings earlier proposals and their reasons up to date.
func (e *editor) propose() (string, error) {
	fields := explain(e.draft.Proposal(e.grid, e.Rules, e.Merge), e.grid.Columns).Fields
	before := len(e.edits)
	// ids has, for each field that the draft holds already, the id of its entry.
	ids := make([]string, len(fields))
	for at, old := range slices.Backward(slices.Clone(e.draft.Entries)) {
		if !isProposed(old) && old.Origin.Reason == "" {
			continue
		}
		again := len(fields) - 1
		for again >= 0 && (ids[again] != "" || fields[again].settled && isProposed(old) || !fields[again].Equal(old.Linked)) {
			again--
		}
		if again >= 0 {
			ids[again] = old.ID
			e.renew(at, fields[again].explaining(old.Origin))
		} else if isProposed(old) {
			e.drop(at)
		}
	}
	for i, f := range fields {
		if ids[i] == "" && !f.settled {
			e.insertNear(e.placeBefore(ids[i:]), newEntry(f.Linked, f.explaining(Origin{Kind: Proposed, By: e.By, At: e.At})))
		}
	}
	if (Change{Edits: e.edits[before:]}).OnlyRenews() {
		return "Renewed the reasons of the proposal", nil
	}
	return "Proposed a record", nil
}

// upgrade proposes in the place of the fields that a draft adopted from a record, and that nobody has touched since.
// They are not declined, so they may be proposed again.
func (e *editor) upgrade(op Op) (string, error) {
	for at, old := range slices.Backward(slices.Clone(e.draft.Entries)) {
		if old.Version == AdoptedVersion && old.Origin.Kind == Picked && old.Origin.Record == op.Record {
			e.drop(at)
		}
	}
	return e.propose()
}

// placeBefore returns the position of the first of some entries, or else the end.
func (e *editor) placeBefore(ids []string) int {
	if next := slices.IndexFunc(ids, func(id string) bool { return id != "" }); next >= 0 {
		return e.draft.find(ids[next])
	}
	return len(e.draft.Entries)
}

// explaining returns an origin with the field's source and reason.
func (f ProposedField) explaining(o Origin) Origin {
	o.Record, o.Index, o.Source = f.Record, &f.Index, f.Source
	o.Reason, o.Change, o.Certainty, o.Altered = f.Reason, f.Change, f.Certainty, f.Given != nil
	if o.Kind == Proposed {
		o.Confidence, o.Close = f.Confidence, f.Certainty == merge.CloseCall
	}
	return o
}

// renew gives an entry another origin. Its version stays, as this conflicts with nobody's work.
func (e *editor) renew(at int, origin Origin) {
	old, entry := e.draft.Entries[at], e.draft.Entries[at]
	if entry.Origin = origin; !reflect.DeepEqual(old.Origin, origin) {
		e.edits = append(e.edits, Edit{Position: at, Before: &old, After: &entry})
		e.draft.Entries[at] = entry
	}
}

// OnlyRenews reports whether a change leaves every field and decision as it was, and gives only new reasons.
func (c Change) OnlyRenews() bool {
	return !slices.ContainsFunc(c.Edits, func(e Edit) bool {
		return e.Before == nil || e.After == nil || !e.Before.Equal(e.After.Linked) || e.Before.Origin.Kind != e.After.Origin.Kind
	})
}

// accept turns one proposed field into a picked one or, without an id, all of them. Its reason stays.
func (e *editor) accept(op Op) (string, error) {
	if op.ID != "" {
		at, err := e.locate(op.ID)
		if err != nil {
			return "", err
		}
		return "Accepted " + e.draft.Entries[at].Field.Tag, e.acceptAt(at)
	}
	for at := range e.draft.Entries {
		if err := e.acceptAt(at); err != nil {
			return "", err
		}
	}
	return "Accepted every proposal", nil
}

func (e *editor) acceptAt(at int) error {
	entry := e.draft.Entries[at]
	if !isProposed(entry) {
		return nil
	}
	origin := entry.Origin
	origin.Kind, origin.By, origin.At, origin.Confidence, origin.Close = Picked, e.By, e.At, 0, false
	return e.replace(at, entry.Linked, origin)
}

// decline remembers a field that a person has removed, so that it is not proposed again.
func (e *editor) decline(entry Entry) {
	entry.Scripts = nil
	known := func(d Entry) bool { return d.Field.Equal(entry.Field) }
	if entry.Origin.Record != "" && entry.Field.Tag != marc.LeaderTag && !slices.ContainsFunc(e.draft.Declined, known) {
		e.draft.Declined = append(slices.Clip(e.draft.Declined), entry)
	}
}

// undecline forgets that a field was removed, and reports whether it was.
func (e *editor) undecline(id string) bool {
	at := Draft{Entries: e.draft.Declined}.find(id)
	if at >= 0 {
		e.draft.Declined = slices.Delete(slices.Clone(e.draft.Declined), at, at+1)
	}
	return at >= 0
}
