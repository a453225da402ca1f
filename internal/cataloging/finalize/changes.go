package finalize

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// An ExportChange is one difference between a draft and its exported record.
type ExportChange struct {
	Before *marc.Linked `json:"before,omitempty" doc:"The field as it is saved. Absent if the export adds it."`
	After  *marc.Linked `json:"after,omitempty" doc:"The field as it is exported. Absent if the export leaves it out."`
	Reason string       `json:"reason"`
}

func (c ExportChange) tag() string {
	return cmp.Or(c.After, c.Before).Field.Tag
}

// Changes returns what [Record] does to a draft, in the order of the tags, by watching
// the same steps. It passes over the order of the fields, the numbers that pair them
// with their 880s, and the lengths in the leader, which are the file's.
func Changes(draft []Field, issue Issue) []ExportChange {
	fs := fieldsOf(draft)
	issue.kin = fs.kinAmong(issue.Sources)
	var changes []ExportChange // of each field that there has been, by its id less one
	identify := func() {
		for i := range fs {
			if fs[i].id == 0 {
				changes = append(changes, ExportChange{})
				fs[i].id = len(changes)
			}
		}
	}
	identify()
	for i := range fs {
		changes[i].Before = snapshot(fs[i].Linked)
		changes[i].After = changes[i].Before
	}
	for _, step := range steps {
		step.do(&fs, issue)
		identify()
		now := make([]*marc.Linked, len(changes))
		for i := range fs {
			now[fs[i].id-1] = snapshot(fs[i].Linked)
		}
		for i, after := range now {
			if c := &changes[i]; !isSame(c.After, after) {
				c.After, c.Reason = after, strings.TrimSpace(c.Reason+" "+step.reason)
			}
		}
	}
	changes = slices.DeleteFunc(changes, func(c ExportChange) bool { return isSame(c.Before, c.After) })
	SortChanges(changes)
	return changes
}

// SortChanges puts changes in the order of their tags.
func SortChanges(changes []ExportChange) {
	slices.SortStableFunc(changes, func(a, b ExportChange) int { return marc.CompareRanks(a.tag(), b.tag()) })
}

func snapshot(l marc.Linked) *marc.Linked {
	copied := &marc.Linked{Field: l.Field.Clone()}
	for _, script := range l.Scripts {
		copied.Scripts = append(copied.Scripts, script.Clone())
	}
	return copied
}

func isSame(a, b *marc.Linked) bool {
	if a == nil || b == nil {
		return a == b
	}
	if a.Field.Tag == marc.LeaderTag {
		return withoutLengths(a.Field.Value) == withoutLengths(b.Field.Value)
	}
	return a.Equal(*b)
}

func withoutLengths(leader string) string {
	return marc.Positions(leader, marc.LeaderLength, 5, 11) + marc.Positions(leader, marc.LeaderLength, 17, 23)
}
