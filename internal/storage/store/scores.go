package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// A Surveyed is a record that a pass has come to.
type Surveyed struct {
	Key, Stamp string
	// Changed means that it has no score under this stamp.
	Changed bool
	// Original is a changed record of a dump.
	Original []byte
}

// NextSurveyed returns the next records of a pass, in the order of their keys. rules goes into each stamp.
func (q queries) NextSurveyed(ctx context.Context, s Survey, rules string, limit int) ([]Surveyed, error) {
	var subject any = s.Dump
	next := `SELECT key, original, $4::text || encode(substr(sha256(original), 1, 9), 'base64') AS stamp
		FROM catalog_records WHERE dump = $2 AND key > $3 ORDER BY key LIMIT $5`
	if s.Dump == "" {
		subject, next = s.Collection, `
			SELECT DISTINCT ON (edition_id) lpad(edition_id::text, 19, '0') COLLATE "C" AS key, NULL::bytea AS original, $4::text || revision AS stamp
			FROM collection_rows, LATERAL (SELECT revision FROM editions WHERE id = edition_id AND NOT deleted OFFSET 0) AS member
			WHERE collection_id = $2 AND edition_id > ('0' || $3::text)::bigint ORDER BY edition_id LIMIT $5`
	}
	return all(ctx, q, "the records to score", pgx.RowToStructByName[Surveyed], `
		SELECT key, stamp, kept IS NULL AS changed, CASE WHEN kept IS NULL THEN original END AS original
		FROM (`+next+` OFFSET 0) AS next
			LEFT JOIN LATERAL (SELECT true AS kept FROM scores WHERE survey_id = $1 AND key = next.key AND stamp = next.stamp OFFSET 0) AS had ON true
		ORDER BY key`, s.ID, subject, s.AtKey, rules, limit)
}

// A Score is what is kept of a scored record.
type Score struct {
	Key, Stamp, Number, Title string
	Points                    int
	Lacks, Faults             []string
	Fixable                   bool
}

// AdvanceSurvey moves a pass on to a key or, if that is empty, to the end. On the way it keeps the scores of
// some keys, adds others and drops the rest. It returns [fault.ErrNotFound] if the pass is no longer where it was.
func (t *Tx) AdvanceSurvey(ctx context.Context, s Survey, to string, kept []string, scores []Score) error {
	_, err := one(ctx, t.queries, "survey", pgx.RowTo[int64], `
		UPDATE surveys SET at_key = $3, seen = seen + $4 + $5, scored = scored + $5
		WHERE id = $1 AND state = 'running' AND at_key = $2 RETURNING id`, s.ID, s.AtKey, to, len(kept), len(scores))
	if err != nil {
		return err
	}
	until := `key <= $3`
	if to == "" {
		until = `key > $3`
	}
	err = t.exec(ctx, "drop old scores", `DELETE FROM scores WHERE survey_id = $1 AND key > $2 AND `+until+` AND key NOT IN (SELECT unnest($4::text[]))`, s.ID, s.AtKey, to, orEmpty(kept))
	if err != nil {
		return err
	}
	return copyFrom(ctx, t, "scores", "survey_id key stamp number title points lacks faults fixable", scores, func(r *Score) []any {
		return []any{int64(s.ID), r.Key, r.Stamp, r.Number, r.Title, r.Points, orEmpty(r.Lacks), orEmpty(r.Faults), r.Fixable}
	})
}

// A ScoreQuery finds the scores that fit all that it gives, after a place in their order.
type ScoreQuery struct {
	Min, Max     int
	Lacks, Fault string
	Fixable      bool
	Keys         []string
	AfterPoints  int
	AfterKey     string
	Limit        int
}

// Scores returns some scores of a survey, the worst first.
func (q queries) Scores(ctx context.Context, id edition.ID, f ScoreQuery) ([]Score, error) {
	byKey := ""
	if len(f.Keys) > 0 {
		byKey = `AND key = ANY (@keys)`
	}
	return all(ctx, q, "scores", pgx.RowToStructByName[Score], `
		SELECT key, stamp, number, title, points, lacks, faults, fixable FROM scores
		WHERE survey_id = @id AND points BETWEEN @min AND @max AND (points, key) > (@points, @key) `+byKey+`
			AND (@lacks = '' OR @lacks = ANY (lacks)) AND (@fault = '' OR @fault = ANY (faults)) AND (fixable OR NOT @fixable)
		ORDER BY points, key LIMIT @limit`, pgx.NamedArgs{
		"id": id, "min": f.Min, "max": f.Max, "points": f.AfterPoints, "key": f.AfterKey, "keys": f.Keys,
		"lacks": f.Lacks, "fault": f.Fault, "fixable": f.Fixable, "limit": f.Limit,
	})
}
