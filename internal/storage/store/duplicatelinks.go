package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// Candidates are pairs that wait to be compared. All pairs with one lower id are in the same part.
type Candidates struct {
	Part        int
	Lows, Highs []int
}

// AddCandidates stores pairs for a run to compare.
func (t *Tx) AddCandidates(ctx context.Context, run edition.ID, parts []Candidates) error {
	return copyFrom(ctx, t, "duplicate_candidates", "run part lows highs", parts, func(c *Candidates) []any { return []any{int64(run), c.Part, c.Lows, c.Highs} })
}

// CandidateParts returns the parts that have pairs, in order.
func (q queries) CandidateParts(ctx context.Context, run edition.ID) ([]int, error) {
	return all(ctx, q, "candidates", pgx.RowTo[int], `SELECT DISTINCT part FROM duplicate_candidates WHERE run = $1 ORDER BY part`, run)
}

// TakeCandidates removes the pairs of one part and returns them. A pair may be there many times.
func (t *Tx) TakeCandidates(ctx context.Context, run edition.ID, part int) ([]Candidates, error) {
	return all(ctx, t.queries, "candidates", pgx.RowToStructByPos[Candidates], `DELETE FROM duplicate_candidates WHERE run = $1 AND part = $2 RETURNING part, lows, highs`, run, part)
}

func scanLink(row pgx.CollectableRow) (l cluster.Link, _ error) {
	err := row.Scan(&l.Low, &l.High, (*string)(&l.Verdict), &l.Score)
	return l, err
}

// KnownVerdicts returns what a model has said of the pairs whose lower ids are in a range, and forgets what others said.
func (t *Tx) KnownVerdicts(ctx context.Context, model string, from, to int) ([]cluster.Link, error) {
	return all(ctx, t.queries, "verdicts", scanLink, `
		WITH forgotten AS (DELETE FROM duplicate_verdicts WHERE low BETWEEN $2 AND $3 AND model <> $1)
		SELECT low, high, verdict, score FROM duplicate_verdicts WHERE low BETWEEN $2 AND $3 AND model = $1`, model, from, to)
}

// AddVerdicts keeps what a model has said, for later runs.
func (t *Tx) AddVerdicts(ctx context.Context, model string, links []cluster.Link) error {
	return copyFrom(ctx, t, "duplicate_verdicts", "low high model verdict score", links, func(l *cluster.Link) []any {
		return []any{l.Low, l.High, model, string(l.Verdict), l.Score}
	})
}

// AddLinks stores the links that a run's clusters are formed from.
func (t *Tx) AddLinks(ctx context.Context, run edition.ID, links []cluster.Link) error {
	return copyFrom(ctx, t, "duplicate_links", "run low high verdict score", links, func(l *cluster.Link) []any {
		return []any{int64(run), l.Low, l.High, string(l.Verdict), l.Score}
	})
}

// EachLinkedPair calls fn for every link of a run.
func (q queries) EachLinkedPair(ctx context.Context, run edition.ID, fn func(cluster.Pair)) error {
	return each(ctx, q, "links", func(p cluster.Pair) error {
		fn(p)
		return nil
	}, `SELECT low, high FROM duplicate_links WHERE run = $1`, run)
}

// LinksFrom returns a run's links that have one of some lower ids, in order.
func (q queries) LinksFrom(ctx context.Context, run edition.ID, lows []int) ([]cluster.Link, error) {
	return all(ctx, q, "links", scanLink, `SELECT low, high, verdict, score FROM duplicate_links WHERE run = $1 AND low = ANY ($2) ORDER BY low, high`, run, lows)
}

// A RunAnswer is a row of the answers that is about two records of a run.
type RunAnswer struct {
	cluster.Pair
	Verdict match.Verdict
}

const selectRunAnswers = `
	SELECT least(l.id, h.id) AS low, greatest(l.id, h.id) AS high, a.verdict FROM pair_answers a
	JOIN duplicate_records l ON l.answer_key = a.low_key JOIN duplicate_records h ON h.answer_key = a.high_key
	WHERE l.id <> h.id AND l.dump = ANY ($1) AND h.dump = ANY ($1) `

// AnswersAmong returns the answers that stand about pairs of some records, in order.
func (q queries) AnswersAmong(ctx context.Context, run Run, records []int) ([]RunAnswer, error) {
	return all(ctx, q, "answers", pgx.RowToStructByName[RunAnswer], selectRunAnswers+`AND l.id = ANY ($2) AND h.id = ANY ($2) AND `+stands+` ORDER BY 1, 2`, run.Dumps, records)
}

// TakeNewAnswers returns the answers that a run has not followed yet, whether they stand or not, and notes that it has.
func (t *Tx) TakeNewAnswers(ctx context.Context, run Run) ([]RunAnswer, error) {
	// Ids are in the order of their commits, so no lower one can turn up later.
	latest, err := one(ctx, t.queries, "run", pgx.RowTo[int64], `
		UPDATE duplicate_runs SET answered_to = (SELECT coalesce(max(id), 0) FROM pair_answers) WHERE id = $1 RETURNING answered_to`, run.ID)
	if err != nil {
		return nil, err
	}
	return all(ctx, t.queries, "answers", pgx.RowToStructByName[RunAnswer], selectRunAnswers+`AND a.id > $2 AND a.id <= $3`, run.Dumps, run.AnsweredTo, latest)
}

// A Placement puts a record in a component.
type Placement struct{ Record, Component int }

// AddPlacements stores the components of records that have none.
func (t *Tx) AddPlacements(ctx context.Context, run edition.ID, placements []Placement) error {
	return copyFrom(ctx, t, "duplicate_components", "run record component", placements, func(p *Placement) []any { return []any{int64(run), p.Record, p.Component} })
}

// PlacementsIn returns the records of a range of components, in order.
func (q queries) PlacementsIn(ctx context.Context, run edition.ID, from, to int) ([]Placement, error) {
	return all(ctx, q, "components", pgx.RowToStructByPos[Placement], `
		SELECT record, component FROM duplicate_components WHERE run = $1 AND component BETWEEN $2 AND $3 ORDER BY component, record`, run, from, to)
}

// TakePlacements removes the components of some records, with their clusters and doubts, and returns all their records.
func (t *Tx) TakePlacements(ctx context.Context, run edition.ID, records []int) ([]Placement, error) {
	return all(ctx, t.queries, "components", pgx.RowToStructByPos[Placement], `
		WITH touched AS (SELECT ARRAY(SELECT DISTINCT component FROM duplicate_components WHERE run = $1 AND record = ANY ($2)) AS ids),
			clusters AS (DELETE FROM duplicate_clusters WHERE run = $1 AND component = ANY ((SELECT ids FROM touched)::bigint[])),
			doubts AS (DELETE FROM duplicate_doubts WHERE run = $1 AND component = ANY ((SELECT ids FROM touched)::bigint[]))
		DELETE FROM duplicate_components WHERE run = $1 AND component = ANY ((SELECT ids FROM touched)::bigint[]) RETURNING record, component`, run, records)
}
