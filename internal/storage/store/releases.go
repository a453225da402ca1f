package store

import (
	"context"
	"errors"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const releaseColumns = `number, approved_by, approved_at, draft_version, changed_at, scan, record, with_provenance, export_changes`

type releaseRow struct {
	Number                 int
	ApprovedBy, Scan       string
	ApprovedAt, ChangedAt  time.Time
	DraftVersion           int64
	Record, WithProvenance string
	ExportChanges          []exportChangeJSON
}

func scanRelease(columns pgx.CollectableRow) (edition.Release, error) {
	r, err := pgx.RowToStructByName[releaseRow](columns)
	if err != nil {
		return edition.Release{}, err
	}
	record, err := marc.ParseJSON(r.Record)
	withProvenance, provenanceErr := marc.ParseJSON(r.WithProvenance)
	return edition.Release{
		Number: r.Number, ApprovedBy: r.ApprovedBy, ApprovedAt: r.ApprovedAt, Version: r.DraftVersion, ChangedAt: r.ChangedAt, Scan: r.Scan,
		Record: record, WithProvenance: withProvenance, ExportChanges: convert(r.ExportChanges, exportChangeJSON.model),
	}, errors.Join(err, provenanceErr)
}

// AddRelease stores a release of a locked edition.
func (t *Tx) AddRelease(ctx context.Context, id edition.ID, r edition.Release) error {
	return t.exec(ctx, "store a release", `INSERT INTO releases (edition_id, `+releaseColumns+`) VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)`,
		id, r.Number, r.ApprovedBy, r.ApprovedAt, r.Version, r.ChangedAt, r.Scan,
		r.Record.AppendJSON(nil), r.WithProvenance.AppendJSON(nil), convert(orEmpty(r.ExportChanges), newExportChangeJSON))
}

// LatestRelease returns an edition's latest release, whatever its state, if it has one.
func (q queries) LatestRelease(ctx context.Context, id edition.ID) (_ edition.Release, found bool, _ error) {
	return maybe(ctx, q, "release", scanRelease, `SELECT `+releaseColumns+` FROM releases WHERE edition_id = $1 ORDER BY number DESC LIMIT 1`, id)
}

// Releases returns an edition's releases, the latest first.
func (q queries) Releases(ctx context.Context, id edition.ID) ([]edition.Release, error) {
	return all(ctx, q, "releases", scanRelease, `SELECT `+releaseColumns+` FROM releases WHERE edition_id = $1 ORDER BY number DESC`, id)
}

// Released is what an export needs of an approved edition.
type Released struct {
	ID                        edition.ID
	Name, ControlNumber, Scan string
	Record                    *marc.Record
	Answers                   profile.Answers
}

// ReleasedOf returns the latest release of each approved edition among ids, in no order.
func (q queries) ReleasedOf(ctx context.Context, ids []edition.ID, provenance bool) (released []Released, err error) {
	type row struct {
		ID                                int64
		Name, ControlNumber, Scan, Record string
	}
	column := "record"
	if provenance {
		column = "with_provenance"
	}
	var found []int64
	// OFFSET keeps the planner from walking the index of all approved editions.
	err = each(ctx, q, "releases", func(r row) error {
		record, err := marc.ParseJSON(r.Record)
		found = append(found, r.ID)
		released = append(released, Released{ID: edition.ID(r.ID), Name: r.Name, ControlNumber: r.ControlNumber, Scan: r.Scan, Record: record})
		return err
	}, `
		SELECT id, name, control_number, scan, record
		FROM (SELECT id, name, control_number, state FROM editions WHERE id = ANY ($1) OFFSET 0) AS chosen,
			LATERAL (SELECT scan, `+column+` AS record FROM releases WHERE edition_id = id ORDER BY number DESC LIMIT 1) AS latest
		WHERE state = 'approved'`, int64s(ids))
	if err != nil || len(released) == 0 {
		return nil, err
	}
	answers, err := q.answersOf(ctx, found)
	for i := range released {
		released[i].Answers = answers[released[i].ID]
	}
	return released, err
}

// ApprovedWithoutRelease returns the editions, deleted or not, that were approved before releases were stored.
func (q queries) ApprovedWithoutRelease(ctx context.Context) ([]edition.ID, error) {
	return all(ctx, q, "approved editions", pgx.RowTo[edition.ID], `
		SELECT id FROM editions WHERE state = 'approved' AND NOT EXISTS (SELECT FROM releases WHERE edition_id = id) ORDER BY id`)
}
