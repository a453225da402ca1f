package store

import (
	"slices"
	"strings"
)

// A Match says which terms a row must have: all of Words, the last perhaps only
// begun, or else any of Identifiers. The zero Match takes every row.
type Match struct {
	Words []string
	// Like holds the other words that will do for one of Words.
	Like        map[string][]string
	Identifiers []string
}

// tsquery spells out the query itself, as PostgreSQL's parser would split and
// fold the terms again by its own locale.
func (m Match) tsquery() string {
	return m.spell(":*")
}

func (m Match) spell(afterLast string) string {
	var every []string
	for i, word := range m.Words {
		choices := lexemes(append([]string{word}, m.Like[word]...))
		if i == len(m.Words)-1 && !isParticle(word) {
			choices[0] += afterLast
		}
		every = append(every, "("+strings.Join(choices, " | ")+")")
	}
	either := append([]string{strings.Join(every, " & ")}, lexemes(m.Identifiers)...)
	return strings.Join(slices.DeleteFunc(either, func(part string) bool { return part == "" }), " | ")
}

// isParticle reports whether a word is so common that it is taken as whole, even as the last.
func isParticle(word string) bool {
	return slices.Contains(particles, word)
}

var particles = strings.Fields("a al an and as at by de del der des di die du el en et fi for from i in is la le les of on or the to und von wa with y")

// lookups returns what to ask the index, the cheapest first. For a word that is
// only begun the index gathers every edition with any such word, which may be a great
// many, so it is first asked without that word if it is short or the others may do.
func (m Match) lookups() []string {
	const short = 3
	n := len(m.Words)
	if n+len(m.Identifiers) == 0 {
		return nil
	}
	if n < 2 || isParticle(m.Words[n-1]) || n == 2 && len(m.Words[1]) > short {
		return []string{m.tsquery()}
	}
	others := Match{Words: m.Words[:n-1], Like: m.Like, Identifiers: m.Identifiers}
	return []string{others.spell(""), m.tsquery()}
}

var lexemeEscapes = strings.NewReplacer(`\`, `\\`, `'`, `''`)

func lexemes(terms []string) []string {
	quoted := make([]string, len(terms))
	for i, term := range terms {
		quoted[i] = "'" + lexemeEscapes.Replace(term) + "'"
	}
	return quoted
}
