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

const sourceRecordColumns = `id, source, label, identifier, link, format, record, warnings, attached_at, attached_by, waiting, named, ` + decisionColumns

const decisionColumns = `coalesce(verdict, '') AS verdict, coalesce(against, '') AS against, coalesce(aside, false) AS aside, coalesce(reference, false) AS reference, coalesce(base, false) AS base,
	coalesce(homes.system, '') AS home, our_system, theirs`

const recordsWithDecisions = `source_records LEFT JOIN judgments USING (edition_id, position) LEFT JOIN homes USING (edition_id, position)`

type sourceRecordRow struct {
	ID                                      int64
	Source, Label, Identifier, Link, Format string
	// Record is scanned as text, as encoding/json would take most of an export's time.
	Record                          string
	Warnings                        []string
	AttachedAt                      time.Time
	AttachedBy, Verdict, Against    string
	Aside, Reference, Base, Waiting bool
	Home, OurSystem                 string
	Theirs                          bool
	Named                           []identifierJSON
	Original                        []byte
}

func (r sourceRecordRow) model() (edition.SourceRecord, error) {
	record, err := marc.ParseJSON(r.Record)
	return edition.SourceRecord{
		ID: edition.ID(r.ID), Source: r.Source, Label: r.Label, Identifier: r.Identifier, Link: r.Link, Format: r.Format,
		Record: record, Warnings: r.Warnings, AttachedAt: r.AttachedAt, AttachedBy: r.AttachedBy,
		Decision: edition.Decision{Verdict: match.Verdict(r.Verdict), Against: answers.Key(r.Against), Aside: r.Aside, Reference: r.Reference, Base: r.Base},
		Waiting:  r.Waiting, Named: convert(r.Named, identifierJSON.model), Original: r.Original,
		Home: r.Home, Owner: edition.Owner{OurSystem: r.OurSystem, Theirs: r.Theirs},
	}, err
}

func scanSourceRecord(columns pgx.CollectableRow) (edition.SourceRecord, error) {
	row, err := pgx.RowToStructByName[sourceRecordRow](columns)
	if err != nil {
		return edition.SourceRecord{}, err
	}
	return row.model()
}

// SourceRecords returns an edition's source records in the order of their
// columns, without their original bytes.
func (q queries) SourceRecords(ctx context.Context, id edition.ID) ([]edition.SourceRecord, error) {
	return q.sourceRecords(ctx, id, false)
}

// WaitingRecords is [queries.SourceRecords] for those in the tray.
func (q queries) WaitingRecords(ctx context.Context, id edition.ID) ([]edition.SourceRecord, error) {
	return q.sourceRecords(ctx, id, true)
}

func (q queries) sourceRecords(ctx context.Context, id edition.ID, waiting bool) ([]edition.SourceRecord, error) {
	return all(ctx, q, "source records", scanSourceRecord, `
		SELECT `+sourceRecordColumns+`, NULL::bytea AS original FROM `+recordsWithDecisions+`
		WHERE edition_id = $1 AND removed_at IS NULL AND waiting = $2 ORDER BY position, id`, id, waiting)
}

// RemovedRecords is [queries.SourceRecords] for those that have left the grid or the tray, the last to leave first.
func (q queries) RemovedRecords(ctx context.Context, id edition.ID) ([]edition.SourceRecord, error) {
	return all(ctx, q, "source records", scanSourceRecord, `
		SELECT `+sourceRecordColumns+`, NULL::bytea AS original FROM `+recordsWithDecisions+`
		WHERE edition_id = $1 AND removed_at IS NOT NULL ORDER BY removed_at DESC, id`, id)
}

// SourceRecord returns one source record with its original bytes, even if it has been removed.
func (q queries) SourceRecord(ctx context.Context, id, record edition.ID) (edition.SourceRecord, error) {
	return one(ctx, q, "source record", scanSourceRecord,
		`SELECT `+sourceRecordColumns+`, original FROM `+recordsWithDecisions+` WHERE edition_id = $1 AND id = $2`, id, record)
}

