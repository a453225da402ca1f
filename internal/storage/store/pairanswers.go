package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const pairAnswerColumns = `a.id, a.low_key, a.high_key, a.verdict, a.reason, coalesce(a.edition_id, 0) AS edition_id, a.shown_verdict, a.shown_score, a.model AS shown_model, a.answered_by, a.answered_at`

// stands holds for an answer a that is in force.
const stands = `(a.verdict <> '' AND NOT EXISTS (SELECT FROM pair_answers later WHERE later.low_key = a.low_key AND later.high_key = a.high_key AND later.id > a.id))`

// teaches holds for an answer a that a model can be fitted to.
const teaches = stands + ` AND a.verdict <> 'possible' AND (a.reference_id IS NOT NULL OR a.edition_id IS NULL)`

type pairAnswerRow struct {
	ID, EditionID                                int64
	LowKey, HighKey, Verdict, Reason, AnsweredBy string
	ShownVerdict, ShownModel                     *string
	ShownScore                                   *float64
	AnsweredAt                                   time.Time
}

func (r pairAnswerRow) model() answers.PairAnswer {
	a := answers.PairAnswer{
		ID: r.ID, Pair: answers.Pair{Low: answers.Key(r.LowKey), High: answers.Key(r.HighKey)}, Verdict: match.Verdict(r.Verdict),
		Reason: r.Reason, Edition: r.EditionID, By: r.AnsweredBy, At: r.AnsweredAt,
	}
	if r.ShownVerdict != nil && r.ShownScore != nil && r.ShownModel != nil {
		a.Shown = &answers.Shown{Verdict: match.Verdict(*r.ShownVerdict), Score: *r.ShownScore, Model: *r.ShownModel}
	}
	return a
}

// LockPairAnswers waits for others who answer, so that the ids of answers are in the order of their commits.
func (t *Tx) LockPairAnswers(ctx context.Context) error {
	return t.lock(ctx, "the answers", answersLock)
}

// AddPairAnswer appends an answer about two records of its edition. reference is 0 if that has none.
func (t *Tx) AddPairAnswer(ctx context.Context, a answers.PairAnswer, reference, record edition.ID) error {
	if err := t.LockPairAnswers(ctx); err != nil {
		return err
	}
	return t.exec(ctx, "keep an answer", `
		INSERT INTO pair_answers (low_key, high_key, verdict, reason, edition_id, reference_id, record_id, shown_verdict, shown_score, model, answered_by)
		VALUES ($1, $2, $3, $4, $5, nullif($6::bigint, 0), $7, $8, $9, $10, $11)`,
		a.Pair.Low, a.Pair.High, a.Verdict, a.Reason, a.Edition, reference, record, a.Shown.Verdict, a.Shown.Score, a.Shown.Model, a.By)
}

// AddLoneAnswer appends an answer that was given outside any edition, with its two records, and returns its id.
func (t *Tx) AddLoneAnswer(ctx context.Context, a answers.PairAnswer, first, second edition.SourceRecord) (edition.ID, error) {
	if err := t.LockPairAnswers(ctx); err != nil {
		return 0, err
	}
	return one(ctx, t.queries, "answer", pgx.RowTo[edition.ID], `
		INSERT INTO pair_answers (low_key, high_key, verdict, reason, shown_verdict, shown_score, model, answered_by, own_labels, own_records)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10) RETURNING id`,
		a.Pair.Low, a.Pair.High, a.Verdict, a.Reason, a.Shown.Verdict, a.Shown.Score, a.Shown.Model, a.By,
		[]string{first.Label, second.Label}, []string{string(first.Record.AppendJSON(nil)), string(second.Record.AppendJSON(nil))})
}

// AnswerBefore returns what stood for an answer's pair until it was given. That has no verdict if nothing did.
func (q queries) AnswerBefore(ctx context.Context, a answers.PairAnswer) (answers.PairAnswer, error) {
	before, _, err := maybe(ctx, q, "answer", scanAs(pairAnswerRow.model), `
		SELECT `+pairAnswerColumns+` FROM pair_answers a WHERE low_key = $1 AND high_key = $2 AND id < $3 ORDER BY id DESC LIMIT 1`, a.Pair.Low, a.Pair.High, a.ID)
	return before, err
}

