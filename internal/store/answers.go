package store

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/profile"
)

// Answers returns what has been typed for an edition's elements.
func (q queries) Answers(ctx context.Context, id edition.ID) (profile.Answers, error) {
	rows, _ := q.db.Query(ctx, `SELECT element, texts, not_applicable, version FROM answers WHERE edition_id = $1`, id) // ForEachRow reports the error
	answers := profile.Answers{}
	var element string
	var a profile.Answer
	_, err := pgx.ForEachRow(rows, []any{&element, &a.Values, &a.NotApplicable, &a.Version}, func() error {
		answers[element], a = a, profile.Answer{}
		return nil
	})
	if err != nil {
		return nil, fmt.Errorf("read the typed elements: %w", err)
	}
	return answers, nil
}

// SaveAnswer stores the answer for one element of a locked edition.
func (t *Tx) SaveAnswer(ctx context.Context, id edition.ID, element string, a profile.Answer) error {
	return t.exec(ctx, "save a typed element", `
		INSERT INTO answers (edition_id, element, texts, not_applicable, version) VALUES ($1, $2, $3, $4, $5)
		ON CONFLICT (edition_id, element) DO UPDATE SET texts = $3, not_applicable = $4, version = $5`,
		id, element, orEmpty(a.Values), a.NotApplicable, a.Version)
}
