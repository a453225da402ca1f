package duplicates

import (
	"context"
	"maps"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func (s *session) planComparing(ctx context.Context) (steps []store.RunStep, _ error) {
	parts, err := s.tx.CandidateParts(ctx, s.run.ID)
	for _, part := range parts {
		steps = append(steps, store.RunStep{From: part, To: part})
	}
	return steps, err
}

// compare turns one part of the candidates into links. It judges only the pairs that no run has.
func (s *session) compare(ctx context.Context, step store.RunStep) error {
	waiting, err := s.tx.TakeCandidates(ctx, s.run.ID, step.From)
	if err != nil || len(waiting) == 0 {
		return err
	}
	var pairs []cluster.Pair
	for _, c := range waiting {
		for i := range c.Lows {
			pairs = append(pairs, cluster.Pair{Low: c.Lows[i], High: c.Highs[i]})
		}
	}
	pairs = distinctPairs(pairs)
	known, err := s.tx.KnownVerdicts(ctx, s.run.Model, pairs[0].Low, pairs[len(pairs)-1].Low)
	if err != nil {
		return err
	}
	slices.SortFunc(known, compareLinks)
	var links []cluster.Link
	var fresh []cluster.Pair
	for _, p := range pairs {
		if at, isKnown := slices.BinarySearchFunc(known, cluster.Link{Pair: p}, compareLinks); isKnown {
			links = append(links, known[at])
		} else {
			fresh = append(fresh, p)
		}
	}
	judged, err := s.judgeAll(ctx, fresh)
	if err != nil {
		return err
	}
	s.work.Compared = len(judged)
	if err := s.tx.AddVerdicts(ctx, s.run.Model, judged); err != nil {
		return err
	}
	links = slices.DeleteFunc(append(links, judged...), func(l cluster.Link) bool { return l.Verdict != match.Same && l.Verdict != match.Possible })
	return s.tx.AddLinks(ctx, s.run.ID, links)
}

func compareLinks(a, b cluster.Link) int { return comparePairs(a.Pair, b.Pair) }

// judgeAll holds the lower records of the pairs, which are few, and reads the higher ones once, some at a time.
func (s *session) judgeAll(ctx context.Context, pairs []cluster.Pair) (links []cluster.Link, _ error) {
	lows, lowsOf := []int{}, map[int][]int{}
	for _, p := range pairs {
		lows, lowsOf[p.High] = append(lows, p.Low), append(lowsOf[p.High], p.Low)
	}
	held := records{}
	if err := s.loadTraits(ctx, lows, held); err != nil {
		return nil, err
	}
	for highs := range slices.Chunk(slices.Sorted(maps.Keys(lowsOf)), loadStep) {
		both := maps.Clone(held)
		if err := s.loadTraits(ctx, slices.DeleteFunc(slices.Clone(highs), func(id int) bool { return held[id] != nil }), both); err != nil {
			return nil, err
		}
		judge := both.judge(s.model())
		for _, high := range highs {
			for _, low := range lowsOf[high] {
				l, _ := judge.Link(low, high)
				links = append(links, l)
			}
		}
	}
	slices.SortFunc(links, compareLinks)
	return links, nil
}