// StandingAnswers looks up any number of pairs in one query, each for the edition that it is listed under.
// An approved edition does not get what was answered elsewhere since. The id 0 asks for no edition in particular.
func (q queries) StandingAnswers(ctx context.Context, pairs map[edition.ID][]answers.Pair) (map[edition.ID]answers.Standing, error) {
	var ids []int64
	var lows, highs []string
	for id, list := range pairs {
		for _, p := range list {
			ids, lows, highs = append(ids, int64(id)), append(lows, string(p.Low)), append(highs, string(p.High))
		}
	}
	found := map[edition.ID]answers.Standing{}
	if len(ids) == 0 {
		return found, nil
	}
	type row struct {
		Asker edition.ID
		pairAnswerRow
	}
	return found, each(ctx, q, "answers", func(r row) error {
		if found[r.Asker] == nil {
			found[r.Asker] = answers.Standing{}
		}
		a := r.model()
		found[r.Asker][a.Pair] = a
		return nil
	}, `
		SELECT p.asker, `+pairAnswerColumns+`
		FROM unnest($1::bigint[], $2::text[], $3::text[]) AS p (asker, low_key, high_key)
		LEFT JOIN editions e ON e.id = p.asker AND e.state = 'approved', LATERAL (
			SELECT * FROM pair_answers WHERE low_key = p.low_key AND high_key = p.high_key AND (e.id IS NULL OR id <= e.approved_answer OR edition_id = e.id)
			ORDER BY id DESC LIMIT 1
		) AS a WHERE a.verdict <> ''`, ids, lows, highs)
}

// TallyPairAnswers counts the answers that a model can be fitted to.
func (q queries) TallyPairAnswers(ctx context.Context) (answers.Tally, error) {
	return one(ctx, q, "answers", pgx.RowToStructByName[answers.Tally], `
		SELECT count(*) FILTER (WHERE verdict IN ('same', 'other-format')) AS same, count(*) FILTER (WHERE verdict IN ('related', 'different')) AS not_same
		FROM pair_answers a WHERE `+teaches)
}

// A PairAnswerQuery chooses answers. What is zero does not narrow it, except Limit.
type PairAnswerQuery struct {
	ID, Before edition.ID
	// Teaching asks for those that a model can be fitted to.
	Teaching bool
	Limit    int
}

type listedAnswerRow struct {
	pairAnswerRow
	Stands                      bool
	ReferenceID, RecordID       edition.ID
	Reference, Record           string
	ReferenceLabel, RecordLabel string
	ReferenceNamed, RecordNamed []identifierJSON
}

// EachPairAnswer calls fn for answers with their records, the latest first.
func (q queries) EachPairAnswer(ctx context.Context, query PairAnswerQuery, fn func(edition.ListedAnswer)) error {
	return each(ctx, q, "answers", func(r listedAnswerRow) (err error) {
		a := edition.ListedAnswer{
			PairAnswer: r.model(), Stands: r.Stands,
			Reference: edition.SourceRecord{ID: r.ReferenceID, Label: r.ReferenceLabel, Named: convert(r.ReferenceNamed, identifierJSON.model)},
			Record:    edition.SourceRecord{ID: r.RecordID, Label: r.RecordLabel, Named: convert(r.RecordNamed, identifierJSON.model)},
		}
		if a.Record.Record, err = marc.ParseJSON(r.Record); err == nil && r.Reference != "" {
			a.Reference.Record, err = marc.ParseJSON(r.Reference)
		}
		if err == nil {
			fn(a)
		}
		return err
	}, `
		SELECT `+pairAnswerColumns+`, `+stands+` AS stands,
			coalesce(s.id, 0) AS record_id, coalesce(s.record::text, a.own_records[2]) AS record, coalesce(s.label, a.own_labels[2]) AS record_label, s.named AS record_named,
			coalesce(r.id, 0) AS reference_id, coalesce(r.record::text, a.own_records[1], '') AS reference,
			coalesce(r.label, a.own_labels[1], '') AS reference_label, r.named AS reference_named
		FROM pair_answers a
		LEFT JOIN source_records s ON s.edition_id = a.edition_id AND s.id = a.record_id
		LEFT JOIN source_records r ON r.edition_id = a.edition_id AND r.id = a.reference_id
		WHERE ($1::bigint = 0 OR a.id = $1) AND ($2::bigint = 0 OR a.id < $2) AND (NOT $3 OR `+teaches+`)
		ORDER BY a.id DESC LIMIT $4`, query.ID, query.Before, query.Teaching, query.Limit)
}

// PairAnswer returns one answer with its records.
func (q queries) PairAnswer(ctx context.Context, id edition.ID) (found edition.ListedAnswer, err error) {
	if id != 0 {
		err = q.EachPairAnswer(ctx, PairAnswerQuery{ID: id, Limit: 1}, func(a edition.ListedAnswer) { found = a })
	}
	if err == nil && found.ID == 0 {
		err = noSuch("answer")
	}
	return found, err
}
