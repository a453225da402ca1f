package editions

import (
	"context"
	"iter"
	"slices"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// batchSize is how many editions one core works on at a time.
const batchSize = 200

// A Batch is some of the editions that a search finds, or why no more can be read.
type Batch struct {
	IDs []edition.ID
	Err error
}

// Batches yields all the editions that a search finds, in the order they were made.
func (svc *Service) Batches(ctx context.Context, s Search) iter.Seq[Batch] {
	return func(yield func(Batch) bool) {
		query, err := svc.Query(ctx, s)
		query.Limit = 10 * batchSize
		for after := edition.ID(0); err == nil; {
			var ids []edition.ID
			if ids, err = svc.store.EditionsAfter(ctx, query, after); err != nil {
				break
			}
			for some := range slices.Chunk(ids, batchSize) {
				b := Batch{IDs: some}
				if s.Sieve != nil {
					b.IDs, b.Err = s.Sieve(ctx, some)
				}
				if !yield(b) {
					return
				}
			}
			if len(ids) < query.Limit {
				return
			}
			after = ids[len(ids)-1]
		}
		yield(Batch{Err: err})
	}
}
