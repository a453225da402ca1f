package recipe_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func apply(t *testing.T, text, record string, choices ...string) *marc.Record {
	t.Helper()
	r, err := recipe.Parse([]byte(text), nil)
	if err != nil {
		t.Fatal(err)
	}
	prepared, err := r.Prepare(choices)
	if err != nil {
		t.Fatal(err)
	}
	before := marc.MustParse(record)
	prepared.Agency, prepared.Language = "XxU", "eng"
	after, err := prepared.Apply(before)
	if err != nil {
		t.Fatal(err)
	}
	if !before.Equal(marc.MustParse(record)) {
		t.Errorf("the record that was given has changed:\n%s", before)
	}
	return after
}

func check(t *testing.T, got *marc.Record, want string) {
	t.Helper()
	if diff := cmp.Diff(strings.Split(marc.MustParse(want).String(), "\n"), strings.Split(got.String(), "\n")); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestSteps(t *testing.T) {
	for _, c := range []struct{ name, step, before, after string }{
		{"add in tag order", `add: "500 ## $a Gift."`, "245 00 $a T\n650 #0 $a S", "245 00 $a T\n500 ## $a Gift.\n650 #0 $a S"},
		{"add without quotes", "add: 500 ## $a Gift. # why", "", "500 ## $a Gift."},
		{"add once", `add: 590 0# $a Ours`, "590 0# $a Ours", "590 0# $a Ours"},
		{"add from the record", `add: "035 ## $a ({003}){001}"`, "001 7\n003 DLC", "001 7\n003 DLC\n035 ## $a (DLC)7"},
		{"add nothing for a name without a value", `add: "856 40 $3 Scan $u {scan}"`, "001 7", "001 7"},
		{"add a subfield for each value", `add: "690 ## $a {650z} $5 {agency} $0 {001}"`, "650 #0 $z Peru $z Lima.", "650 #0 $z Peru $z Lima.\n690 ## $a Peru $a Lima $5 XxU"},
		{"add signs", `add: "500 ## $a {dollar}5 {lcub}net{rcub}"`, "", "500 ## $a {dollar}5 {net}"},
		{"add subfields", "add: $5 XxU\nto: 59X", "590 ## $a A\n591 ## $a B $5 XxU", "590 ## $a A $5 XxU\n591 ## $a B $5 XxU"},

		{"remove several tags", "remove: [020, 9xx]", "020 ## $a 1\n245 00 $a T\n949 ## $a L", "245 00 $a T"},
		{"remove by indicator", "remove: 650 #7", "650 #0 $a A\n650 #7 $a B", "650 #0 $a A"},
		{"remove each field that fits", "remove: 6XX\nif: 6XX$2 is FAST", "650 #7 $a A $2 gnd\n651 #7 $a B $2 fast", "650 #7 $a A $2 gnd"},
		{"remove if the record fits", "remove: 500\nif: [LDR/07 is m, 008/00-01 is 99]\nunless: 245", "008 99\n500 ## $a N", "008 99"},
		{"remove with its mark", "remove: 300c", "300 ## $a 9 p. : $b maps ; $c 24 cm + $e atlas", "300 ## $a 9 p. : $b maps + $e atlas"},
		{"remove the last subfield", "remove: 100e", "100 1# $a Doe, Jane, $e author. $0 n1", "100 1# $a Doe, Jane. $0 n1"},
		{"remove all that a field says", "remove: 500a", "500 ## $a N", ""},
		{"remove the 880 too", "remove: 250", "250 ## $6 880-01 $a Izd.\n880 ## $6 250-01 $a Изд.", ""},
		{"remove the 880 alone", "remove: 880", "250 ## $6 880-01 $a Izd.\n880 ## $6 250-01 $a Изд.", "250 ## $a Izd."},

		{"set positions", "set: 008/02-03\nto: x#", "008 abcde", "008 abx e"},
		{"set nothing past the end", "set: 008/23\nto: o", "008 short", "008 short"},
		{"set the leader", "set: ldr/05\nto: c", "", "LDR 00000cam a2200000 i 4500"},
		{"set a subfield", "set: 260b\nto: Teubner", "260 ## $a Lipsiae : $b [s.n.], $c 1921.", "260 ## $a Lipsiae : $b Teubner, $c 1921."},
		{"set what is not there", "set: 040b\nto: eng", "245 00 $a T", "040 ## $b eng\n245 00 $a T"},
		{"set after others", "set: 245h\nto: '[map]'\nafter: anp", "245 00 $a Atlas. $n 2 : $b north / $c Doe.", "245 00 $a Atlas. $n 2 $h [map] : $b north / $c Doe."},
		{"set a field", "set: 338 ## $a sheet", "338 ## $a volume\n338 ## $a card", "338 ## $a sheet"},

		{"move a field", "move: 440\nto: 830 *0", "440 #4 $6 880-01 $a S\n500 ## $a N\n880 #4 $6 440-01/(N $a С", "500 ## $a N\n830 #0 $6 880-01 $a S\n880 #0 $6 830-01/(N $a С"},
		{"move within a field", "move: 020a\nto: 020z", "020 ## $a 1 $q pbk", "020 ## $z 1 $q pbk"},
		{"move to another field", "move: 949i\nto: 852 0# p", "949 ## $i 31\n949 ## $i 32 $l Main", "852 0# $p 31 $p 32\n949 ## $l Main"},

		{"replace text as text", "replace: 300b\nfind: ill.\nwith: $1 illustrations", "300 ## $a ill. $b ill., illy", "300 ## $a ill. $b {dollar}1 illustrations, illy"},
		{"replace by pattern", "replace: 856u\npattern: ^http://(.*)\nwith: https://{1}", "856 40 $u http://example.org", "856 40 $u https://example.org"},
		{"replace decomposed accents", "replace: 500\nfind: Thé\nwith: Café", "500 ## $a The\u0301 noir", "500 ## $a Cafe\u0301 noir"},
		{"replace with nothing", "replace: 500a\nfind: x\nwith: ''", "500 ## $a x\n500 ## $a axe", "500 ## $a ae"},

		{"conditions ignore case, accents' form and the stop", "remove: 655\nif: 655a is 'Thèses'", "655 #7 $a the\u0300ses.\n655 #7 $a Thèses et écrits", "655 #7 $a Thèses et écrits"},
		{"conditions compare fields", "remove: 246\nif: 246a starts with {245a}", "245 00 $a Opera /\n246 3# $a Opera omnia\n246 3# $a Works", "245 00 $a Opera /\n246 3# $a Works"},
	} {
		t.Run(c.name, func(t *testing.T) {
			check(t, apply(t, "steps:\n  - "+strings.ReplaceAll(c.step, "\n", "\n    "), c.before), c.after)
		})
	}
}

func TestMistakesAreReportedByLine(t *testing.T) {
	for text, want := range map[string]string{
		"":                                    "line 1: the recipe does nothing",
		"steps:\n- delete: 500":               `line 2: "delete" is not known here`,
		"steps:\n- remove: title":             `line 2: "title" does not name a field`,
		"steps:\n- remove: LDR":               "line 2: LDR cannot be removed",
		"steps:\n- if: 500":                   "line 2: this step needs one of add",
		"steps:\n- remove: 500\n  set: 001":   "line 3: a step does one thing",
		"steps:\n- remove: 500\n  with: x":    `line 3: "with" does not go with "remove"`,
		"steps:\n- remove: 500\n  if: 5 > 4":  `line 3: "5 > 4" is no condition`,
		"steps:\n- add: 500 $a x":             "line 2: \"500 $a x\" needs two indicators",
		"steps:\n- add: 500 00 $a {colour}":   "line 2: {colour} has no meaning here",
		"steps:\n- add: 776 08 $i Print: $t":  "line 2: mapping values are not allowed in this context; put quotes",
		"steps:\n- set: 245h\n  to: [map]":    "line 3: expected text (put quotes",
		"steps:\n- set: 008/23\n  to: online": "line 3: 008/23 takes 1 characters, not 6",
		"steps:\n- set: 040b":                 "line 2: say what to set it to",
		"steps:\n- move: 440\n  to: 490a":     "line 3: move a field to a field",
		"steps:\n- replace: 500\n  find: x":   "line 2: say what to put in its place",
		"steps:\n- stylesheet: a.xsl":         "line 2: only a recipe on the server's disk may run a stylesheet",

		"steps:\n- replace: 500\n  pattern: (\n  with: x": "line 3: the pattern cannot be read",
		"options:\n- name: isbn\nsteps:\n- remove: 500":   "line 2: {isbn} has a meaning already",
		"steps:\n- remove: a\n- remove: b":                "008/35-37\nline 3: \"b\"",
	} {
		if _, err := recipe.Parse([]byte(text), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q:\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestAMisspeltKeyHidesNoOtherMistake(t *testing.T) {
	_, err := recipe.Parse([]byte("steps:\n- remove: title\n- remove: 500\n  unles: 245\n- set: 040b"), nil)
	if got := regexp.MustCompile(`(?m)^line \d+`).FindAllString(fmt.Sprint(err), -1); !slices.Equal(got, []string{"line 2", "line 4", "line 5"}) {
		t.Errorf("got %v", err)
	}
}

// The mapping has the shape of table 1 and appendix C in Ilik, Storlien and Olivarez, "Metadata Makeover" (2014).
func TestACollectionsOwnDublinCore(t *testing.T) {
	r, err := recipe.Parse([]byte(`
steps:
  - {replace: 500a, pattern: '^(\w+) print', with: "Printed by {1}"}
  - {add: "591 ## $a coursework", if: LDR/06 is t}
dublin_core:
  elements:
    - {element: dc.title, from: 245ab}
    - {element: dc.creator, from: [1XXa, 700a]}
    - {element: dc.date.created, from: 260c}
    - {element: dc.description, from: [500a, "650 #4 a"]}
    - {element: dc.coverage, from: 650z}
    - {element: dc.relation.isPartOfSeries, from: 830a}
    - {element: dc.type.genre, from: 591a}
    - {element: dc.language.iso, value: en_US}`), nil)
	if err != nil {
		t.Fatal(err)
	}
	record, err := r.With(nil).Apply(marc.MustParse(`
		LDR 00000ntm a2200000 a 4500
		100 1# $a Marsh, Edith.
		245 10 $a Weirs
		260 ## $c 1958.
		500 ## $a Cyanotype print.
		650 #0 $a Weirs $z Maine.
		650 #4 $a Civil engineering.
		700 1# $a Reed, A.
		830 #0 $a Estuary papers ; $v 12.`))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, v := range r.DublinCore.Values(record) {
		got = append(got, v.Element+" "+v.Text)
	}
	want := []string{
		"dc.title Weirs", "dc.creator Marsh, Edith", "dc.creator Reed, A.", "dc.date.created 1958", "dc.description Printed by Cyanotype.",
		"dc.description Civil engineering", "dc.coverage Maine", "dc.relation.isPartOfSeries Estuary papers", "dc.type.genre coursework", "dc.language.iso en_US",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestARecordCannotGrowWithoutEnd(t *testing.T) {
	for _, step := range []string{`{replace: 500, pattern: ".", with: "{500}{500}"}`, `{add: "500 ## $a {500a}x $a {500a}y"}`, `{set: 500a, to: "{500}{500}"}`} {
		r, err := recipe.Parse([]byte("steps:\n"+strings.Repeat("- "+step+"\n", 40)), nil)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := r.With(nil).Apply(marc.MustParse("500 ## $a A note")); err == nil || !strings.Contains(err.Error(), "of the recipe: the record would grow past") {
			t.Errorf("%s: got %v", step, err)
		}
	}
}
