package store

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// SurveyQueue holds the scoring of dumps and collections.
const SurveyQueue = "survey"

// SurveyArgs is the job of one pass over a dump or a collection.
type SurveyArgs struct {
	Survey edition.ID `json:"survey"`
}

// Kind names the job to River.
func (SurveyArgs) Kind() string { return "survey" }

// A Survey is the scoring of a dump or else a collection, and how far its latest pass has come.
type Survey struct {
	ID, Collection                               edition.ID
	Dump, Name, State, Message, StartedBy, AtKey string
	Seen, Scored, Total                          int
	Mean                                         float64
	EndedAt                                      *time.Time
	Fixing, HasFixes                             bool
	// Stale means that records have changed since the pass.
	Stale bool
}

const surveyedVersion = `coalesce(d.version::text, c.row_count::text)`

const selectSurveys = `
	SELECT s.id, coalesce(s.collection_id, 0) AS collection, coalesce(s.dump, '') AS dump, coalesce(c.name, s.dump) AS name,
		state, message, started_by, at_key, seen, scored, total, mean, ended_at, fixing,
		EXISTS (SELECT FROM survey_fixes WHERE survey_id = s.id) AS has_fixes,
		s.version <> ` + surveyedVersion + ` OR c.id IS NOT NULL AND EXISTS (
			SELECT FROM editions e JOIN collection_rows r ON r.edition_id = e.id
			WHERE e.deleted IN (false, true) AND e.updated_at > s.ended_at AND r.collection_id = c.id
		) AS stale
	FROM surveys s LEFT JOIN dumps d ON d.name = s.dump LEFT JOIN collections c ON c.id = s.collection_id `

// Surveys returns them all, the latest first.
func (q queries) Surveys(ctx context.Context) ([]Survey, error) {
	return all(ctx, q, "surveys", pgx.RowToStructByName[Survey], selectSurveys+`ORDER BY s.id DESC`)
}

// Survey returns one.
func (q queries) Survey(ctx context.Context, id edition.ID) (Survey, error) {
	return one(ctx, q, "survey", pgx.RowToStructByName[Survey], selectSurveys+`WHERE s.id = $1`, id)
}

// BeginSurvey queues a pass over a dump or a collection, unless one is under way, and returns the survey's id.
func (t *Tx) BeginSurvey(ctx context.Context, s Survey) (id edition.ID, begun bool, _ error) {
	subject := "dump"
	if s.Dump == "" {
		subject = "collection_id"
	}
	id, begun, err := maybe(ctx, t.queries, "survey", pgx.RowTo[edition.ID], `
		INSERT INTO surveys AS had (dump, collection_id, version, total, fixing, started_by)
		SELECT d.name, c.id, `+surveyedVersion+`, coalesce(d.records, c.row_count), $3, $4
		FROM (SELECT) AS subject LEFT JOIN dumps d ON d.name = $1 LEFT JOIN collections c ON c.id = $2
		ON CONFLICT (`+subject+`) DO UPDATE SET state = 'running', message = '', at_key = '', seen = 0, scored = 0,
			version = excluded.version, total = excluded.total, fixing = $3, started_by = $4
		WHERE had.state <> 'running' RETURNING id`, s.Dump, s.Collection, s.Fixing, s.StartedBy)
	if err != nil {
		return 0, false, err
	}
	if !begun {
		id, err = one(ctx, t.queries, "survey", pgx.RowTo[edition.ID], `SELECT id FROM surveys WHERE dump = $1 OR collection_id = $2`, s.Dump, s.Collection)
		return id, false, err
	}
	if _, err := t.river.InsertTx(ctx, t.tx, SurveyArgs{Survey: id}, &river.InsertOpts{Queue: SurveyQueue}); err != nil {
		return id, false, fmt.Errorf("queue survey %s: %w", id, err)
	}
	return id, true, t.exec(ctx, "clear the report of fixes", `DELETE FROM survey_fixes WHERE survey_id = $1 AND $2`, id, s.Fixing)
}

// FailSurvey ends a pass that cannot go on.
func (q queries) FailSurvey(ctx context.Context, id edition.ID, message string) error {
	return q.exec(ctx, "end a survey", `UPDATE surveys SET state = 'failed', message = $2 WHERE id = $1 AND state = 'running'`, id, message)
}

// EndSurvey counts the figures of a pass that has seen every record.
func (t *Tx) EndSurvey(ctx context.Context, id edition.ID) error {
	if err := t.exec(ctx, "clear the figures", `DELETE FROM survey_figures WHERE survey_id = $1`, id); err != nil {
		return err
	}
	// Records fall into few patterns, so those are counted first.
	return t.exec(ctx, "count the figures", `
		WITH patterns AS MATERIALIZED (
			SELECT least(points / 10, 9) * 10 AS band, lacks, faults, fixable, count(*) AS records, sum(points) AS points
			FROM scores WHERE survey_id = $1 GROUP BY 1, 2, 3, 4
		), figures AS (
			INSERT INTO survey_figures SELECT $1, kind, code, sum(records) FROM patterns, LATERAL (
				SELECT 'band', band::text UNION ALL SELECT 'lacks', unnest(lacks) UNION ALL SELECT 'fault', unnest(faults)
				UNION ALL SELECT 'fixable', '' WHERE fixable
			) AS figure (kind, code) GROUP BY kind, code
		)
		UPDATE surveys SET state = 'done', ended_at = clock_timestamp(), total = seen,
			mean = (SELECT coalesce(sum(points) / sum(records), 0) FROM patterns) WHERE id = $1`, id)
}

// A SurveyFigure counts the records of a band, a gap or a fault, or those that are fixable.
type SurveyFigure struct {
	Kind, Code string
	Records    int
}

// SurveyFigures returns the figures of the last finished pass, the largest first.
func (q queries) SurveyFigures(ctx context.Context, id edition.ID) ([]SurveyFigure, error) {
	return all(ctx, q, "figures", pgx.RowToStructByName[SurveyFigure], `SELECT kind, code, records FROM survey_figures WHERE survey_id = $1 ORDER BY records DESC, code`, id)
}

// A SurveyFix is an edition's record, as JSON, before and after its certain fixes.
type SurveyFix struct {
	EditionID                  edition.ID
	Number, Why, Before, After string
}

// AddSurveyFix keeps a fix for the report.
func (t *Tx) AddSurveyFix(ctx context.Context, id edition.ID, f SurveyFix) error {
	return t.exec(ctx, "note a fix", `INSERT INTO survey_fixes VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING`, id, f.EditionID, f.Number, f.Why, f.Before, f.After)
}

// SurveyFixes returns the fixes of the editions after an id.
func (q queries) SurveyFixes(ctx context.Context, id, after edition.ID, limit int) ([]SurveyFix, error) {
	return all(ctx, q, "fixes", pgx.RowToStructByName[SurveyFix], `
		SELECT edition_id, number, why, before, after FROM survey_fixes WHERE survey_id = $1 AND edition_id > $2 ORDER BY edition_id LIMIT $3`, id, after, limit)
}
