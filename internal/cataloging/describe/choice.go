package describe

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A Choice is an answer that an element allows.
type Choice struct {
	Value   string   `json:"value" yaml:"value"`
	Label   string   `json:"label" yaml:"label"`
	Aliases []string `json:"-" yaml:"aliases"`
}

// choose finds a choice by its value, its label or an alias.
func choose(choices []Choice, text string) (Choice, bool) {
	said := func(word string) bool { return strings.EqualFold(strings.TrimSpace(word), strings.Trim(text, " .")) }
	// Words come first, as "n" is no and also a code.
	at := slices.IndexFunc(choices, func(c Choice) bool { return said(c.Label) || slices.ContainsFunc(c.Aliases, said) })
	if at < 0 {
		at = slices.IndexFunc(choices, func(c Choice) bool { return said(c.Value) })
	}
	if at < 0 {
		return Choice{}, false
	}
	return choices[at], true
}

func labelsOf(choices []Choice) string {
	labels := make([]string, len(choices))
	for i, c := range choices {
		labels[i] = c.Label
	}
	return strings.Join(labels, ", ")
}

func choicesOf(codes marc21.Codes) (choices []Choice) {
	for _, c := range codes {
		if !c.Obsolete {
			choices = append(choices, Choice{Value: c.Code, Label: c.Name})
		}
	}
	slices.SortFunc(choices, func(a, b Choice) int { return strings.Compare(normalize.Fold(a.Label), normalize.Fold(b.Label)) })
	return choices
}
