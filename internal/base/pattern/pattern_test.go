package pattern_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/base/pattern"
)

func TestVastPatternsAreRefused(t *testing.T) {
	for expression, want := range map[string]string{strings.Repeat("(a?)", 20_000): "groups", strings.Repeat("a{1000}", 200): "too long", "(a": "missing closing )"} {
		if _, err := pattern.Compile(expression); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: got %v, want %s", expression, err, want)
		}
	}
}

func TestTheBudgetStopsOnlyVastWork(t *testing.T) {
	var words []string
	for i := range 1000 {
		words = append(words, fmt.Sprint("word", i*7919))
	}
	for _, c := range []struct {
		expression, text string
		matches          int
	}{
		{" -- ", strings.Repeat("A chapter -- ", 3000), 3000},
		{strings.Join(words, "|"), strings.Repeat("other ", 500) + words[7], 1},
		{strings.Repeat("(a?)", 200) + "b", strings.Repeat("a", 20_000), 0},
		{"a*b|a", strings.Repeat("a", 100_000), 0},
	} {
		p, err := pattern.Compile(c.expression)
		if err != nil {
			t.Fatal(err)
		}
		budget := pattern.ForRecord
		if c.matches == 0 {
			budget /= 100
		}
		if got := len(p.FindAll(c.text, &budget)); got != c.matches || (budget.Err() == nil) != (got > 0) || got == 0 && p.Matches(c.text, &budget) {
			t.Errorf("%.20s: %d matches, and %v", c.expression, got, budget.Err())
		}
	}
}
