package store

import (
	"cmp"
	"context"
	"time"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// A Whole is what it takes to export an edition's record. Of the edition it has
// the id, name, control number and day of making.
type Whole struct {
	edition.Edition
	Draft   edition.Draft
	Records []edition.SourceRecord
	Answers profile.Answers
}

// Whole reads one edition.
func (q queries) Whole(ctx context.Context, id edition.ID) (Whole, error) {
	wholes, err := q.Wholes(ctx, []edition.ID{id})
	if len(wholes) == 0 {
		return Whole{}, cmp.Or(err, noSuch("edition"))
	}
	return wholes[0], nil
}

// Wholes reads any number of editions in four queries, and returns them in the order of their ids.
func (q queries) Wholes(ctx context.Context, ids []edition.ID) ([]Whole, error) {
	type row struct {
		ID                  int64
		Name, ControlNumber string
		CreatedAt           time.Time
	}
	wholes, err := all(ctx, q, "editions", scanAs(func(r row) Whole {
		return Whole{Edition: edition.Edition{ID: edition.ID(r.ID), Name: r.Name, ControlNumber: r.ControlNumber, CreatedAt: r.CreatedAt}}
	}), `SELECT id, name, control_number, created_at FROM editions WHERE id = ANY ($1) ORDER BY id`, int64s(ids))
	if err != nil {
		return nil, err
	}
	found, byID := make([]int64, len(wholes)), make(map[int64]*Whole, len(wholes))
	for i := range wholes {
		found[i] = int64(wholes[i].ID)
		byID[found[i]] = &wholes[i]
	}
	if err := q.addDrafts(ctx, found, byID); err != nil {
		return nil, err
	}
	if err := q.addSourceRecords(ctx, found, byID); err != nil {
		return nil, err
	}
	answers, err := q.answersOf(ctx, found)
	if err != nil {
		return nil, err
	}
	for i := range wholes {
		wholes[i].Answers = answers[wholes[i].ID]
	}
	return wholes, nil
}

func (q queries) addDrafts(ctx context.Context, ids []int64, to map[int64]*Whole) error {
	type row struct {
		EditionID int64
		draftRow
	}
	return each(ctx, q, "drafts", func(r row) error {
		to[r.EditionID].Draft = r.model()
		return nil
	}, `SELECT edition_id, version, changed_at, entries, NULL::json AS declined FROM drafts WHERE edition_id = ANY ($1)`, ids)
}

// addSourceRecords also gives a loaded edition that has no stored draft the one that it adopted.
func (q queries) addSourceRecords(ctx context.Context, ids []int64, to map[int64]*Whole) error {
	type row struct {
		EditionID       int64
		Adopted, InGrid bool
		sourceRecordRow
	}
	return each(ctx, q, "source records", func(r row) error {
		s, err := r.model()
		if err != nil {
			return err
		}
		whole := to[r.EditionID]
		if r.Adopted && whole.Draft.Version == 0 {
			whole.Draft = edition.Adopted(s)
		}
		if r.InGrid {
			whole.Records = append(whole.Records, s)
		}
		return nil
	}, `
		SELECT edition_id, adopted, removed_at IS NULL AS in_grid, id, source, label, identifier, link, record, attached_at, attached_by,
			`+decisionColumns+`, waiting, nullif(named, '[]') AS named, '' AS format, NULL::text[] AS warnings, NULL::bytea AS original
		FROM `+recordsWithDecisions+` WHERE edition_id = ANY ($1) AND NOT waiting AND (removed_at IS NULL OR adopted)
		ORDER BY edition_id, position, id`, ids)
}
