package edition

import (
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// An editor makes the next version of a draft, and notes each edit.
type editor struct {
	Request
	grid   *grid.Grid
	places map[string][]grid.Place
	draft  Draft
	edits  []Edit
	step   string
}

// insert adds an entry after the others of its rank.
func (e *editor) insert(entry Entry) {
	e.insertNear(len(e.draft.Entries), entry)
}

// insertNear adds an entry as near to a position as its rank allows.
func (e *editor) insertNear(at int, entry Entry) {
	rank := marc.Rank(entry.Field.Tag)
	for at > 0 && marc.Rank(e.draft.Entries[at-1].Field.Tag) > rank {
		at--
	}
	for at < len(e.draft.Entries) && marc.Rank(e.draft.Entries[at].Field.Tag) < rank {
		at++
	}
	e.insertAt(at, entry)
}

func (e *editor) insertAt(at int, entry Entry) {
	entry.Version = e.draft.Version
	if entry.ID == "" {
		entry.ID = fmt.Sprintf("f%d-%d", e.draft.Version, len(e.edits)+1)
	}
	e.draft.Entries = slices.Insert(e.draft.Entries, at, entry)
	e.edits = append(e.edits, Edit{Position: at, After: &entry, WasDeclined: e.undecline(entry.ID)})
}

// put overwrites an entry without checking for a conflict or a change of tag.
func (e *editor) put(at int, entry Entry) {
	entry.Version = e.draft.Version
	e.edits = append(e.edits, Edit{Position: at, Before: new(e.draft.Entries[at]), After: &entry})
	e.draft.Entries[at] = entry
}

// replace gives the entry at a position a new value, and moves it if its tag calls for that.
func (e *editor) replace(at int, value marc.Linked, origin Origin) error {
	old := e.draft.Entries[at]
	if old.Equal(value) && !isProposed(old) {
		return nil
	}
	if (old.ID == LeaderID) != (value.Field.Tag == marc.LeaderTag) {
		return fault.Invalid("The leader and a field cannot take each other's place.")
	}
	entry := Entry{ID: old.ID, Linked: value, Origin: origin, Version: e.draft.Version}
	if marc.Rank(old.Field.Tag) != marc.Rank(value.Field.Tag) {
		if err := e.delete(at); err != nil {
			return err
		}
		e.insert(entry)
		return nil
	}
	if err := e.checkUnchanged(old); err != nil {
		return err
	}
	e.put(at, entry)
	return nil
}

func (e *editor) delete(at int) error {
	old := e.draft.Entries[at]
	if err := e.checkUnchanged(old); err != nil {
		return err
	}
	e.drop(at)
	return nil
}

// drop deletes an entry without checking for a conflict.
func (e *editor) drop(at int) {
	edit := Edit{Position: at, Before: new(e.draft.Entries[at])}
	if at > 0 {
		edit.Follows = e.draft.Entries[at-1].ID
	}
	e.edits = append(e.edits, edit)
	e.draft.Entries = slices.Delete(e.draft.Entries, at, at+1)
}

func (e *editor) checkUnchanged(entry Entry) error {
	if entry.Version > e.Base && entry.Version != e.draft.Version {
		return fault.Conflict("Someone changed field %s while you were working on it.", entry.Field.Tag)
	}
	return nil
}

// locate finds the entry with an id. One that is missing was either removed
// since the base version or never there.
func (e *editor) locate(id string) (int, error) {
	at := e.draft.find(id)
	switch {
	case at >= 0:
		return at, nil
	case e.Base < e.draft.Version-1:
		return 0, fault.Conflict("That field was removed while you were working on it.")
	}
	return 0, fault.Invalid("The record has no field with the id %q.", id)
}
