package store

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// Answers returns what has been typed for an edition's elements.
func (q queries) Answers(ctx context.Context, id edition.ID) (profile.Answers, error) {
	answers, err := q.answersOf(ctx, []int64{int64(id)})
	return answers[id], err
}

type answerRow struct {
	EditionID     edition.ID
	Element       string
	Texts         []string
	NotApplicable bool
	Version       int
}

func (q queries) answersOf(ctx context.Context, ids []int64) (map[edition.ID]profile.Answers, error) {
	answers := map[edition.ID]profile.Answers{}
	err := each(ctx, q, "the typed elements", func(r answerRow) error {
		if answers[r.EditionID] == nil {
			answers[r.EditionID] = profile.Answers{}
		}
		answers[r.EditionID][r.Element] = profile.Answer{Values: r.Texts, NotApplicable: r.NotApplicable, Version: r.Version}
		return nil
	}, `SELECT edition_id, element, texts, not_applicable, version FROM answers WHERE edition_id = ANY ($1)`, ids)
	return answers, err
}

// SaveAnswer stores the answer for one element of a locked edition.
func (t *Tx) SaveAnswer(ctx context.Context, id edition.ID, element string, a profile.Answer) error {
	return t.exec(ctx, "save a typed element", `
		INSERT INTO answers (edition_id, element, texts, not_applicable, version) VALUES ($1, $2, $3, $4, $5)
		ON CONFLICT (edition_id, element) DO UPDATE SET texts = $3, not_applicable = $4, version = $5`,
		id, element, orEmpty(a.Values), a.NotApplicable, a.Version)
}