// AddSourceRecord stores a record as the last column or, if replaces is not 0,
// in the place of that one. If the same record waits in the tray, it is removed there.
func (t *Tx) AddSourceRecord(ctx context.Context, id edition.ID, s edition.SourceRecord, replaces edition.ID) (edition.ID, error) {
	return one(ctx, t.queries, "source record", pgx.RowTo[edition.ID], `
		WITH replaced AS (
			UPDATE source_records SET removed_at = now() WHERE edition_id = $1 AND id = $2 RETURNING position
		), taken AS (
			UPDATE source_records SET removed_at = now()
			WHERE edition_id = $1 AND waiting AND removed_at IS NULL AND source = $3 AND identifier = $5
		)
		INSERT INTO source_records (edition_id, position, source, label, identifier, link, named, format, original, record, warnings, attached_by, waiting, our_system, theirs)
		VALUES ($1, coalesce((SELECT position FROM replaced), (SELECT max(position) + 1 FROM source_records WHERE edition_id = $1), 0),
			$3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15)
		RETURNING id`,
		id, replaces, s.Source, s.Label, s.Identifier, s.Link, convert(orEmpty(s.Named), newIdentifierJSON), s.Format,
		orEmpty(s.Original), s.Record.AppendJSON(nil), orEmpty(s.Warnings), s.AttachedBy, s.Waiting, s.OurSystem, s.Theirs)
}

// RemoveSourceRecord takes a record out of the grid or the tray.
func (t *Tx) RemoveSourceRecord(ctx context.Context, id, record edition.ID) error {
	_, err := one(ctx, t.queries, "source record", pgx.RowTo[int64], `
		UPDATE source_records SET removed_at = now() WHERE edition_id = $1 AND id = $2 AND removed_at IS NULL RETURNING id`, id, record)
	return err
}

// PutBackSourceRecord returns a removed record to where it was.
func (t *Tx) PutBackSourceRecord(ctx context.Context, id, record edition.ID) error {
	return t.exec(ctx, "put back a source record", `UPDATE source_records SET removed_at = NULL WHERE edition_id = $1 AND id = $2`, id, record)
}

// SaveDecision stores what a person has decided about a record's column. Only one column is the reference, and one the base.
func (t *Tx) SaveDecision(ctx context.Context, id, record edition.ID, d edition.Decision, by string) error {
	if d.Reference {
		if err := t.exec(ctx, "change the reference record", `UPDATE judgments SET reference = false WHERE edition_id = $1`, id); err != nil {
			return err
		}
	}
	if d.Base {
		if err := t.exec(ctx, "change the base", `UPDATE judgments SET base = false WHERE edition_id = $1 AND base`, id); err != nil {
			return err
		}
	}
	return t.exec(ctx, "judge a source record", `
		INSERT INTO judgments (edition_id, position, verdict, aside, reference, judged_by, base, against)
		SELECT edition_id, position, $3, $4, $5, $6, $7, $8 FROM source_records WHERE edition_id = $1 AND id = $2
		ON CONFLICT (edition_id, position) DO UPDATE SET verdict = $3, aside = $4, reference = $5, judged_by = $6, base = $7, against = $8`,
		id, record, d.Verdict, d.Aside, d.Reference, by, d.Base, d.Against)
}

// KnowsRecord reports whether an edition has or had a record with that identifier from
// that source, and how many records wait in its tray without having been turned down there.
func (t *Tx) KnowsRecord(ctx context.Context, id edition.ID, s edition.SourceRecord) (known bool, waiting int, err error) {
	type counts struct{ Same, Waiting int }
	n, err := one(ctx, t.queries, "source records", pgx.RowToStructByName[counts], `
		SELECT count(*) FILTER (WHERE source = $2 AND identifier = $3) AS same,
			count(*) FILTER (WHERE waiting AND removed_at IS NULL AND verdict IS DISTINCT FROM 'different') AS waiting
		FROM `+recordsWithDecisions+` WHERE edition_id = $1`, id, s.Source, s.Identifier)
	return n.Same > 0, n.Waiting, err
}
