package store

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// DuplicatesQueue takes the steps of runs, so that nobody waits behind one.
const DuplicatesQueue = "duplicates"

// A RunStep is a job of a run for duplicates. Step 0 of a stage plans the others.
type RunStep struct {
	Run    edition.ID `json:"run"`
	Stage  string     `json:"stage"`
	Number int        `json:"number"`
	// Keys is its range in the first stage. In the others that is From to To, both included.
	Keys KeyRange `json:"keys,omitzero"`
	From int      `json:"from,omitempty"`
	To   int      `json:"to,omitempty"`
}

// Kind names the job to River.
func (RunStep) Kind() string { return "duplicates" }

// InsertOpts puts the job in its queue.
func (RunStep) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: DuplicatesQueue} }

// RunWork counts what a run could not take over from earlier ones.
type RunWork struct{ Sketched, Compared, Clustered int }

// A Run looks for the duplicates among some dumps.
type Run struct {
	ID                    edition.ID
	State, Message, Stage string
	// Dumps, Records and Unreadable have an element for each dump.
	Dumps               []string
	Records, Unreadable []int
	Model               string
	Weights             match.Weights
	Steps               int
	Done                []int
	RunWork
	// IsBehind means that there are answers after AnsweredTo.
	AnsweredTo edition.ID
	IsBehind   bool
	// Changed names the dumps that have been written or deleted since it began.
	Changed       []string
	SketchVersion int
	StartedBy     string
	StartedAt     time.Time
	EndedAt       *time.Time
}

const changedDumps = `ARRAY(SELECT d.name FROM unnest(r.dumps, r.dump_versions) AS d (name, version)
	WHERE NOT EXISTS (SELECT FROM dumps WHERE dumps.name = d.name AND dumps.version::text = d.version))`

const selectRuns = `
	SELECT id, state, message, stage, dumps, records, unreadable, model, weights, steps, done, sketched, compared, clustered, sketch_version,
		answered_to, answered_to < (SELECT coalesce(max(id), 0) FROM pair_answers) AS is_behind, ` + changedDumps + ` AS changed, started_by, started_at, ended_at
	FROM duplicate_runs r `

// Runs returns the latest runs, the last first.
func (q queries) Runs(ctx context.Context, limit int) ([]Run, error) {
	return all(ctx, q, "runs", pgx.RowToStructByName[Run], selectRuns+`ORDER BY id DESC LIMIT $1`, limit)
}

// Run returns one run.
func (q queries) Run(ctx context.Context, id edition.ID) (Run, error) {
	return one(ctx, q, "run", pgx.RowToStructByName[Run], selectRuns+`WHERE id = $1`, id)
}

// LockRun waits for whoever is changing a run, and returns it.
func (t *Tx) LockRun(ctx context.Context, id edition.ID) (Run, error) {
	if err := t.exec(ctx, "lock a run", `SELECT FROM duplicate_runs WHERE id = $1 FOR UPDATE`, id); err != nil {
		return Run{}, err
	}
	return t.Run(ctx, id)
}

// AddRun starts a run at a stage. It reports false if another is running.
func (t *Tx) AddRun(ctx context.Context, dumps []Dump, model *match.Model, stage, by string) (edition.ID, bool, error) {
	id, added, err := maybe(ctx, t.queries, "run", pgx.RowTo[edition.ID], `
		INSERT INTO duplicate_runs (state, dumps, dump_versions, records, unreadable, sketch_version, model, weights, stage, started_by)
		VALUES ('running', $1, $2, $3, $4, $5, $6, $7, $8, $9) ON CONFLICT DO NOTHING RETURNING id`,
		convert(dumps, func(d Dump) string { return d.Name }), convert(dumps, func(d Dump) string { return d.Version }),
		convert(dumps, func(d Dump) int { return d.Records }), convert(dumps, func(d Dump) int { return d.Unreadable }),
		match.SketchVersion, model.Version, model.Weights, stage, by)
	if !added {
		return 0, false, err
	}
	return id, true, t.QueueSteps(ctx, RunStep{Run: id, Stage: stage})
}

