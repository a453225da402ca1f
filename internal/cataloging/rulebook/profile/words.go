package profile

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// findWord finds a word in a list, whatever its letter case, spaces and hyphens.
func findWord[T ~string](text string, words []T) (T, bool) {
	bare := func(s string) string { return norm.NFC.String(joiners.Replace(strings.Join(strings.Fields(s), ""))) }
	at := slices.Index(words, T(text))
	if at < 0 {
		at = slices.IndexFunc(words, func(word T) bool { return strings.EqualFold(bare(string(word)), bare(text)) })
	}
	if at < 0 {
		return "", false
	}
	return words[at], true
}

var joiners = strings.NewReplacer("-", "", "_", "")

// joinWithOr lists words as "a, b or c".
func joinWithOr[T ~string](words []T) string {
	text := string(words[0])
	for i, word := range words[1:] {
		if i == len(words)-2 {
			return text + " or " + string(word)
		}
		text += ", " + string(word)
	}
	return text
}
