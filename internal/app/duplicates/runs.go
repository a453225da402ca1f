package duplicates

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// The states of a run. A later run has deleted the results of one that is replaced.
const (
	Running  = "running"
	Done     = "done"
	Stopped  = "stopped"
	Failed   = "failed"
	Replaced = "replaced"
)

// listedRuns is how many runs a list has, and keptRuns how many keep their results beside the latest.
const listedRuns, keptRuns = 50, 4

// A Run looks for the duplicates among some dumps.
type Run struct {
	ID        edition.ID `json:"id"`
	Dumps     []string   `json:"dumps"`
	Records   int        `json:"records"`
	State     string     `json:"state" enum:"running,done,stopped,failed,replaced" doc:"Only a run that is done has results. Those of a replaced one have given way to a later run's."`
	Message   string     `json:"message,omitempty" doc:"Why it stopped or failed, or why it is outdated."`
	Outdated  bool       `json:"outdated" doc:"It is done, but a dump has changed since. Only its summary can be read."`
	Stage     string     `json:"stage" enum:"reading,pairing,comparing,clustering,finishing"`
	Progress  float64    `json:"progress" minimum:"0" maximum:"1" doc:"Of the whole run."`
	Work      Work       `json:"work"`
	Model     string     `json:"model" doc:"The version of the model that judges its pairs."`
	StartedBy string     `json:"startedBy"`
	StartedAt time.Time  `json:"startedAt"`
	EndedAt   *time.Time `json:"endedAt,omitempty"`
}

// Work counts what a run could not take over from earlier ones.
type Work struct {
	Sketched  int `json:"read" doc:"Records that were new or had changed."`
	Compared  int `json:"compared" doc:"Pairs that had not been compared."`
	Clustered int `json:"clustered" doc:"Records that were read again, to choose among their links."`
}

func runOf(r store.Run) Run {
	run := Run{
		ID: r.ID, Dumps: r.Dumps, Records: sum(r.Records), State: r.State, Message: r.Message, Stage: r.Stage, Progress: progressOf(r),
		Work: Work(r.RunWork), Model: r.Model, StartedBy: r.StartedBy, StartedAt: r.StartedAt, EndedAt: r.EndedAt,
	}
	if err := checkCurrent(r); err != nil && r.State == Done {
		run.Outdated, run.Message = true, err.Error()
	}
	return run
}

func sum(counts []int) (total int) {
	for _, n := range counts {
		total += n
	}
	return total
}

// checkCurrent refuses a run whose records are no longer those of the catalogue.
func checkCurrent(r store.Run) error {
	const remedy = "Start a new run: it does only what has changed, and all answers hold."
	switch {
	case len(r.Changed) > 0:
		return fault.Conflict("Since this run began, %s has been changed or deleted. %s", strings.Join(r.Changed, " and "), remedy)
	case r.SketchVersion != match.SketchVersion:
		return fault.Conflict("Another version of marcgrid began this run. Start a new one: all answers hold.")
	}
	return nil
}

// checkDone refuses a run that has no results.
func checkDone(r store.Run) error {
	switch r.State {
	case Done:
		return nil
	case Running:
		return fault.Conflict("This run has not finished yet.")
	case Replaced:
		return fault.Conflict("A later run has replaced this one. Open that.")
	}
	return fault.Conflict("This run did not finish. Start a new one, which takes over what it had done.")
}

// Start begins a run over some dumps. It returns [fault.ErrConflict] while another is running.
func (svc *Service) Start(ctx context.Context, names []string, by string) (Run, error) {
	if len(names) == 0 {
		return Run{}, fault.Invalid("Choose at least one dump.")
	}
	var id edition.ID
	err := svc.store.InTx(ctx, func(tx *store.Tx) error {
		var dumps []store.Dump
		for _, name := range slices.Compact(slices.Sorted(slices.Values(names))) {
			switch d, err := tx.Dump(ctx, name); {
			case err != nil:
				return err
			case d.Records == 0:
				return fault.Invalid("The local catalogue has no records in a dump named %q.", name)
			case len(d.Steps) > 0:
				return fault.Conflict("The load of %s has not finished. Wait for it, or load the file again.", name)
			default:
				dumps = append(dumps, d)
			}
		}
		matching, err := tx.AdoptedMatching(ctx)
		if err != nil {
			return err
		}
		var added bool
		if id, added, err = tx.AddRun(ctx, dumps, matching.Model(), stages[0].name, by); err == nil && !added {
			return fault.Conflict("Another run is under way. Wait for it, or stop it.")
		}
		return err
	})
	if err != nil {
		return Run{}, err
	}
	return svc.Run(ctx, id)
}

// Stop ends a run that is running. What it has read and compared serves the next.
func (svc *Service) Stop(ctx context.Context, id edition.ID, by string) (Run, error) {
	if err := svc.store.EndRun(ctx, id, Stopped, fmt.Sprintf("%s stopped it.", by)); err != nil {
		return Run{}, err
	}
	return svc.Run(ctx, id)
}

// Run returns a run with its progress.
func (svc *Service) Run(ctx context.Context, id edition.ID) (Run, error) {
	r, err := svc.store.Run(ctx, id)
	return runOf(r), err
}

// Runs returns the latest runs, the last first.
func (svc *Service) Runs(ctx context.Context) (runs []Run, _ error) {
	stored, err := svc.store.Runs(ctx, listedRuns)
	for _, r := range stored {
		runs = append(runs, runOf(r))
	}
	return runs, err
}
