package catalogue

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/identifier"
)

// What an index may be for, besides a kind of identifier.
const (
	Title  = "title"
	Author = "author"
	Words  = "words"
	OwnID  = "id"
)

// kinds are those that can be checked against a record, as every hit must be.
var kinds = []identifier.Kind{
	identifier.OCLC, identifier.ISBN, identifier.ISSN, identifier.LCCN,
	identifier.Archive, identifier.Bib, identifier.Google,
}

// Indexes gives a server's name for each index that it has.
type Indexes map[string]string

// With returns the indexes as the settings change them. An empty name removes one.
func (x Indexes) With(changes map[string]string) (Indexes, error) {
	known := []string{Title, Author, Words, OwnID}
	for _, kind := range kinds {
		known = append(known, string(kind))
	}
	changed := maps.Clone(x)
	for use, name := range changes {
		if !slices.Contains(known, use) {
			return nil, fmt.Errorf("indexes has %q; use only %s", use, strings.Join(known, ", "))
		}
		if changed[use] = name; name == "" {
			delete(changed, use)
		}
	}
	return changed, nil
}

func (x Indexes) takes() []identifier.Kind {
	return slices.DeleteFunc(slices.Clone(kinds), func(k identifier.Kind) bool { return x[string(k)] == "" })
}

// A Query is a question in no server's language. It has at least one clause.
type Query struct {
	Clauses []Clause
	// Any asks for the records that meet one of the clauses, not all of them.
	Any bool
}

// A Clause looks for a term, which is plain text, in an index, by the server's name for it.
type Clause struct {
	Index, Term string
}

// Indexes names the indexes that the query uses, for messages.
func (q Query) Indexes() string {
	var names []string
	for _, c := range q.Clauses {
		names = append(names, c.Index)
	}
	slices.Sort(names)
	return strings.Join(slices.Compact(names), ", ")
}

// maxWords keeps a pasted paragraph within the number of operators that servers allow.
const maxWords = 16

// wordsIn makes a clause of each word, since servers disagree on what a term of
// several means. Punctuation on its own is in no index, and is left out.
func wordsIn(index, text string) []Clause {
	var clauses []Clause
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }) {
		if len(clauses) < maxWords && strings.ContainsFunc(word, func(r rune) bool { return unicode.In(r, unicode.L, unicode.N) }) {
			clauses = append(clauses, Clause{index, word})
		}
	}
	return clauses
}

// byNumber asks for an identifier in each form in which a server may have indexed it.
func (s *Source) byNumber(id identifier.ID) Query {
	index := s.Indexes[string(id.Kind)]
	q := Query{Clauses: []Clause{{index, id.Value}}, Any: true}
	switch {
	case id.Kind == identifier.OCLC && s.OCLCPrefix != "":
		q.Clauses[0].Term = s.OCLCPrefix + id.Value
	case id.Kind == identifier.OCLC:
		q.Clauses = append(q.Clauses, Clause{index, id.ControlNumber()})
	case id.Kind == identifier.ISBN && identifier.ISBN10(id.Value) != "":
		q.Clauses = append(q.Clauses, Clause{index, identifier.ISBN10(id.Value)})
	}
	return q
}
