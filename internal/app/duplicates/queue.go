package duplicates

import (
	"context"
	"time"

	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// claimTerm is how long a doubt waits for someone who has walked away.
const claimTerm = 2 * time.Minute

// A Turn is a person's place in the queue of doubts.
type Turn struct {
	Doubt     *Comparison `json:"doubt,omitempty" doc:"Absent if all that are left are skipped, or with other people."`
	Remaining int         `json:"remaining" doc:"All the run's doubts, this one included."`
	Seconds   int         `json:"seconds" doc:"How long the claim lasts. Claiming again renews it, and gives the same doubt."`
}

// Claim gives a person the doubt that they hold, or else the likeliest that shares no record with another's.
// It passes over the doubts in skip.
func (svc *Service) Claim(ctx context.Context, run edition.ID, skip []string, by string) (turn Turn, _ error) {
	skipped := make([]cluster.Pair, len(skip))
	for i, id := range skip {
		skipped[i], _ = parseDoubtID(id)
	}
	turn.Seconds = int(claimTerm.Seconds())
	err := svc.change(ctx, run, func(s *session) (err error) {
		if turn.Remaining, err = s.tx.CountDoubts(ctx, run); err != nil {
			return err
		}
		d, found, err := s.tx.ClaimDoubt(ctx, run, by, skipped, claimTerm)
		if err != nil || !found {
			return err
		}
		c, err := s.comparison(ctx, subject{doubt: &d})
		turn.Doubt = &c
		return err
	})
	return turn, err
}

// Release gives up a person's claim, if they have one.
func (svc *Service) Release(ctx context.Context, run edition.ID, by string) error {
	return svc.store.ReleaseClaim(ctx, run, by)
}
