package duplicates

import (
	"context"
	"errors"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A session is a run within one transaction.
type session struct {
	*Service
	tx  *store.Tx
	run store.Run
	// work is what has been done in it.
	work store.RunWork
}

func (s *session) model() *match.Model {
	return &match.Model{Version: s.run.Model, Weights: s.run.Weights}
}

// A stage of a run begins when all steps of the one before are done. Its own may run in any order, on any server.
type stage struct {
	name string
	// share is its rough part of a run's time, in hundredths.
	share int
	plan  func(*session, context.Context) ([]store.RunStep, error)
	do    func(*session, context.Context, store.RunStep) error
}

var stages = []stage{
	{"reading", 35, (*session).planReading, (*session).sketch},
	{"pairing", 10, (*session).planPairing, (*session).pair},
	{"comparing", 35, (*session).planComparing, (*session).compare},
	{"clustering", 18, (*session).planClustering, (*session).cluster},
	{"finishing", 2, (*session).finish, nil},
}

func stageIndex(name string) int {
	return slices.IndexFunc(stages, func(s stage) bool { return s.name == name })
}

func progressOf(r store.Run) float64 {
	progress := 0.0
	for _, s := range stages {
		if s.name == r.Stage {
			return (progress + float64(s.share*len(r.Done))/float64(r.Steps)) / 100
		}
		progress += float64(s.share)
	}
	return 0
}

// errNotNeeded undoes a step whose run was stopped meanwhile.
var errNotNeeded = errors.New("the step is not needed")

func isNeeded(r store.Run, step store.RunStep) bool {
	return r.State == Running && r.Stage == step.Stage && !slices.Contains(r.Done, step.Number)
}

// RunStep does one step. Its results, its tick and the steps that follow from it
// are one transaction, so it is safe to run twice, and a crash loses only itself.
func (svc *Service) RunStep(ctx context.Context, step store.RunStep) error {
	err := svc.store.InTx(ctx, func(tx *store.Tx) error {
		if err := tx.LockStep(ctx, step); err != nil {
			return err
		}
		run, err := tx.Run(ctx, step.Run)
		if err != nil || !isNeeded(run, step) {
			return err
		}
		if err := checkCurrent(run); err != nil {
			return err
		}
		s, stage := &session{Service: svc, tx: tx, run: run}, stages[stageIndex(step.Stage)]
		var planned []store.RunStep
		if step.Number == 0 {
			planned, err = stage.plan(s, ctx)
		} else {
			err = stage.do(s, ctx, step)
		}
		if err != nil {
			return err
		}
		return s.tick(ctx, step, planned)
	})
	switch {
	case errors.Is(err, errNotNeeded):
		return nil
	case fault.Is(err):
		return svc.store.EndRun(ctx, step.Run, Failed, err.Error())
	}
	return err
}

// tick notes that a step is done, and queues those that it planned or else, after a stage's last, the next stage.
func (s *session) tick(ctx context.Context, step store.RunStep, planned []store.RunStep) error {
	run, err := s.tx.LockRun(ctx, step.Run)
	if err != nil {
		return err
	}
	if !isNeeded(run, step) {
		return errNotNeeded
	}
	for i := range planned {
		planned[i].Run, planned[i].Stage, planned[i].Number = run.ID, run.Stage, i+1
	}
	run.Steps, run.Done = run.Steps+len(planned), append(run.Done, step.Number)
	run.Sketched, run.Compared, run.Clustered = run.Sketched+s.work.Sketched, run.Compared+s.work.Compared, run.Clustered+s.work.Clustered
	switch next := stageIndex(run.Stage) + 1; {
	case len(run.Done) < run.Steps:
	case next < len(stages):
		run.Stage, run.Steps, run.Done = stages[next].name, 1, nil
		planned = []store.RunStep{{Run: run.ID, Stage: run.Stage}}
	default:
		if err := s.tx.EndRun(ctx, run.ID, Done, ""); err != nil {
			return err
		}
	}
	if err := s.tx.SaveProgress(ctx, run); err != nil {
		return err
	}
	return s.tx.QueueSteps(ctx, planned...)
}

// finish is the last stage, which has no steps but its plan.
func (s *session) finish(ctx context.Context) ([]store.RunStep, error) {
	if err := s.tx.ReplaceRuns(ctx, s.run, keptRuns); err != nil {
		return nil, err
	}
	return nil, s.tx.AnalyzeRuns(ctx)
}

// AbandonStep ends the run of a step that keeps failing.
func (svc *Service) AbandonStep(ctx context.Context, step store.RunStep) error {
	run, err := svc.store.Run(ctx, step.Run)
	if err != nil || !isNeeded(run, step) {
		return err
	}
	return svc.store.EndRun(ctx, step.Run, Failed, "A step of this run failed again and again. The server's log has the cause.")
}
