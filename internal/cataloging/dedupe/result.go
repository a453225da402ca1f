package dedupe

import (
	"cmp"
	"iter"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/parallel"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Masters yields the master of each cluster and each single record, in the place of its first record. If
// fits refuses a master, as one with too many items for ISO 2709, its members come apart and as doubtful.
func (r *Result) Masters(j Joiner, fits func(*marc.Record) error) iter.Seq2[Master, error] {
	const batch = 200
	count := len(r.run.Files.places)
	starts := func(yield func(int) bool) {
		for start := 0; start < count && yield(start); {
			start += batch
		}
	}
	shared := r.SharedNumbers()
	j.IsShared = func(number string) bool { return shared[number] }
	made := parallel.Map(starts, func(start int) []Master {
		masters := make([]Master, 0, batch)
		for i := start; i < min(start+batch, count); i++ {
			masters = r.appendMasters(masters, i, j, fits)
		}
		return masters
	})
	return func(yield func(Master, error) bool) {
		for masters := range made {
			for _, m := range masters {
				if !yield(m, r.run.Files.spool.err()) {
					return
				}
			}
		}
	}
}

func (r *Result) appendMasters(masters []Master, record int, j Joiner, fits func(*marc.Record) error) []Master {
	files, c := r.run.Files, r.clusters[record]
	if c == nil {
		return append(masters, j.Join([]Member{files.member(record)}, ""))
	}
	if record != slices.Min(c.Members) {
		return masters
	}
	members := make([]Member, len(c.Members))
	for i, member := range c.Members {
		members[i] = files.member(member)
	}
	why := ""
	if r.run.Explains {
		why = r.run.judge().Why(*c, func(member int) string { return members[slices.Index(c.Members, member)].String() })
	}
	master := j.Join(members, why)
	err := fits(master.Record)
	if err == nil {
		return append(masters, master)
	}
	for i := range members {
		single := j.Join(members[i:i+1], "It has duplicates, but their master cannot be written: "+err.Error()+".")
		single.Entry.Outcome, single.Entry.Copy = overlay.Doubtful, othersOf(members, i)
		masters = append(masters, single)
	}
	return masters
}

// SharedNumbers returns each 001 that records of two files have without being in one cluster.
func (r *Result) SharedNumbers() map[string]bool {
	files, shared := r.run.Files, map[string]bool{}
	if len(files.files) < 2 {
		return shared
	}
	firsts, inTwoFiles, inTwoClusters := make(map[string]int, len(files.places)), map[string]bool{}, map[string]bool{}
	for i, p := range files.places {
		first, seen := firsts[p.id]
		if !seen || p.id == "" {
			firsts[p.id] = i
			continue
		}
		inTwoFiles[p.id] = inTwoFiles[p.id] || files.places[first].file != p.file
		inTwoClusters[p.id] = inTwoClusters[p.id] || r.clusters[i] == nil || r.clusters[i] != r.clusters[first]
		if inTwoFiles[p.id] && inTwoClusters[p.id] {
			shared[p.id] = true
		}
	}
	return shared
}

// WriteReview writes the doubts, and then the decisions that the run was given.
func (r *Result) WriteReview(review *Review) (err error) {
	files, judge := r.run.Files, r.run.judge()
	for _, d := range r.Doubts {
		err = cmp.Or(err, review.Add(files.member(d.Low), files.member(d.High), d, judge.Explain(d.Link)))
	}
	for _, d := range r.run.Decisions {
		err = cmp.Or(err, review.Keep(d))
	}
	return cmp.Or(err, review.Close(), files.spool.err())
}
