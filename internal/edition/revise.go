package edition

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Collision is a correction that was not made, or not wholly, because someone had changed the same thing.
type Collision struct {
	Tag    string `json:"tag"`
	Wanted string `json:"wanted" doc:"The field as the correction has it. Empty if it removes the field."`
	Kept   string `json:"kept" doc:"The field as the record has it. Empty if it was removed or replaced."`
}

// Revise returns the operations that carry the difference between two records into a draft
// that began as the first. What people have changed in the draft since then stays.
func (d Draft) Revise(before, after *marc.Record) ([]Op, []Collision) {
	r := reviser{free: slices.Clone(d.Entries)}
	was, now := before.LinkedWithLeader(), after.LinkedWithLeader()
	var pairs []revision
	for _, fit := range []func(a, b marc.Linked) bool{sameButForLinks, sameLead, sameKind} {
		was = slices.DeleteFunc(was, func(old marc.Linked) bool {
			next, ok := takeFirst(&now, func(l marc.Linked) bool { return fit(old, l) })
			if ok {
				pairs = append(pairs, revision{was: old, now: next})
			}
			return ok
		})
	}
	for _, old := range was {
		pairs = append(pairs, revision{was: old})
	}
	// Untouched fields are claimed first, so that none is taken for the changed form of another.
	for i, p := range pairs {
		pairs[i].entry = r.claim(p.was, sameButForLinks)
	}
	for i, p := range pairs {
		if p.entry.ID == "" {
			pairs[i].entry = r.claim(p.was, sameLead)
		}
	}
	for _, p := range pairs {
		r.revise(p)
	}
	for _, added := range now {
		r.add(added)
	}
	return r.ops, r.collisions
}

// A revision is a field before and after a correction, and what it has become in the draft.
// Without now it is removed; without entry the draft no longer has it.
type revision struct {
	was, now marc.Linked
	entry    Entry
}

type reviser struct {
	// free are the entries that no field of the earlier record has claimed.
	free       []Entry
	ops        []Op
	collisions []Collision
}

func (r *reviser) claim(l marc.Linked, fit func(a, b marc.Linked) bool) Entry {
	entry, _ := takeFirst(&r.free, func(e Entry) bool { return fit(e.Linked, l) })
	return entry
}

func (r *reviser) revise(p revision) {
	removed, gone := p.now.Field.Tag == "", p.entry.ID == ""
	switch {
	case removed && gone, !removed && sameButForLinks(p.was, p.now):
	case removed && sameButForLinks(p.was, p.entry.Linked):
		r.ops = append(r.ops, Op{Op: "remove", ID: p.entry.ID})
	case removed:
		r.collide(p.was.Field.Tag, p.now, p.entry.Linked)
	case gone:
		if other := r.claim(p.now, sameLead); other.ID == "" || !sameButForLinks(other.Linked, p.now) {
			r.collide(p.now.Field.Tag, p.now, other.Linked)
		}
	default:
		merged, whole := mergeField(p.was, p.now, p.entry.Linked)
		if !sameButForLinks(merged, p.entry.Linked) {
			// An empty list removes the 880s, where none would keep them.
			r.ops = append(r.ops, Op{Op: "edit", ID: p.entry.ID, Field: &merged.Field, Scripts: append([]marc.Field{}, merged.Scripts...)})
		}
		if !whole {
			r.collide(p.now.Field.Tag, p.now, merged)
		}
	}
}

func (r *reviser) add(l marc.Linked) {
	if r.claim(l, sameButForLinks).ID != "" {
		return
	}
	rival := r.claim(l, func(have, l marc.Linked) bool { return sameLead(have, l) || displaces(l.Field, have.Field) })
	if rival.ID == "" && l.Field.Is("1XX") {
		// A main entry that could not be removed is still there.
		if at := slices.IndexFunc(r.collisions, func(c Collision) bool { return c.Tag[0] == '1' && c.Kept != "" }); at >= 0 {
			r.collisions[at].Wanted = l.Field.String()
			return
		}
	}
	if rival.ID != "" {
		r.collide(l.Field.Tag, l, rival.Linked)
		return
	}
	r.ops = append(r.ops, Op{Op: "add", Field: &l.Field, Scripts: l.Scripts})
}

func (r *reviser) collide(tag string, wanted, kept marc.Linked) {
	text := func(l marc.Linked) (s string) {
		if l.Field.Tag == "" {
			return ""
		}
		s = l.Field.String()
		for _, script := range l.Scripts {
			s += " = " + script.String()
		}
		return s
	}
	r.collisions = append(r.collisions, Collision{Tag: tag, Wanted: text(wanted), Kept: text(kept)})
}

// takeFirst removes the first value that fits from a list.
func takeFirst[T any](values *[]T, fits func(T) bool) (found T, ok bool) {
	at := slices.IndexFunc(*values, fits)
	if at < 0 {
		return found, false
	}
	found = (*values)[at]
	*values = slices.Delete(*values, at, at+1)
	return found, true
}
