package store

import (
	"context"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// AddWords adds the spell-checked terms to the dictionary that corrects typos.
func (q queries) AddWords(ctx context.Context, terms []string) error {
	words := slices.DeleteFunc(slices.Clone(terms), func(term string) bool { return !edition.IsSpellChecked(term) })
	slices.Sort(words) // one order for all, so that two transactions cannot deadlock
	return q.exec(ctx, "note words", `INSERT INTO words SELECT unnest($1::text[]) ON CONFLICT DO NOTHING`, orEmpty(words))
}

// KnownWords returns those of some words that an edition has had.
func (q queries) KnownWords(ctx context.Context, words []string) ([]string, error) {
	return all(ctx, q, "words", pgx.RowTo[string], `SELECT word FROM words WHERE word = ANY ($1)`, orEmpty(words))
}

const similarWordsSQL = `SELECT word FROM words WHERE word % $1 AND length(word) BETWEEN length($1) - 2 AND length($1) + 2
	ORDER BY similarity(word, $1) DESC, word LIMIT 200`

// SimilarWords returns the words that share many trigrams with one, the most alike first.
func (q queries) SimilarWords(ctx context.Context, word string) ([]string, error) {
	return all(ctx, q, "words", pgx.RowTo[string], similarWordsSQL, word)
}
