package yamlfile

import (
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

// A Text is a value as it was typed, so that 020 is no number, and its line. The
// line is 0 if the value was not given.
type Text struct {
	Value string
	Line  int
}

// blankIndicator begins what YAML takes for a comment in: 500 ## $a A note.
var blankIndicator = lazy.Regexp(`^#[#\d*]( |$)`)

// UnmarshalYAML reads a single value.
func (t *Text) UnmarshalYAML(node *yaml.Node) error {
	if t.Value, t.Line = node.Value, node.Line; node.Kind != yaml.ScalarNode {
		// After an error of this type the library reads on.
		return &yaml.TypeError{Errors: []string{t.Mistake("%s", expected("string")).Error()}}
	}
	if node.Style == 0 && blankIndicator().MatchString(node.LineComment) {
		rest, _, _ := strings.Cut(node.LineComment, " # ")
		t.Value += " " + strings.TrimSpace(rest)
	}
	return nil
}

// Given reports whether the file has the value.
func (t Text) Given() bool { return t.Line > 0 }

// Mistake returns an error that names the value's line.
func (t Text) Mistake(format string, args ...any) error {
	return mistakeAt(t.Line, format, args...)
}

// Texts are a list of values, of which a single one needs no brackets.
type Texts []Text

// UnmarshalYAML reads a list or a single value.
func (ts *Texts) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind == yaml.SequenceNode {
		return node.Decode((*[]Text)(ts))
	}
	*ts = make(Texts, 1)
	return (*ts)[0].UnmarshalYAML(node)
}
