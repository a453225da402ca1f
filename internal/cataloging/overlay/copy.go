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

// Record returns a new copy of the record.
func (c Copy) Record() *marc.Record { return c.packed.Unpack() }

// Traits returns the record as it is compared.
func (c Copy) Traits() *match.Traits { return c.traits }

// A Pool is the copy to choose from. Add all of it first; it may then be read on many goroutines.
type Pool struct {
	copies []*heldCopy
	index  match.Index
}

// Add puts copy in the pool.
func (p *Pool) Add(copies ...Copy) {
	for _, c := range copies {
		held, traits := &heldCopy{name: c.Name, packed: c.packed}, weak.Make(c.traits)
		held.traits.Store(&traits)
		p.copies = append(p.copies, held)
		p.index.Add(c.traits)
	}
}

// A Candidate is a copy with its verdict against some record.
type Candidate struct {
	Copy
	match.Result
	// Index is its place in the pool, from 0.
	Index int
}

// Near returns the copy that is of a record's edition, in any carrier, or may be.
func (p *Pool) Near(tr *match.Traits, model *match.Model) (near []Candidate) {
	for _, i := range p.index.Candidates(tr) {
		c := p.copies[i].open()
		evidence := match.Examine(tr, c.traits)
		if verdict, _ := model.Verdict(evidence); verdict.SameEdition() || verdict == match.Possible {
			near = append(near, Candidate{c, model.Judge(evidence), int(i)})
		}
	}
	return near
}

// MaxCopies is how many records of one edition are heard.
const MaxCopies = 20

// A Choice is the copy that is surely of a record's edition and carrier, the likest first, or else a doubt.
type Choice struct {
	Sure []Candidate
	// Doubt is the copy that a person should look at. Rival fits as well, but may be of another edition.
	Doubt, Rival *Candidate
}

// Choose picks among the candidates for a record. isSame says whether two of them are of one edition and carrier.
func Choose(tr *match.Traits, near []Candidate, isSame func(a, b Candidate) bool) Choice {
	if len(near) == 0 {
		return Choice{}
	}
	likest := func(a, b Candidate) int { return cmp.Compare(b.Score, a.Score) }
	sure := slices.DeleteFunc(slices.Clone(near), func(c Candidate) bool { return c.Verdict != match.Same })
	if len(sure) == 0 {
		best := slices.MinFunc(near, likest)
		return Choice{Doubt: &best}
	}
	isNumbered := func(c Candidate) bool { return tr.SharesRecordNumber(c.traits) }
	slices.SortStableFunc(sure, likest)
	if at := slices.IndexFunc(sure, isNumbered); at > 0 {
		sure[0], sure[at] = sure[at], sure[0]
	}
	// A brief record may fit two editions. Its own number says which is meant, and nothing else can.
	first := sure[0]
	alike := []Candidate{first}
	for _, c := range sure[1:min(len(sure), MaxCopies)] {
		if isSame(first, c) {
			alike = append(alike, c)
		} else if !isNumbered(first) {
			return Choice{Doubt: &first, Rival: &c}
		}
	}
	return Choice{Sure: alike}
}

// choose returns the sure copy for a home record. If there is none, doubt is the record that a person should look at, and why.
func (p *Pool) choose(home *marc.Record, model *match.Model) (sure []Candidate, doubt *Candidate, why string) {
	ours := match.TraitsOf(home)
	choice := Choose(ours, p.Near(ours, model), func(a, b Candidate) bool { return model.Compare(a.traits, b.traits).Verdict == match.Same })
	switch {
	case choice.Doubt == nil:
	case choice.Rival != nil:
		why = "Our record also fits " + choice.Rival.Name + ", and the two may be different editions."
	default:
		why = choice.Doubt.Why()
	}
	return choice.Sure, choice.Doubt, why
}

// Why gives the verdict and its reasons as a sentence.
func (c Candidate) Why() string {
	verdict := map[match.Verdict]string{
		match.Same: "It is this edition", match.OtherFormat: "It is this edition in another format", match.Possible: "It may be this edition",
	}[c.Verdict]
	return verdict + ": " + strings.Join(c.Reasons, "; ") + "."
}
