package workbench

import (
	"context"
	"slices"

	"github.com/hbollon/go-edlib"

	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// maxRespelt is the most words of one search in which an error is looked for.
const maxRespelt = 4

// respelt returns a match that also takes the words that those of m may have been
// meant for: those that no edition has or, if there is none such, its longest.
func (w *Workbench) respelt(ctx context.Context, m store.Match) (store.Match, error) {
	words := slices.DeleteFunc(slices.Clone(m.Words), func(word string) bool { return !store.IsWord(word) })
	known, err := w.store.KnownWords(ctx, words)
	if err != nil {
		return m, err
	}
	if unknown := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return slices.Contains(known, word) }); len(unknown) > 0 {
		words = unknown
	}
	slices.SortStableFunc(words, func(a, b string) int { return len(b) - len(a) })
	m.Like = map[string][]string{}
	for _, word := range words[:min(len(words), maxRespelt)] {
		like, err := w.wordsLike(ctx, word)
		if err != nil {
			return m, err
		}
		if len(like) > 0 {
			m.Like[word] = like
		}
	}
	return m, nil
}

// wordsLike returns the known words that are one slip from a word or, from a long one, two.
func (w *Workbench) wordsLike(ctx context.Context, word string) ([]string, error) {
	// Two letters changed round leave a short word too few of its trigrams.
	letters := []rune(word)
	var swapped []string
	for i := range letters[1:] {
		other := slices.Clone(letters)
		other[i], other[i+1] = other[i+1], other[i]
		swapped = append(swapped, string(other))
	}
	like, err := w.store.KnownWords(ctx, swapped)
	if err != nil {
		return nil, err
	}
	similar, err := w.store.SimilarWords(ctx, word)
	like = slices.DeleteFunc(append(like, similar...), func(other string) bool {
		return other == word || edlib.OSADamerauLevenshteinDistance(word, other) > 1+len(letters)/10
	})
	const most = 20
	return like[:min(len(like), most)], err
}
