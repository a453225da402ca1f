package store

import (
	"cmp"
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Whole is what it takes to finish an edition's record. Of the edition it has
// the id, name, control number and day of making.
type Whole struct {
	edition.Edition
	Draft   edition.Draft
	Records []edition.SourceRecord
}

// Whole reads one edition.
func (q queries) Whole(ctx context.Context, id edition.ID) (Whole, error) {
	wholes, err := q.Wholes(ctx, []edition.ID{id})
	if err != nil || len(wholes) == 0 {
		return Whole{}, cmp.Or(err, fault.NotFound("There is no such edition."))
	}
	return wholes[0], nil
}

// Wholes reads many editions in three queries, and returns them by their ids.
func (q queries) Wholes(ctx context.Context, ids []edition.ID) ([]Whole, error) {
	wanted := numbers(ids)
	wholes, err := all(ctx, q, "editions", func(row pgx.CollectableRow) (w Whole, err error) {
		err = row.Scan((*int64)(&w.ID), &w.Name, &w.ControlNumber, &w.CreatedAt)
		return w, err
	}, `SELECT id, name, control_number, created_at FROM editions WHERE id = ANY ($1) ORDER BY id`, wanted)
	if err != nil {
		return nil, err
	}
	byID := make(map[edition.ID]*Whole, len(wholes))
	for i := range wholes {
		byID[wholes[i].ID] = &wholes[i]
	}
	// A stored draft comes last, as it takes the place of an adopted record.
	if err := q.addSourceRecords(ctx, wanted, byID); err != nil {
		return nil, fmt.Errorf("read source records: %w", err)
	}
	var id edition.ID
	var draft edition.Draft
	rows, _ := q.db.Query(ctx, `SELECT edition_id, version, changed_at, entries FROM drafts WHERE edition_id = ANY ($1)`, wanted) // ForEachRow reports the error
	_, err = pgx.ForEachRow(rows, []any{&id, &draft.Version, &draft.ChangedAt, &draft.Entries}, func() error {
		byID[id].Draft, draft = draft, edition.Draft{}
		return nil
	})
	if err != nil {
		return nil, fmt.Errorf("read drafts: %w", err)
	}
	return wholes, nil
}

func (q queries) addSourceRecords(ctx context.Context, ids []int64, to map[edition.ID]*Whole) error {
	var id int64
	var s edition.SourceRecord
	var record string
	var adopted, inGrid bool
	rows, _ := q.db.Query(ctx, `
		SELECT edition_id, id, source, label, identifier, link, record, attached_at, attached_by, nullif(named, '[]'),
			coalesce(verdict, ''), coalesce(aside, false), coalesce(reference, false), adopted, removed_at IS NULL
		FROM `+judgedRecords+` WHERE edition_id = ANY ($1) AND NOT waiting AND (removed_at IS NULL OR adopted)
		ORDER BY edition_id, position, id`, ids) // ForEachRow reports the error
	_, err := pgx.ForEachRow(rows, []any{
		&id, (*int64)(&s.ID), &s.Source, &s.Label, &s.Identifier, &s.Link, &record, &s.AttachedAt, &s.AttachedBy, &s.Named,
		(*string)(&s.Verdict), &s.Aside, &s.Reference, &adopted, &inGrid,
	}, func() (err error) {
		// By way of encoding/json this would take most of an export's time.
		if s.Record, err = marc.ParseJSON(record); err != nil {
			return err
		}
		whole := to[edition.ID(id)]
		if adopted {
			whole.Draft = edition.Adopted(s)
		}
		if inGrid {
			whole.Records = append(whole.Records, s)
		}
		s = edition.SourceRecord{}
		return nil
	})
	return err
}
