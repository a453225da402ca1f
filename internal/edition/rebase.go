package edition

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// A rebase carries what one person made of an earlier draft over to the present one, field by field.
type rebase struct {
	base, mine, theirs Draft
	// op says who wins a conflict, if its author has been asked.
	op        Op
	merged    []Entry
	conflicts []string
}

// run returns the entries with both sides' changes, or a [fault.ErrConflict]
// that lists the fields which both have changed differently.
func (r *rebase) run() ([]Entry, error) {
	r.merged = slices.Clone(r.theirs.Entries)
	for _, old := range r.base.Entries {
		if at := r.find(old.ID); at >= 0 && r.mine.find(old.ID) < 0 && (r.merged[at].Equal(old.Linked) || r.mineWins(r.merged[at])) {
			r.merged = slices.Delete(r.merged, at, at+1)
		}
	}
	r.reorder()
	for i, entry := range r.mine.Entries {
		if at := r.base.find(entry.ID); at < 0 {
			r.add(i)
		} else if old := r.base.Entries[at]; !old.Equal(entry.Linked) {
			r.change(old, i)
		}
	}
	if len(r.conflicts) > 0 {
		return nil, fault.Conflict("Someone has changed the same fields since you opened the text.\n%s", strings.Join(r.conflicts, "\n"))
	}
	sortByRank(r.merged)
	return r.merged, nil
}

func (r *rebase) find(id string) int {
	if id == "" {
		return -1
	}
	return Draft{Entries: r.merged}.find(id)
}

// reorder puts the fields that both sides have in my order, if I have moved any.
func (r *rebase) reorder() {
	byBase := func(a, b Entry) int { return r.base.find(a.ID) - r.base.find(b.ID) }
	shared := slices.DeleteFunc(slices.Clone(r.mine.Entries), func(e Entry) bool { return r.base.find(e.ID) < 0 || r.find(e.ID) < 0 })
	if slices.IsSortedFunc(shared, byBase) {
		return
	}
	var places []int
	for i, entry := range shared {
		at := r.find(entry.ID)
		places, shared[i] = append(places, at), r.merged[at]
	}
	slices.Sort(places)
	for i, at := range places {
		r.merged[at] = shared[i]
	}
}

// change carries over my entry at a position, which I changed from old.
func (r *rebase) change(old Entry, i int) {
	entry, at := r.mine.Entries[i], r.find(old.ID)
	switch {
	case at < 0:
		switch r.op.Keep {
		case "":
			r.conflicts = append(r.conflicts, old.Field.Tag+" has been removed.")
		case keepMine:
			r.add(i)
		}
	case r.merged[at].Equal(entry.Linked):
	case r.merged[at].Equal(old.Linked) || r.mineWins(r.merged[at]):
		r.merged[at] = entry
	}
}

// add carries over my entry at a position, unless they have added the same or a rival.
func (r *rebase) add(i int) {
	entry := r.mine.Entries[i]
	at := slices.IndexFunc(r.merged, func(e Entry) bool {
		isTheirs := e.ID != "" && r.theirs.find(e.ID) >= 0 && r.base.find(e.ID) < 0
		return isTheirs && (e.ID == entry.ID || e.Equal(entry.Linked) || displaces(entry.Field, e.Field))
	})
	switch {
	case at < 0:
		r.merged = slices.Insert(r.merged, r.placeAfter(r.mine.Entries[:i]), entry)
	case !r.merged[at].Equal(entry.Linked) && r.mineWins(r.merged[at]):
		r.merged[at] = entry
	}
}

// placeAfter returns the position that follows the last of some entries.
func (r *rebase) placeAfter(entries []Entry) int {
	for _, entry := range slices.Backward(entries) {
		for at, have := range slices.Backward(r.merged) {
			if have.ID == entry.ID && (have.ID != "" || have.Equal(entry.Linked)) {
				return at + 1
			}
		}
	}
	return 0
}

// mineWins settles a conflict with their entry, or notes it. An answer holds only for what its author has seen.
func (r *rebase) mineWins(theirs Entry) bool {
	if r.op.Keep != "" && (r.op.Version == nil || theirs.Version <= *r.op.Version) {
		return r.op.Keep == keepMine
	}
	r.conflicts = append(r.conflicts, fmt.Sprintf("%s, by %s, now reads:", theirs.Field.Tag, theirs.Origin.By))
	for _, f := range theirs.Numbered(1) {
		r.conflicts = append(r.conflicts, f.Without("6").String())
	}
	return false
}
