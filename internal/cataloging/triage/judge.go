package triage

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A judge says what each record of a file is to the library.
type judge struct {
	*File
	Options
	// systems has the system of each catalogue.
	systems map[string]*overlay.System
}

// samples is how many of a catalogue's records its system is recognised by.
const samples = 500

func newJudge(f *File, o Options) judge {
	seen := map[string][]*marc.Record{}
	for _, v := range f.records {
		for _, h := range v.offers {
			if len(seen[h.Catalogue]) < samples {
				seen[h.Catalogue] = append(seen[h.Catalogue], h.Record.Unpack())
			}
		}
	}
	j := judge{File: f, Options: o, systems: map[string]*overlay.System{}}
	for catalogue, records := range seen {
		j.systems[catalogue] = cmp.Or(o.SystemOf[catalogue], o.Systems.Recognize(records...))
	}
	return j
}

// compare lets a person's answer outrank the model.
func (j judge) compare(a, b overlay.Copy, pair answers.Pair) match.Result {
	if answer, ok := j.Answers[pair]; ok {
		return match.Result{Verdict: answer.Verdict, Score: 1, Reasons: []string{answer.By + " said so"}}
	}
	return j.model.Compare(a.Traits(), b.Traits())
}

// verdict fills in what the library holds of a record.
func (j judge) verdict(v vendorRecord, r *marc.Record, e *overlay.Entry) {
	var near []overlay.Candidate
	var overruled []string
	for i, h := range v.offers {
		c := overlay.Candidate{Copy: overlay.NewCopy(h.Name, h.Record.Unpack()), Index: i}
		if c.Result = j.compare(v.Copy, c.Copy, answers.PairOf(v.key, h.Key)); c.Verdict.SameEdition() || c.Verdict == match.Possible {
			near = append(near, c)
		} else {
			overruled = append(overruled, "It is not "+h.Name+": "+strings.Join(c.Reasons, "; ")+".")
		}
	}
	isAnswered := func(c overlay.Candidate) bool {
		return j.Answers[answers.PairOf(v.key, v.offers[c.Index].Key)].Verdict == match.Same
	}
	// A person's word settles it. Failing that, a doubt in the record's own format comes before another format.
	if at := slices.IndexFunc(near, isAnswered); at >= 0 {
		near = near[at : at+1]
	} else if slices.ContainsFunc(near, func(c overlay.Candidate) bool {
		return c.Verdict == match.Possible && marc21.CarrierOf(c.Record()) == marc21.CarrierOf(r)
	}) {
		near = slices.DeleteFunc(near, func(c overlay.Candidate) bool { return c.Verdict == match.OtherFormat })
	}
	choice := overlay.Choose(v.Traits(), near, func(a, b overlay.Candidate) bool {
		return j.compare(a.Copy, b.Copy, answers.PairOf(v.offers[a.Index].Key, v.offers[b.Index].Key)).Verdict == match.Same
	})
	number := func(c overlay.Candidate) string { return j.systems[v.offers[c.Index].Catalogue].Number(c.Record()) }
	name := func(c overlay.Candidate) string { return cmp.Or(number(c), c.Name) }
	switch c := choice.Doubt; {
	case len(choice.Sure) > 0:
		first := choice.Sure[0]
		e.Outcome, e.Ours, e.Copy, e.Why = overlay.Held, number(first), first.Name, first.Why()
		for _, other := range choice.Sure[1:] {
			e.Why += " We also hold it as " + name(other) + "."
		}
	case c == nil:
		e.Outcome, e.Why = overlay.New, strings.Join(overruled, " ")
	default:
		e.Outcome, e.Ours, e.Copy, e.Why = overlay.PerhapsHeld, number(*c), c.Name, c.Why()
		if choice.Rival != nil {
			e.Why = "It also fits our record " + name(*choice.Rival) + ", and the two may be different editions."
		} else if c.Verdict == match.OtherFormat {
			e.Outcome = overlay.HeldOtherwise
		}
	}
}

// maxDoubles is how many of a record's doubles are named.
const maxDoubles = 10

// doubles lists the positions of the other records of the file that are of a record's edition and carrier.
func (j judge) doubles(index int) string {
	v := j.records[index]
	var positions []string
	for _, c := range j.pool.Near(v.Traits(), j.model) {
		other := j.pooled[c.Index]
		if answer, ok := j.Answers[answers.PairOf(v.key, j.records[other].key)]; ok {
			c.Verdict = answer.Verdict
		}
		if other != index && c.Verdict == match.Same {
			positions = append(positions, strconv.Itoa(other+1))
		}
	}
	if more := len(positions) - maxDoubles; more > 0 {
		positions = append(positions[:maxDoubles], fmt.Sprint("and ", more, " more"))
	}
	return strings.Join(positions, ", ")
}
