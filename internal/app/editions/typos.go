package editions

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// maxCorrected is the most words of one search that are checked for typing errors.
const maxCorrected = 4

// withCorrections adds likely corrections of its words to m. It corrects the words
// that no edition has or, if all are known, the longest.
func (svc *Service) withCorrections(ctx context.Context, m edition.SearchTerms) (edition.SearchTerms, error) {
	words := slices.DeleteFunc(slices.Clone(m.Words), func(word string) bool { return !edition.IsSpellChecked(word) })
	known, err := svc.store.KnownWords(ctx, words)
	if err != nil {
		return m, err
	}
	if unknown := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return slices.Contains(known, word) }); len(unknown) > 0 {
		words = unknown
	}
	slices.SortStableFunc(words, func(a, b string) int { return len(b) - len(a) })
	m.Like = map[string][]string{}
	for _, word := range words[:min(len(words), maxCorrected)] {
		like, err := svc.wordsLike(ctx, word)
		if err != nil {
			return m, err
		}
		if len(like) > 0 {
			m.Like[word] = like
		}
	}
	return m, nil
}

// wordsLike returns the known words that differ from a word by one typing error, or by two if it is long.
func (svc *Service) wordsLike(ctx context.Context, word string) ([]string, error) {
	// The trigram index misses a short word in which two letters are swapped.
	letters := []rune(word)
	var swapped []string
	for i := range letters[1:] {
		other := slices.Clone(letters)
		other[i], other[i+1] = other[i+1], other[i]
		swapped = append(swapped, string(other))
	}
	like, err := svc.store.KnownWords(ctx, swapped)
	if err != nil {
		return nil, err
	}
	similar, err := svc.store.SimilarWords(ctx, word)
	like = slices.DeleteFunc(append(like, similar...), func(other string) bool {
		return other == word || normalize.EditDistance(word, other) > 1+len(letters)/10
	})
	const most = 20
	return like[:min(len(like), most)], err
}
