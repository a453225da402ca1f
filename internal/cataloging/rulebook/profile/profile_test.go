package profile_test

import (
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func library(t *testing.T) profile.Library {
	t.Helper()
	l := profile.Library{Institution: finalize.Institution{Code: "XxU", Name: "Weir Library"}, Texts: map[string]string{
		"a": "extends: b", "b": "extends: a", "broken": "elements:\n  - name: Title",
	}}
	for _, name := range []string{"csu-core", "thesis"} {
		text, err := fs.ReadFile(profile.Builtin, name+".yaml")
		if err != nil {
			t.Fatal(err)
		}
		l.Texts[name] = string(text)
	}
	return l
}

func parse(t *testing.T, text string) *profile.Profile {
	t.Helper()
	p, err := library(t).Parse("ours", text)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestMistakesAreReportedByLine(t *testing.T) {
	const title = "elements:\n  - name: Title\n    obligation: optional\n    "
	for text, want := range map[string]string{
		"":                                 "line 1: the profile is empty",
		"\nextends: Ours":                  "line 2: a profile cannot extend itself, as here: ours extends ours",
		"extends: a":                       "line 1: a profile cannot extend itself, as here: a extends b extends a",
		"extends: core":                    `line 1: there is no profile "core"`,
		"extends: broken":                  "line 1: broken has a mistake of its own, at its line 2",
		"elements:\n\n  - from: 245a":      `line 3: an element needs a "name"`,
		"elements:\n  - name: Shelf":       "or optional\nline 2: Dublin Core has no Shelf",
		title + "\n  - name: TITLE":        "line 5: TITLE is on line 2 already",
		title + "obligaton: x":             `line 4: "obligaton" is not known`,
		title + "repeatable: often":        "line 4: the answer must be yes",
		title + "form: number":             "line 4: the form must be text",
		title + "form: identifier":         `line 4: an identifier needs a "pattern"`,
		title + "precision: day":           `line 4: "precision" and "allow" need`,
		title + "pattern: a)(b":            "line 4: the pattern is not a regular expression",
		title + "from: title":              `line 4: "title" does not name a field`,
		title + "standard: dc.name":        "line 4: an element of the standard mapping must be",
		title + "export_as: dc.name":       "line 4: \"dc.name\": name is not one of the 15",
		title + "value: by {us}":           "line 4: {us} is not known",
		title + "value: [a, b]":            "line 4: 2 values are given",
		title + "typed: no":                "line 4: Title has no source",
		title + "form: date\n    value: x": "line 5: “x” is not a real date",
		"extends: thesis\nelements:\n  - {name: MetadataSchema, choices: [MODS]}": "line 3: “CSU Core” is not MODS",
	} {
		if _, err := library(t).Parse("ours", text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestAMisspeltKeyHidesNoOtherMistake(t *testing.T) {
	_, err := library(t).Parse("ours", "elements:\n  - name: Title\n    obligation: always\n    lable: Name\n    from: title")
	if got := regexp.MustCompile(`(?m)^line \d+`).FindAllString(fmt.Sprint(err), -1); !slices.Equal(got, []string{"line 3", "line 4", "line 5"}) {
		t.Errorf("got %v", err)
	}
}

func TestForms(t *testing.T) {
	p := parse(t, "extends: thesis")
	const refused = ""
	for element, cases := range map[string]map[string]string{
		"Date.Digital": {
			"2024-02-29": "2024-02-29", "2024-03-18T09:05:30.4+01:00": "2024-03-18T09:05:30.4+01:00", "2024-03-18T09:05Z": "2024-03-18T09:05Z",
			"2023-02-29": refused, "2024-03": refused, "2024-03-18T09:05": refused, "2024-03-18T9:05Z": refused, "undated": refused, "ca. 2024-03-18": refused,
		},
		"Date.Original":       {"1905": "1905", "1905-06": "1905-06", "Ca 1905": "ca. 1905", "Undated": "undated", "1905-13": refused, "6/7/1905": refused},
		"Language":            {"eng": "eng", "German": "ger", "deu": "ger", "scr": "hrv", "cnr": "cnr", "qab": "qab", "xxx": refused, "esk": refused},
		"Type":                {"Image/SVG+xml": "image/svg+xml", "pdf": refused, "picture/tiff": refused},
		"Format":              {"Still Image": "StillImage", "image/tiff": refused},
		"Format.Extent":       {"1,024 bytes": "1,024 bytes", "4 min. 30 sec.": "4 min. 30 sec.", "12 KB": refused},
		"Thesis.Degree.Level": {" masters\n": "Masters", "Diploma": refused},
		"Title":               {"Typed in place of the record's": refused},
	} {
		d, _ := p.Element(element)
		for text, want := range cases {
			a, err := d.Accept(profile.Answer{Values: []string{text}})
			if (err != nil) != (want == refused) || err == nil && a.Values[0] != want {
				t.Errorf("%s %q: got %q, %v; want %q", element, text, a.Values, err, want)
			}
		}
	}
}

func TestAnIdentifierOfTheProjectIsWanted(t *testing.T) {
	d, _ := parse(t, "extends: thesis").Element("Identifier")
	record := marc.MustParse("020 ## $a 9780306406157")
	if s := d.Check(record, profile.Answer{}); s.Status != profile.Missing || !strings.Contains(s.Message, "like XXUETD20240017") {
		t.Errorf("with an ISBN alone: %s %s", s.Status, s.Message)
	}
	if s := d.Check(record, profile.Answer{Values: []string{"XXUETD20190004.pdf"}}); s.Status != profile.Filled {
		t.Errorf("with the project's number: %s %s", s.Status, s.Message)
	}
}

func TestAnInstitutionWithoutANameTypesIt(t *testing.T) {
	p, err := profile.Library{}.Parse("ours", `elements: [{name: Publisher, obligation: mandatory, value: "{institution} Press"}]`)
	if err != nil {
		t.Fatal(err)
	}
	if s := p.Check(&marc.Record{}, nil)[0]; s.Status != profile.Missing || !s.Typed {
		t.Errorf("got %+v", s)
	}
}

func TestMapping(t *testing.T) {
	p := parse(t, `
elements:
  - {name: Title, obligation: mandatory, from: 245a}
  - {name: Title.Alternative, obligation: optional, from_880: 245a}
  - {name: Date, obligation: mandatory, from: 260c, typed: yes, form: date}
  - {name: Subject, obligation: optional, repeatable: yes, standard: dc.subject.lcsh, typed: yes}
  - {name: Rights, obligation: optional, from: 540a, value: Ask the archivist}
  - {name: Publisher, obligation: optional, value: "{institution}"}`)
	record := marc.MustParse(`
		245 10 $6 880-01 $a Melʹnit͡sy.
		260 ## $c [19--]
		540 ## $a Free to use.
		650 #0 $a Mills.
		880 10 $6 245-01 $a Мельницы.`)
	answers := profile.Answers{"date": {Values: []string{"1931"}}, "subject": {Values: []string{"sluices"}}, "publisher": {Values: []string{"Not typed here"}}}
	recipe := dc.Mapping{{Element: "dc.title", Value: "Hidden"}, {Element: "dc.source", Value: "Kept"}}
	var got []string
	for _, v := range p.Mapping(answers, recipe).Values(record) {
		got = append(got, v.Element+" "+v.Text)
	}
	want := []string{
		"dc.title Melʹnit͡sy", "dc.title.alternative Мельницы", "dc.date 1931", "dc.subject sluices", "dc.subject.lcsh Mills", "dc.rights Free to use.",
		"dc.publisher Weir Library", "dc.source Kept",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
