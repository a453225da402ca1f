package edition

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// The values of [Change.Step]. It is empty for an ordinary change.
const (
	undoStep = "undo"
	redoStep = "redo"
)

// stacks returns the changes that a person can undo and redo. The next one is at the end of each.
func stacks(log []Change, by string) (undo, redo []Change) {
	for _, c := range log {
		switch {
		case c.By != by:
		case c.Step == undoStep && len(undo) > 0:
			undo, c.Summary = popReversed(undo, c)
			redo = append(redo, c)
		case c.Step == redoStep && len(redo) > 0:
			redo, c.Summary = popReversed(redo, c)
			undo = append(undo, c)
		default:
			undo, redo = append(undo, c), nil
		}
	}
	return undo, redo
}

// popReversed takes the change that a step reversed off a stack, with those
// that the step passed over, and returns its summary.
func popReversed(stack []Change, step Change) ([]Change, string) {
	at := len(stack) - 1
	for at > 0 && !step.reverses(stack[at]) {
		at--
	}
	return stack[:at], stack[at].Summary
}

// reverses reports whether a change's edits are those of another, backwards.
func (c Change) reverses(other Change) bool {
	same := func(a, b *Entry) bool {
		return a == nil && b == nil || a != nil && b != nil && a.ID == b.ID && a.Equal(b.Linked)
	}
	backwards := slices.Clone(other.Edits)
	slices.Reverse(backwards)
	return slices.EqualFunc(c.Edits, backwards, func(a, b Edit) bool { return same(a.Before, b.After) && same(a.After, b.Before) })
}

// reverse undoes the author's last change, or redoes the last that they undid. If someone
// has since changed one of its fields, it refuses or, on request, tries the one before.
func (e *editor) reverse(op Op) (string, error) {
	stack, redo := stacks(e.Log, e.By)
	did := "Undid: "
	if op.Op == redoStep {
		stack, did = redo, "Redid: "
	}
	if len(stack) == 0 || len(e.Ops) > 1 {
		return "", fault.Invalid("You have nothing to %s.", op.Op)
	}
	for _, change := range slices.Backward(stack) {
		trial := *e
		trial.draft.Entries, trial.step = slices.Clone(e.draft.Entries), op.Op
		if err := trial.reverseChange(change); err == nil {
			*e = trial
			return did + change.Summary, nil
		} else if !op.PassOver {
			return "", err
		}
	}
	return "", fault.Invalid("You have nothing else to %s.", op.Op)
}

func (e *editor) reverseChange(change Change) error {
	for _, edit := range slices.Backward(change.Edits) {
		if err := e.reverseEdit(edit); err != nil {
			return err
		}
	}
	return nil
}

func (e *editor) reverseEdit(edit Edit) error {
	if edit.After == nil {
		if e.draft.find(edit.Before.ID) >= 0 {
			return fault.Conflict("Field %s has been put back already, so there is no way to %s this.", edit.Before.Field.Tag, e.step)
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
	if at < 0 || !sameDecision(e.draft.Entries[at], *edit.After) {
		did := "changed"
		if at >= 0 && isProposed(*edit.After) && e.draft.Entries[at].Equal(edit.After.Linked) {
			did = "accepted"
		}
		return fault.Conflict("Someone has %s field %s since, so there is no way to %s this. History can restore an earlier version.", did, edit.After.Field.Tag, e.step)
	}
	if edit.Before != nil {
		e.put(at, *edit.Before)
		return nil
	}
	if edit.WasDeclined {
		e.decline(*edit.After)
	}
	e.drop(at)
	return nil
}
