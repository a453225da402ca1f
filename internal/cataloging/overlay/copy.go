package overlay

import (
	"cmp"
	"slices"
	"strings"
	"sync/atomic"
	"weak"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Copy is another library's record, ready to be compared.
type Copy struct {
	// Name says where it is from.
	Name   string
	traits *match.Traits
	packed marc.Packed
}

// A heldCopy keeps its traits only while memory allows, as they are twice the size of the record.
type heldCopy struct {
	name   string
	packed marc.Packed
	traits atomic.Pointer[weak.Pointer[match.Traits]]
}

func (h *heldCopy) open() Copy {
	c := Copy{Name: h.name, packed: h.packed}
	if held := h.traits.Load(); held != nil {
		c.traits = held.Value()
	}
	if c.traits == nil {
		c.traits = match.TraitsOf(h.packed.Unpack())
		held := weak.Make(c.traits)
		h.traits.Store(&held)
	}
	return c
}

// NewCopy prepares a record for a [Pool], which keeps no part of it.
func NewCopy(name string, r *marc.Record) Copy {
	return Copy{Name: name, traits: match.TraitsOf(r), packed: r.Pack()}
}

// A Pool is the copy to choose from. Add all of it first; it may then be read on many goroutines.
type Pool struct {
	copies []*heldCopy
	index  match.Index
}

// Add puts copy in the pool.
func (p *Pool) Add(copies ...Copy) {
	for _, c := range copies {
		p.copies = append(p.copies, &heldCopy{name: c.Name, packed: c.packed})
		p.index.Add(c.traits)
	}
}

// A candidate is a copy with its verdict against a home record.
type candidate struct {
	Copy
	match.Result
}

// maxCopies is how many records of one edition are heard.
const maxCopies = 20

// choose returns the copy that is surely of a home record's edition and carrier, the likest
// first. If there is none, doubt is the record that a person should look at, and why.
func (p *Pool) choose(home *marc.Record, model *match.Model) (sure []candidate, doubt *candidate, why string) {
	ours := match.TraitsOf(home)
	var near []candidate
	for _, i := range p.index.Candidates(ours) {
		c := p.copies[i].open()
		evidence := match.Examine(ours, c.traits)
		if verdict, _ := model.Verdict(evidence); verdict == match.Same {
			sure = append(sure, candidate{c, model.Judge(evidence)})
		} else if verdict == match.Possible || verdict == match.OtherFormat {
			near = append(near, candidate{c, model.Judge(evidence)})
		}
	}
	isNumbered := func(c candidate) bool { return ours.SharesRecordNumber(c.traits) }
	likest := func(a, b candidate) int { return cmp.Compare(b.Score, a.Score) }
	if len(sure) == 0 {
		if len(near) == 0 {
			return nil, nil, ""
		}
		best := slices.MinFunc(near, likest)
		if best.Verdict == match.OtherFormat {
			return nil, &best, "It is this edition in another format: " + strings.Join(best.Reasons, "; ") + "."
		}
		return nil, &best, "It may be this edition: " + strings.Join(best.Reasons, "; ") + "."
	}
	slices.SortStableFunc(sure, likest)
	if at := slices.IndexFunc(sure, isNumbered); at > 0 {
		sure[0], sure[at] = sure[at], sure[0]
	}
	// A brief record may fit two editions. Its own number says which is meant, and nothing else can.
	first := sure[0]
	alike := []candidate{first}
	for _, c := range sure[1:min(len(sure), maxCopies)] {
		if verdict, _ := model.Verdict(match.Examine(first.traits, c.traits)); verdict == match.Same {
			alike = append(alike, c)
		} else if !isNumbered(first) {
			return nil, &first, "Our record also fits " + c.Name + ", and the two may be different editions."
		}
	}
	return alike, nil, ""
}
