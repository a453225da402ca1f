package store

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// TriageQueue holds the checks of vendors' files.
const TriageQueue = "triage"

// TriageArgs is the job of checking one file.
type TriageArgs struct {
	Triage edition.ID `json:"triage"`
}

// Kind names the job to River.
func (TriageArgs) Kind() string { return "triage" }

// A Triage is a vendor's file that is checked against some dumps.
type Triage struct {
	ID                              edition.ID
	Name, State, Message, StartedBy string
	Dumps, Versions                 []string
	// AtDump is an index into Dumps, and AtKey the last key there that was compared.
	AtDump          int
	AtKey           string
	Compared, Total int
	StartedAt       time.Time
}

const triageColumns = `id, name, state, message, started_by, dumps, versions, at_dump, at_key, compared, total, started_at`

var scanTriage = pgx.RowToStructByName[Triage]

// AddTriage stores a triage and queues it.
func (t *Tx) AddTriage(ctx context.Context, tr Triage, file []byte) (Triage, error) {
	tr, err := one(ctx, t.queries, "triage", scanTriage, `
		INSERT INTO triages (name, file, dumps, versions, total, started_by) VALUES ($1, $2, $3, $4, $5, $6) RETURNING `+triageColumns,
		tr.Name, file, tr.Dumps, tr.Versions, tr.Total, tr.StartedBy)
	if err != nil {
		return tr, err
	}
	if _, err := t.river.InsertTx(ctx, t.tx, TriageArgs{Triage: tr.ID}, &river.InsertOpts{Queue: TriageQueue}); err != nil {
		return tr, fmt.Errorf("queue triage %s: %w", tr.ID, err)
	}
	return tr, nil
}

// Triages returns them all, the latest first.
func (q queries) Triages(ctx context.Context) ([]Triage, error) {
	return all(ctx, q, "triages", scanTriage, `SELECT `+triageColumns+` FROM triages ORDER BY id DESC`)
}

// Triage returns one.
func (q queries) Triage(ctx context.Context, id edition.ID) (Triage, error) {
	return one(ctx, q, "triage", scanTriage, `SELECT `+triageColumns+` FROM triages WHERE id = $1`, id)
}

// TriageFile returns the file of a triage that is running.
func (q queries) TriageFile(ctx context.Context, id edition.ID) ([]byte, error) {
	return one(ctx, q, "triage", pgx.RowTo[[]byte], `SELECT file FROM triages WHERE id = $1 AND state = 'running'`, id)
}

// DeleteTriage removes a triage with all that it made.
func (q queries) DeleteTriage(ctx context.Context, id edition.ID) error {
	_, err := one(ctx, q, "triage", pgx.RowTo[int64], `DELETE FROM triages WHERE id = $1 RETURNING id`, id)
	return err
}

// A TriageMatch is a catalogue record that a record of the file, by its index, is or may be.
type TriageMatch struct {
	Record    int
	Rank      float64
	Dump, Key string
	// Original is filled in only on reading.
	Original []byte
}

// AdvanceTriage moves a triage on, with the matches that lay on the way. It returns
// [fault.ErrNotFound] if the triage is no longer where it was.
func (t *Tx) AdvanceTriage(ctx context.Context, from, to Triage, matches []TriageMatch) error {
	_, err := one(ctx, t.queries, "triage", pgx.RowTo[int64], `
		UPDATE triages SET at_dump = $4, at_key = $5, compared = $6 WHERE id = $1 AND state = 'running' AND at_dump = $2 AND at_key = $3 RETURNING id`,
		from.ID, from.AtDump, from.AtKey, to.AtDump, to.AtKey, to.Compared)
	if err != nil {
		return err
	}
	return copyFrom(ctx, t, "triage_matches", "triage_id record rank dump key", matches, func(m *TriageMatch) []any {
		return []any{int64(from.ID), m.Record, m.Rank, m.Dump, m.Key}
	})
}

// EachTriageMatch calls fn with the best few matches of each record, in the order of the catalogue.
func (q queries) EachTriageMatch(ctx context.Context, id edition.ID, few int, fn func(TriageMatch) error) error {
	return each(ctx, q, "the matches of a triage", fn, `
		SELECT record, rank, dump, key, original FROM (
			SELECT *, row_number() OVER (PARTITION BY record ORDER BY rank DESC, dump, key) AS place FROM triage_matches WHERE triage_id = $1
		) AS m JOIN catalog_records USING (dump, key) WHERE place <= $2 ORDER BY dump, key`, id, few)
}

// A TriageOutput is a part of the file, or a report.
type TriageOutput struct {
	TriageID                 edition.ID
	Position, Records        int
	Name, MediaType, Outcome string
	Data                     []byte
}

// EndTriage gives a running triage its last state and its outputs. It returns [fault.ErrNotFound] if none is running.
func (t *Tx) EndTriage(ctx context.Context, id edition.ID, state, message string, outputs []TriageOutput) error {
	_, err := one(ctx, t.queries, "triage", pgx.RowTo[int64], `
		WITH used AS (DELETE FROM triage_matches WHERE triage_id = $1)
		UPDATE triages SET state = $2, message = $3, file = '' WHERE id = $1 AND state = 'running' RETURNING id`, id, state, message)
	if err != nil {
		return err
	}
	return copyFrom(ctx, t, "triage_outputs", "triage_id position records name media_type outcome data", outputs, func(o *TriageOutput) []any {
		return []any{int64(id), o.Position, o.Records, o.Name, o.MediaType, o.Outcome, orEmpty(o.Data)}
	})
}

const triageOutputColumns = `triage_id, position, records, name, media_type, outcome`

// TriageOutputs lists the outputs of every triage, without their data.
func (q queries) TriageOutputs(ctx context.Context) ([]TriageOutput, error) {
	return all(ctx, q, "the outputs of triages", pgx.RowToStructByNameLax[TriageOutput], `SELECT `+triageOutputColumns+` FROM triage_outputs ORDER BY position`)
}

// TriageOutput returns one output.
func (q queries) TriageOutput(ctx context.Context, id edition.ID, name string) (TriageOutput, error) {
	return one(ctx, q, "file", pgx.RowToStructByName[TriageOutput], `SELECT `+triageOutputColumns+`, data FROM triage_outputs WHERE triage_id = $1 AND name = $2`, id, name)
}

// CatalogRecordsAfter returns the next records of a dump, in the order of their keys.
func (q queries) CatalogRecordsAfter(ctx context.Context, dump, key string, limit int) ([]CatalogRecord, error) {
	return all(ctx, q, "the catalogue", scanCatalogRecord, `SELECT `+catalogColumns+` FROM catalog_records WHERE dump = $1 AND key > $2 ORDER BY key LIMIT $3`, dump, key, limit)
}

// AnswersAbout returns the answers that stand for any pair that has one of some records.
func (q queries) AnswersAbout(ctx context.Context, keys []answers.Key) (answers.Standing, error) {
	found := answers.Standing{}
	return found, each(ctx, q, "answers", func(r pairAnswerRow) error {
		a := r.model()
		found[a.Pair] = a
		return nil
	}, `
		WITH asked AS (SELECT unnest($1::text[]) COLLATE "C" AS key)
		SELECT `+pairAnswerColumns+` FROM pair_answers a WHERE a.id IN (
			SELECT id FROM pair_answers JOIN asked ON low_key = key UNION SELECT id FROM pair_answers JOIN asked ON high_key = key
		) AND `+stands, keys)
}
