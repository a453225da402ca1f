package match

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A phrase is the significant terms of a value, and the value to show.
type phrase struct {
	terms []string
	text  string
}

func phraseOf(text string, noise map[string]bool) phrase {
	terms := slices.DeleteFunc(normalize.Terms(text), func(term string) bool { return noise[term] })
	return phrase{terms: terms, text: shown(text)}
}

// shown copies text to show in a reason. A substring would keep its whole file in memory.
func shown(text string) string {
	const most = 60
	text = strings.Trim(text, " /:;,.=[]")
	if chars := []rune(text); len(chars) > most {
		return string(chars[:most]) + "…"
	}
	return strings.Clone(text)
}

// orNone shows a value that is missing.
func orNone(text string) string {
	return cmp.Or(text, "none")
}

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

func termsOf(phrases []phrase) (terms []string) {
	for _, p := range phrases {
		terms = append(terms, p.terms...)
	}
	return terms
}

func aliases(groups string) map[string]string {
	table := map[string]string{}
	for group := range strings.SplitSeq(groups, ";") {
		names := strings.Fields(group)
		for _, name := range names {
			table[name] = names[0]
		}
	}
	return table
}
