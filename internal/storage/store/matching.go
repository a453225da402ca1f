package store

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// Matching returns what an edition's records, and some candidates for it, are judged by.
func (q queries) Matching(ctx context.Context, id edition.ID, records []edition.SourceRecord, candidates ...edition.SourceRecord) (edition.Matching, error) {
	pairs := edition.Pairs(id, records, candidates...)
	if len(pairs) == 0 {
		return edition.Matching{}, nil
	}
	found, err := q.matchingOf(ctx, map[edition.ID][]answers.Pair{id: pairs})
	return found[id], err
}

// matchingOf gives each edition the adopted model or, if it is approved, the one that it was approved under.
func (q queries) matchingOf(ctx context.Context, pairs map[edition.ID][]answers.Pair) (map[edition.ID]edition.Matching, error) {
	standing, err := q.StandingAnswers(ctx, pairs)
	if err != nil || len(pairs) == 0 {
		return nil, err
	}
	found := map[edition.ID]edition.Matching{}
	for id, some := range standing {
		found[id] = edition.Matching{Answers: some}
	}
	type row struct {
		Version  string
		Weights  match.Weights
		Editions []edition.ID
	}
	return found, each(ctx, q, "model", func(r row) error {
		model := &match.Model{Version: r.Version, Weights: r.Weights}
		for _, id := range r.Editions {
			found[id] = edition.Matching{Adopted: model, Answers: standing[id]}
		}
		return nil
	}, `
		SELECT m.version, m.weights, array_agg(e.id) AS editions
		FROM editions e JOIN match_models m ON CASE e.state WHEN 'approved' THEN m.id = e.approved_model ELSE m.state = 'adopted' END
		WHERE e.id = ANY ($1) GROUP BY m.id`, int64s(slices.Collect(maps.Keys(pairs))))
}

// AdoptedMatching returns the library's model, without any answers.
func (q queries) AdoptedMatching(ctx context.Context) (edition.Matching, error) {
	model, _, err := maybe(ctx, q, "model", pgx.RowToAddrOfStructByName[match.Model], `SELECT version, weights FROM match_models WHERE state = 'adopted'`)
	return edition.Matching{Adopted: model}, err
}

// PinMatching notes the model and the answers under which an edition is being approved.
func (t *Tx) PinMatching(ctx context.Context, id edition.ID) error {
	if err := t.LockPairAnswers(ctx); err != nil {
		return err
	}
	return t.exec(ctx, "keep an edition's verdicts", `
		UPDATE editions SET approved_model = coalesce((SELECT id FROM match_models WHERE state = 'adopted'), 0),
			approved_answer = (SELECT coalesce(max(id), 0) FROM pair_answers)
		WHERE id = $1`, id)
}

// ApprovedWithPairs returns the latest approved editions that have more than one record.
func (q queries) ApprovedWithPairs(ctx context.Context, limit int) ([]edition.ID, error) {
	return all(ctx, q, "approved editions", pgx.RowTo[edition.ID], `
		SELECT id FROM editions WHERE state = 'approved' AND NOT deleted AND source_count > 1 ORDER BY updated_at DESC, id DESC LIMIT $1`, limit)
}

// figuresJSON and trialJSON are the stored form of a trial.
type figuresJSON struct {
	Pairs      int `json:"pairs"`
	Hits       int `json:"hits"`
	WrongJoins int `json:"wrongJoins"`
	Misses     int `json:"misses"`
}

type trialJSON struct {
	Accepted int         `json:"accepted"`
	Shipped  figuresJSON `json:"shipped"`
	Fitted   figuresJSON `json:"fitted"`
}

func newFiguresJSON(f match.Figures) figuresJSON {
	return figuresJSON{Pairs: f.Pairs, Hits: f.Hits, WrongJoins: f.WrongJoins, Misses: f.Misses}
}

func (f figuresJSON) model() match.Figures {
	return match.Figures{Pairs: f.Pairs, Hits: f.Hits, WrongJoins: f.WrongJoins, Misses: f.Misses}
}

const fittedModelColumns = `id, version, state, trial, fitted_by, fitted_at, changed_by, changed_at`

type fittedModelRow struct {
	ID                           edition.ID
	Version, FittedBy, ChangedBy string
	State                        edition.ModelState
	Trial                        trialJSON
	FittedAt, ChangedAt          time.Time
}

var scanFittedModel = scanAs(func(r fittedModelRow) edition.FittedModel {
	return edition.FittedModel{
		ID: r.ID, Version: r.Version, State: r.State, Trial: answers.Trial{Accepted: r.Trial.Accepted, Shipped: r.Trial.Shipped.model(), Fitted: r.Trial.Fitted.model()},
		FittedBy: r.FittedBy, FittedAt: r.FittedAt, ChangedBy: r.ChangedBy, ChangedAt: r.ChangedAt,
	}
})

// FittedModels returns the model that is adopted and the one on trial, if there are any.
func (q queries) FittedModels(ctx context.Context) ([]edition.FittedModel, error) {
	return all(ctx, q, "models", scanFittedModel, `SELECT `+fittedModelColumns+` FROM match_models WHERE state <> 'dropped'`)
}

// LockFittedModel returns a model, and keeps others from changing any until the transaction ends.
func (t *Tx) LockFittedModel(ctx context.Context, id edition.ID) (edition.FittedModel, error) {
	if err := t.lock(ctx, "the models", modelsLock); err != nil {
		return edition.FittedModel{}, err
	}
	return one(ctx, t.queries, "model", scanFittedModel, `SELECT `+fittedModelColumns+` FROM match_models WHERE id = $1`, id)
}

// AddFittedModel puts a model on trial, and drops the one that was.
func (t *Tx) AddFittedModel(ctx context.Context, m *match.Model, trial answers.Trial, by string) (edition.FittedModel, error) {
	if err := t.vacate(ctx, edition.OnTrial, by); err != nil {
		return edition.FittedModel{}, err
	}
	return one(ctx, t.queries, "model", scanFittedModel, `
		INSERT INTO match_models (version, weights, trial, state, fitted_by, changed_by) VALUES ($1, $2, $3, 'on-trial', $4, $4)
		RETURNING `+fittedModelColumns, m.Version, m.Weights, trialJSON{trial.Accepted, newFiguresJSON(trial.Shipped), newFiguresJSON(trial.Fitted)}, by)
}

// SetModelState gives a model a state, and drops the one that had it.
func (t *Tx) SetModelState(ctx context.Context, id edition.ID, state edition.ModelState, by string) error {
	if err := t.vacate(ctx, state, by); err != nil {
		return err
	}
	return t.exec(ctx, "change a model's state", `UPDATE match_models SET state = $2, changed_by = $3, changed_at = now() WHERE id = $1`, id, state, by)
}

func (t *Tx) vacate(ctx context.Context, state edition.ModelState, by string) error {
	if err := t.lock(ctx, "the models", modelsLock); err != nil {
		return err
	}
	return t.exec(ctx, "drop a model", `
		UPDATE match_models SET state = 'dropped', changed_by = $2, changed_at = now() WHERE state = $1 AND state <> 'dropped'`, state, by)
}
