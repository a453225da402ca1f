package edition

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

// A Finding is something wrong or doubtful in a draft.
type Finding struct {
	ID       string            `json:"id,omitempty" doc:"The field that it is about. Without one it is about the whole record."`
	Tag      string            `json:"tag"`
	Severity validate.Severity `json:"severity" enum:"error,warning"`
	Message  string            `json:"message"`
	Fix      *Fix              `json:"fix,omitempty"`
}

// A Fix is an operation that is certain to correct a finding.
type Fix struct {
	Label string `json:"label"`
	Op    Op     `json:"op"`
}

// Findings validates the draft, except for what an export sets. An empty draft has none.
func (d Draft) Findings() []Finding {
	findings, entries := []Finding{}, d.Fields()
	if len(entries) == 0 {
		return findings
	}
	// Each field is followed by its 880s, and owners maps each back to its entry.
	type owner struct{ entry, script int }
	r, owners := &marc.Record{Leader: marc21.ItemLeader(d.Leader().Field.Value)}, []owner{}
	for i, entry := range entries {
		for j, f := range entry.Numbered(i + 1) {
			r.Add(f)
			owners = append(owners, owner{i, j - 1})
		}
	}
	for _, f := range validate.Record(r) {
		finding := Finding{Tag: f.Tag, Severity: f.Severity, Message: f.Message}
		switch {
		case f.Field >= 0:
			entry := entries[owners[f.Field].entry]
			finding.ID, finding.Fix = entry.ID, fixOf(f.Fix, entry, owners[f.Field].script)
		case f.Tag == marc.LeaderTag:
			finding.ID, finding.Fix = LeaderID, fixOf(f.Fix, d.Leader(), -1)
		}
		findings = append(findings, finding)
	}
	return append(findings, d.unpaired()...)
}

// fixOf turns the fix of an entry's field, or of one of its scripts, into an operation.
func fixOf(fix *validate.Fix, entry Entry, script int) *Fix {
	if fix == nil {
		return nil
	}
	op := Op{Op: "edit", ID: entry.ID, Field: &entry.Field}
	switch {
	case script < 0 && fix.Field == nil:
		op = Op{Op: "remove", ID: entry.ID}
	case script < 0:
		op.Field = fix.Field
	case fix.Field == nil:
		return nil
	default:
		op.Scripts = slices.Clone(entry.Scripts)
		op.Scripts[script] = *fix.Field
	}
	return &Fix{Label: fix.Label, Op: op}
}
