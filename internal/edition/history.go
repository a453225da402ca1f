package edition

import (
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// NeedsLog reports whether the request needs [Request.Log].
func (r Request) NeedsLog() bool {
	return slices.ContainsFunc(r.Ops, func(op Op) bool { return slices.Contains([]string{undoStep, redoStep, "restore", "text"}, op.Op) })
}

// Replay returns the draft that results from a log of changes, the oldest first.
func Replay(log []Change) (d Draft) {
	for _, c := range log {
		d.Version, d.ChangedAt = c.Version, c.At
		for _, edit := range c.Edits {
			if edit.Before != nil {
				d.Entries = slices.Delete(d.Entries, edit.Position, edit.Position+1)
			}
			if edit.After != nil {
				d.Entries = slices.Insert(d.Entries, edit.Position, *edit.After)
			}
		}
	}
	return d
}

// restore makes the draft what it was at an earlier version, as a new change.
func (e *editor) restore(op Op) (string, error) {
	if op.Version == nil || *op.Version < 0 || *op.Version > int64(len(e.Log)) {
		return "", fault.Invalid("Give the version to restore, from 0 to %d.", len(e.Log))
	}
	return fmt.Sprintf("Restored version %d", *op.Version), e.become(Replay(e.Log[:*op.Version]).Entries)
}

// become makes the draft's entries those of target, by few edits. Entries are
// known by their ids, and one without an id is new.
func (e *editor) become(target []Entry) error {
	had, wanted := idsOf(e.draft.Entries), idsOf(target)
	for at, have := range slices.Backward(slices.Clone(e.draft.Entries)) {
		if !wanted[have.ID] {
			if err := e.delete(at); err != nil {
				return err
			}
		}
	}
	for i, want := range target {
		at := i
		if i >= len(e.draft.Entries) || e.draft.Entries[i].ID != want.ID {
			if at = -1; had[want.ID] {
				at = e.draft.find(want.ID)
			}
		}
		if at == i && sameDecision(e.draft.Entries[at], want) {
			continue
		}
		if at < 0 {
			e.insertAt(i, want)
			continue
		}
		if err := e.checkUnchanged(e.draft.Entries[at]); err != nil {
			return err
		}
		if at == i {
			e.put(at, want)
		} else {
			e.drop(at)
			e.insertAt(i, want)
		}
	}
	return nil
}
