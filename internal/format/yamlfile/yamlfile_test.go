package yamlfile_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
)

type shelf struct {
	Name       yamlfile.Text `yaml:"name"`
	CallNumber string        `yaml:"call_number"`
	Open       bool          `yaml:"open"`
	Books      []struct {
		Title string `yaml:"title"`
	} `yaml:"books"`
}

func TestEveryMistakeIsNamedAndTheRestIsRead(t *testing.T) {
	const file = `open: sometimes
name: [a, b]
colour: red
books:
  - titel: Emma
  - {titl: Nana, title: Walden}
Call Number: PR
call-number: PQ
`
	var s shelf
	err := yamlfile.Decode([]byte(file), &s, nil)
	if !yamlfile.IsPartial(err) {
		t.Fatalf("got %v", err)
	}
	want := []string{
		"line 1: expected true or false",
		"line 2: expected text (put quotes around text that starts with { or [)",
		`line 3: "colour" is not known here; use one of books, call_number, name, open`,
		`line 5: "titel" is not known here; did you mean "title"?`,
		`line 6: "titl" is not known here; did you mean "title"?`,
		`line 8: "call-number" is given on line 7 already; keep one`,
	}
	if diff := cmp.Diff(want, strings.Split(err.Error(), "\n")); diff != "" {
		t.Error(diff)
	}
	if got := fmt.Sprint(s.CallNumber, s.Books); got != "PR[{Emma} {Walden}]" {
		t.Errorf("read %s", got)
	}
}

func TestWhatCannotBeReadIsNotPartial(t *testing.T) {
	for file, want := range map[string]string{
		"name: a\n---\nopen: true":              "line 2: --- begins a second document",
		"name: \"a":                             "close the quotes",
		"- name":                                "line 1: expected keys with values",
		strings.Repeat("#", yamlfile.MaxSize+1): "larger than",
	} {
		if err := yamlfile.Decode([]byte(file), new(shelf), nil); err == nil || yamlfile.IsPartial(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %q", file, err, want)
		}
	}
}

func TestEmptyDocumentsAreNoMistake(t *testing.T) {
	for _, file := range []string{"", "# nothing yet", "---\nopen: true\n---\n"} {
		if err := yamlfile.Decode([]byte(file), new(shelf), nil); err != nil {
			t.Errorf("%q: %v", file, err)
		}
	}
}

func TestJoinKeepsTheOrderOfTheFile(t *testing.T) {
	err := yamlfile.Join(errors.New("line 10: c"), nil, errors.New("line 2: a\nline 11: d"), yamlfile.Text{Line: 9}.Mistake("b"))
	if want := "line 2: a\nline 9: b\nline 10: c\nline 11: d"; err.Error() != want {
		t.Errorf("got %q", err)
	}
}

func TestQuotesDoNotMakeText(t *testing.T) {
	var s shelf
	if err := yamlfile.Decode([]byte(`open: "true"`), &s, nil); err != nil || !s.Open {
		t.Errorf("got %v, %v", s.Open, err)
	}
}
