package wordlist

import (
	"slices"
	"strings"
	"testing"
)

func TestAList(t *testing.T) {
	l := List{func() *index {
		return parse("# A comment\nonline: world wide web, digiti*, e-book\nprint: Édition imprimée # another\nweb")
	}}
	for text, want := range map[string][]string{
		"On the World Wide Web.":           {"online"},
		"Digitized from the web":           {"online", ""},
		"EDITION IMPRIMEE; also an e book": {"print", "online"},
		"A digit, the world, a comment":    nil,
	} {
		if got := slices.Collect(l.Keys(text)); !slices.Equal(got, want) || l.In(text) != (want != nil) {
			t.Errorf("%q has %q, want %q", text, got, want)
		}
	}
	if !l.Is("[E-book.]") || l.Is("an e-book") || l.Is("") || l.First("print") != "Édition imprimée" {
		t.Error("a whole text is not told from a part of one")
	}
}

func TestEveryListHasPhrases(t *testing.T) {
	entries, _ := files.ReadDir("lists")
	for _, entry := range entries {
		if x := Named(strings.TrimSuffix(entry.Name(), ".txt")).index(); len(x.phrases) == 0 {
			t.Errorf("%s is empty", entry.Name())
		}
	}
}

func TestIsEnglish(t *testing.T) {
	for word, want := range map[string]bool{"colour": true, "color": true, "london": true, "histroy": false} {
		if IsEnglish(word) != want {
			t.Errorf("IsEnglish(%q) is not %v", word, want)
		}
	}
}
