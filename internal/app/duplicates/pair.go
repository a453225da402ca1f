package duplicates

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// pairStep is about how many sketches are in memory at once. A larger block is held whole.
const pairStep = 20_000

// planPairing parts the keys, which are evenly spread, into ranges of one width.
func (s *session) planPairing(ctx context.Context) ([]store.RunStep, error) {
	steps := make([]store.RunStep, 1+sum(s.run.Records)/s.Sizes.Pair)
	width := math.MaxUint64 / uint64(len(steps))
	for i := range steps {
		from := 1<<63 + uint64(i)*width // as a signed number, the first is the least
		steps[i] = store.RunStep{From: int(from), To: int(from + width - 1)}
	}
	steps[len(steps)-1].To = math.MaxInt
	return steps, s.tx.AnalyzeRuns(ctx)
}

// pair stores the candidates under a range of keys. Every run does so anew, since
// one more record can change which pairs of a crowded block are worth comparing.
func (s *session) pair(ctx context.Context, step store.RunStep) error {
	blocks, err := s.tx.Blocks(ctx, s.run.Dumps, step.From, step.To)
	if err != nil {
		return err
	}
	var ids []int
	start := 0
	for i, b := range blocks {
		if ids = append(ids, b.Records...); len(ids) < pairStep && i < len(blocks)-1 {
			continue
		}
		sketches, err := s.tx.Sketches(ctx, distinct(ids))
		if err != nil {
			return err
		}
		if err := s.tx.AddCandidates(ctx, s.run.ID, inParts(pairsIn(blocks[start:i+1], sketches), s.Sizes.Compare)); err != nil {
			return err
		}
		ids, start = ids[:0], i+1
	}
	return nil
}

func pairsIn(blocks []store.Block, sketches map[int]match.Sketch) (pairs []cluster.Pair) {
	var block []match.Sketch
	for _, b := range blocks {
		ids := distinct(b.Records)
		block = block[:0]
		for _, id := range ids {
			block = append(block, sketches[id])
		}
		for i, j := range match.PairsIn(uint64(b.Key), block) {
			pairs = append(pairs, cluster.PairOf(ids[i], ids[j]))
		}
	}
	return distinctPairs(pairs)
}

// distinctPairs sorts pairs, and keeps each once.
func distinctPairs(pairs []cluster.Pair) []cluster.Pair {
	slices.SortFunc(pairs, comparePairs)
	return slices.Compact(pairs)
}

func comparePairs(a, b cluster.Pair) int { return cmp.Or(a.Low-b.Low, a.High-b.High) }

// inParts groups sorted pairs by ranges of their lower ids, so that one step gets every copy of a pair.
func inParts(pairs []cluster.Pair, size int) (parts []store.Candidates) {
	for _, p := range pairs {
		if len(parts) == 0 || parts[len(parts)-1].Part != p.Low/size {
			parts = append(parts, store.Candidates{Part: p.Low / size})
		}
		last := &parts[len(parts)-1]
		last.Lows, last.Highs = append(last.Lows, p.Low), append(last.Highs, p.High)
	}
	return parts
}
