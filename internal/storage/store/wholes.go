package store

import (
	"cmp"
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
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
	wholes, err := all(ctx, q, "editions", func(row pgx.CollectableRow) (w Whole, err error) {
		err = row.Scan((*int64)(&w.ID), &w.Name, &w.ControlNumber, &w.CreatedAt)
		return w, err
	}, `SELECT id, name, control_number, created_at FROM editions WHERE id = ANY ($1) ORDER BY id`, numbers(ids))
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
	var id int64
	var draft edition.Draft
	return q.each(ctx, "drafts", []any{&id, &draft.Version, &draft.ChangedAt, &draft.Entries}, func() error {
		to[id].Draft, draft = draft, edition.Draft{}
		return nil
	}, `SELECT edition_id, version, changed_at, entries FROM drafts WHERE edition_id = ANY ($1)`, ids)
}

// addSourceRecords also gives a loaded edition that has no stored draft the one that it adopted.
func (q queries) addSourceRecords(ctx context.Context, ids []int64, to map[int64]*Whole) error {
	var id int64
	var s edition.SourceRecord
	var record string
	var adopted, inGrid bool
	into := []any{
		&id, (*int64)(&s.ID), &s.Source, &s.Label, &s.Identifier, &s.Link, &record, &s.AttachedAt, &s.AttachedBy, &s.Named,
		(*string)(&s.Verdict), &s.Aside, &s.Reference, &adopted, &inGrid,
	}
	return q.each(ctx, "source records", into, func() (err error) {
		// By way of encoding/json this would take most of an export's time.
		if s.Record, err = marc.ParseJSON(record); err != nil {
			return err
		}
		whole := to[id]
		if adopted && whole.Draft.Version == 0 {
			whole.Draft = edition.Adopted(s)
		}
		if inGrid {
			whole.Records = append(whole.Records, s)
		}
		s = edition.SourceRecord{}
		return nil
	}, `
		SELECT edition_id, id, source, label, identifier, link, record, attached_at, attached_by, nullif(named, '[]'),
			coalesce(verdict, ''), coalesce(aside, false), coalesce(reference, false), adopted, removed_at IS NULL
		FROM `+judgedRecords+` WHERE edition_id = ANY ($1) AND NOT waiting AND (removed_at IS NULL OR adopted)
		ORDER BY edition_id, position, id`, ids)
}
