package edition

import (
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// The values of [Change.Step]. It is empty for an ordinary change.
const (
	undoStep = "undo"
	redoStep = "redo"
)

// NeedsLog reports whether the request needs [Request.Log].
func (r Request) NeedsLog() bool {
	return slices.ContainsFunc(r.Ops, func(op Op) bool { return op.Op == undoStep || op.Op == redoStep || op.Op == "restore" })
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

// stacks returns the changes that a person can undo and redo. The next one is at the end of each.
func stacks(log []Change, by string) (undo, redo []Change) {
	for _, c := range log {
		switch {
		case c.By != by:
		case c.Step == undoStep && len(undo) > 0:
			c.Summary = undo[len(undo)-1].Summary
			undo, redo = undo[:len(undo)-1], append(redo, c)
		case c.Step == redoStep && len(redo) > 0:
			c.Summary = redo[len(redo)-1].Summary
			undo, redo = append(undo, c), redo[:len(redo)-1]
		default:
			undo, redo = append(undo, c), nil
		}
	}
	return undo, redo
}

// reverse undoes the author's last change, or redoes the last that they undid.
// It refuses if someone has since changed one of its fields.
func (e *editor) reverse(step string) (string, error) {
	stack, redo := stacks(e.Log, e.By)
	did := "Undid: "
	if step == redoStep {
		stack, did = redo, "Redid: "
	}
	if len(stack) == 0 || len(e.Ops) > 1 {
		return "", fault.Invalid("You have nothing to %s.", step)
	}
	change := stack[len(stack)-1]
	for _, edit := range slices.Backward(change.Edits) {
		if err := e.reverseEdit(edit, step); err != nil {
			return "", err
		}
	}
	e.step = step
	return did + change.Summary, nil
}

func (e *editor) reverseEdit(edit Edit, step string) error {
	if edit.After == nil {
		if e.draft.find(edit.Before.ID) >= 0 {
			return fault.Conflict("Field %s has been put back already, so there is no way to %s this.", edit.Before.Field.Tag, step)
		}
		// Others may have added fields since, so its neighbour is a surer guide than its position.
		at := min(edit.Position, len(e.draft.Entries))
		if neighbour := e.draft.find(edit.Follows); neighbour >= 0 {
			at = neighbour + 1
		}
		e.insertNear(at, *edit.Before)
		return nil
	}
	at := e.draft.find(edit.After.ID)
	if at < 0 || !e.draft.Entries[at].Equal(edit.After.Linked) {
		return fault.Conflict("Someone has changed field %s since, so there is no way to %s this. History can restore an earlier version.", edit.After.Field.Tag, step)
	}
	if edit.Before == nil {
		e.drop(at)
	} else {
		e.put(at, *edit.Before)
	}
	return nil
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
	for at, have := range slices.Backward(slices.Clone(e.draft.Entries)) {
		if !slices.ContainsFunc(target, func(want Entry) bool { return want.ID == have.ID }) {
			if err := e.delete(at); err != nil {
				return err
			}
		}
	}
	for i, want := range target {
		at := e.draft.find(want.ID)
		if at == i && e.draft.Entries[at].Equal(want.Linked) {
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
