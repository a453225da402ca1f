package booklist

import (
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

var (
	// As lists are typed so that they sort: "Tempest, The".
	articleLast = lazy.Regexp(`^(.+), ((?i:the|an?|l[ae]|les|der|die|das|el|los|las|il))$`)
	// Searched for as a name, it would find nothing.
	noAuthor = lazy.Regexp(`^\[?(?i:anon|anonymous|unknown|author unknown|none|no author|various|various authors|s\. ?n)\.?\]?$`)
	// The small words of a name, and the words that no name has.
	particle = lazy.Regexp(`^(?:and|&|de[lnrs]?|della|d[aiou]|v[ao]n|te[nr]|l[ae]|ibn|bin|y|(?:al-|el-|d['’]).+)$`)
	notAName = lazy.Regexp(`^(?i:the|an?|of|in|on|to|for|with|from|my|his|her|its|our|your|their|me|you|him|us|them|\w+self|.*\d.*)$`)
)

// setTitle takes text for the title, unless it is what is left of a number.
func (r *Row) setTitle(text string) {
	switch number, whole := restoreDigits(text); {
	case !whole:
		r.warn(lostDigitsWarning(text))
	case strings.ContainsFunc(text, func(c rune) bool { return unicode.IsLetter(c) || unicode.IsNumber(c) }):
		r.Title = articleLast().ReplaceAllString(number, "$2 $1")
	}
}

func (r *Row) setAuthor(text string) {
	if !noAuthor().MatchString(text) {
		r.Author = text
	}
}

// cutAuthor splits text into title and author. In doubt it is all title, as a title that
// is cut short finds other books.
func cutAuthor(text string) (title, author string) {
	if title, author, ok := strings.Cut(text, " / "); ok {
		return title, strings.TrimPrefix(author, "by ")
	}
	if i := strings.LastIndex(text, " by "); i > 0 {
		if title, author = text[:i], text[i+len(" by "):]; namesAuthor(title, author) {
			return strings.TrimRight(title, " ,"), author
		}
	}
	return text, ""
}

// namesAuthor reports whether what follows a title and " by " is a name.
func namesAuthor(title, rest string) bool {
	words := slices.DeleteFunc(strings.Fields(rest), particle().MatchString)
	typedSmall := !strings.ContainsFunc(title+rest, unicode.IsUpper)
	switch {
	case len(words) == 0, slices.ContainsFunc(words, notAName().MatchString):
		return false
	case !typedSmall && slices.ContainsFunc(words, startsLowerCase):
		return false // "Death by drowning"
	case len(words) > 1, strings.HasSuffix(title, ","):
		return true
	}
	// One capital proves nothing where every word has one: "North by Northwest".
	return !typedSmall && slices.ContainsFunc(strings.Fields(title), func(word string) bool { return len(word) > 4 && startsLowerCase(word) })
}

func startsLowerCase(word string) bool {
	return strings.IndexFunc(word, unicode.IsLower) == 0
}
