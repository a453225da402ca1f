package duplicates

import (
	"cmp"
	"context"

	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// follow forms anew the components of a locked run that answers have touched since it last did.
// It is the one way in which a finished run changes, wherever an answer was given or taken back.
func (s *session) follow(ctx context.Context) (err error) {
	if s.run, err = s.tx.Run(ctx, s.run.ID); err != nil || !s.run.IsBehind {
		return err
	}
	answered, err := s.tx.TakeNewAnswers(ctx, s.run)
	if err != nil || len(answered) == 0 {
		return err
	}
	var touched []int
	for _, a := range answered {
		touched = append(touched, a.Low, a.High)
	}
	before, err := s.tx.TakePlacements(ctx, s.run.ID, touched)
	if err != nil {
		return err
	}
	roots := cluster.NewRoots()
	for _, p := range before {
		roots.Add(cluster.PairOf(p.Record, p.Component))
	}
	placements := placed(roots, answered)
	if err := s.tx.AddPlacements(ctx, s.run.ID, placements); err != nil {
		return err
	}
	components, known, err := s.components(ctx, placements)
	if err != nil {
		return err
	}
	outcomes, err := s.form(ctx, components, known)
	if err != nil {
		return err
	}
	return s.save(ctx, outcomes, known)
}

// change calls fn with a finished run, locked and up to date with all answers.
func (svc *Service) change(ctx context.Context, id edition.ID, fn func(*session) error) error {
	return svc.store.InTx(ctx, func(tx *store.Tx) error {
		run, err := tx.LockRun(ctx, id)
		if err = cmp.Or(err, checkDone(run), checkCurrent(run)); err != nil {
			return err
		}
		s := &session{Service: svc, tx: tx, run: run}
		if err := s.follow(ctx); err != nil {
			return err
		}
		return fn(s)
	})
}

// catchUp has a run follow the answers that were given elsewhere. It takes no lock if there are none.
func (svc *Service) catchUp(ctx context.Context, id edition.ID) error {
	run, err := svc.store.Run(ctx, id)
	if canFollow := cmp.Or(checkDone(run), checkCurrent(run)) == nil; err != nil || !canFollow || !run.IsBehind {
		return err
	}
	return svc.change(ctx, id, func(*session) error { return nil })
}

// viewEvenIfOutdated calls fn with a snapshot of a finished run.
func (svc *Service) viewEvenIfOutdated(ctx context.Context, id edition.ID, fn func(*session) error) error {
	if err := svc.catchUp(ctx, id); err != nil {
		return err
	}
	return svc.store.InSnapshot(ctx, func(tx *store.Tx) error {
		run, err := tx.Run(ctx, id)
		if err = cmp.Or(err, checkDone(run)); err != nil {
			return err
		}
		return fn(&session{Service: svc, tx: tx, run: run})
	})
}

// view is for whatever shows a run's records, which must still be those of the catalogue.
func (svc *Service) view(ctx context.Context, id edition.ID, fn func(*session) error) error {
	return svc.viewEvenIfOutdated(ctx, id, func(s *session) error {
		if err := checkCurrent(s.run); err != nil {
			return err
		}
		return fn(s)
	})
}
