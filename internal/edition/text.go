package edition

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/mrk"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Text returns the draft as MarcEdit text, each 880 after its partner.
func (d Draft) Text() (string, error) {
	text, err := mrk.Append(nil, d.Record())
	if err != nil {
		return "", fault.Invalid("The record cannot be shown as text: %v.", err)
	}
	return strings.TrimSuffix(string(text), "\n"), nil
}

// retype makes the changes that a person has typed into the MarcEdit text of the base version.
func (e *editor) retype(op Op) (string, error) {
	typed, err := parseText(op.Text)
	if err != nil {
		return "", err
	}
	base, isStale := e.draft, e.Base < e.draft.Version-1
	if isStale {
		base = Replay(e.Log[:e.Base])
	}
	target, err := e.entriesOf(typed, base)
	if err == nil && isStale {
		target, err = (&rebase{base: base, mine: Draft{Entries: target}, theirs: e.draft, op: op}).run()
	}
	if err != nil {
		return "", err
	}
	kept := idsOf(target)
	for _, entry := range e.draft.Entries {
		if !kept[entry.ID] {
			e.decline(entry)
		}
	}
	// The conflicts of this operation are settled. Later ones still have theirs.
	defer func(version int64) { e.Base = version }(e.Base)
	e.Base = e.draft.Version - 1
	return "Edited the record as text", e.become(target)
}

func parseText(text string) (*marc.Record, error) {
	leaders := 0
	for number, line := range strings.Split(text, "\n") {
		if strings.HasPrefix(line, "=LDR") {
			leaders++
		}
		if strings.TrimSpace(line) != "" && !strings.HasPrefix(line, "=") || leaders > 1 {
			return nil, fault.Invalid("Line %d: give one record, with each field on a line such as =500  \\\\$aA note.", number+1)
		}
	}
	var faults codec.Faults
	r, err := mrk.Decode(text, &faults)
	switch {
	case err != nil:
		return nil, fault.Invalid("The text cannot be read: %v.", err)
	case len(faults) > 0:
		return nil, fault.Invalid("The text would have to be repaired: %v. Mend it and save again.", faults[0])
	}
	return r, nil
}
