package validate

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// IsCertain reports whether a finding has a fix that needs nobody's eye.
func (f Finding) IsCertain() bool { return f.Fix != nil && !f.Fix.IsGuess }

// Fixed returns a record with every certain fix made, and the findings that those were for. Fields
// that spare reports are left alone. With nothing to fix it returns r itself, which is never changed.
func Fixed(r *marc.Record, spare func(marc.Field) bool) (_ *marc.Record, fixed []Finding) {
	// A fix replaces a whole field, so a field takes one in a round. The limit guards against two fixes that undo each other.
	const maxRounds = 30
	for range maxRounds {
		next, done, count := &marc.Record{Leader: r.Leader, Fields: slices.Clone(r.Fields)}, map[int]bool{}, len(fixed)
		for _, f := range Record(r) {
			switch {
			case !f.IsCertain() || done[f.Field] || f.Field >= 0 && spare(r.Fields[f.Field]):
				continue
			case f.Field < 0:
				next.Leader = f.Fix.Field.Value
			case f.Fix.Field == nil:
				next.Fields[f.Field] = marc.Field{}
			default:
				next.Fields[f.Field] = *f.Fix.Field
			}
			done[f.Field], fixed = true, append(fixed, f)
		}
		if len(fixed) == count {
			break
		}
		next.Fields = slices.DeleteFunc(next.Fields, func(f marc.Field) bool { return f.Tag == "" })
		r = next
	}
	return r, fixed
}