// QueueSteps makes a job of each step.
func (t *Tx) QueueSteps(ctx context.Context, steps ...RunStep) error {
	if len(steps) == 0 {
		return nil
	}
	jobs := convert(steps, func(s RunStep) river.InsertManyParams { return river.InsertManyParams{Args: s} })
	if _, err := t.river.InsertManyFastTx(ctx, t.tx, jobs); err != nil {
		return fmt.Errorf("queue the steps of a run: %w", err)
	}
	return nil
}

// LockStep waits for another server that has the same job, and readies the transaction for large statements.
func (t *Tx) LockStep(ctx context.Context, s RunStep) error {
	if err := t.exec(ctx, "lock a step", `SELECT pg_advisory_xact_lock($1, hashtext($2))`, stepLocks, fmt.Sprint(s.Run, s.Stage, " ", s.Number)); err != nil {
		return err
	}
	// A step keeps to one core, and is planned for the ids that it is given.
	return t.exec(ctx, "prepare a step", `SET LOCAL max_parallel_workers_per_gather = 0; SET LOCAL jit = off; SET LOCAL plan_cache_mode = force_custom_plan`)
}

// SaveProgress stores the stage, the steps and the work of a locked run.
func (t *Tx) SaveProgress(ctx context.Context, r Run) error {
	return t.exec(ctx, "note a run's progress", `
		UPDATE duplicate_runs SET stage = $2, steps = $3, done = $4, sketched = $5, compared = $6, clustered = $7 WHERE id = $1`,
		r.ID, r.Stage, r.Steps, orEmpty(r.Done), r.Sketched, r.Compared, r.Clustered)
}

// EndRun gives a run its last state, unless it has ended already.
func (q queries) EndRun(ctx context.Context, id edition.ID, state, message string) error {
	return q.exec(ctx, "end a run", `UPDATE duplicate_runs SET state = $2, message = $3, ended_at = clock_timestamp() WHERE id = $1 AND state = 'running'`, id, state, message)
}

var runTables = []string{"duplicate_candidates", "duplicate_links", "duplicate_components", "duplicate_clusters", "duplicate_doubts", "duplicate_claims"}

// ReplaceRuns deletes the results of the runs before one, except the latest few that are of other dumps and still true.
// It also deletes what was kept of records that have gone.
func (t *Tx) ReplaceRuns(ctx context.Context, latest Run, keep int) error {
	err := t.exec(ctx, "replace earlier runs", `
		UPDATE duplicate_runs SET state = 'replaced' WHERE state = 'done' AND id NOT IN (
			SELECT id FROM duplicate_runs r WHERE state = 'done' AND dumps <> $1 AND cardinality(`+changedDumps+`) = 0 ORDER BY id DESC LIMIT $2)`, latest.Dumps, keep)
	if err != nil {
		return err
	}
	for _, table := range append([]string{"duplicate_outcomes"}, runTables...) {
		err := t.exec(ctx, "clear "+table, `DELETE FROM `+table+` WHERE run = ANY (ARRAY(SELECT id FROM duplicate_runs WHERE state NOT IN ('running', 'done')))`)
		if err != nil {
			return err
		}
	}
	return t.exec(ctx, "forget records that have gone", `
		DELETE FROM duplicate_records r WHERE NOT EXISTS (SELECT FROM dumps WHERE name = r.dump);
		DELETE FROM duplicate_verdicts v WHERE NOT EXISTS (SELECT FROM duplicate_records WHERE id = v.low);
		DELETE FROM duplicate_verdicts v WHERE NOT EXISTS (SELECT FROM duplicate_records WHERE id = v.high)`)
}

// AnalyzeRuns tells the planner what the last stage has stored.
func (t *Tx) AnalyzeRuns(ctx context.Context) error {
	return t.exec(ctx, "analyse the tables of runs", `
		ANALYZE duplicate_records (id, dump, key, answer_key), duplicate_verdicts (low, high), duplicate_links (run, low), duplicate_components,
			duplicate_clusters (run, id, component, size, certainty), duplicate_doubts (run, low, component, score)`)
}
