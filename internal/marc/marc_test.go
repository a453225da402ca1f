package marc_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/marc"
)

const opera = `LDR 00000nam a2200000 i 4500
001 x1
245 1# $a Opera "omnia" \ : $b at {dollar}5 / $c Λιβάνιος.`

func TestNotationRoundTrips(t *testing.T) {
	r := marc.MustParse(opera)
	if got := r.First("2XX").Get("b"); got != "at $5 /" {
		t.Errorf("$b = %q", got)
	}
	if got := r.String(); got != opera {
		t.Errorf("String() = %s", got)
	}
	if got := r.Title(); got != `Opera "omnia" \ : at $5` {
		t.Errorf("Title() = %q", got)
	}
}

func TestNotationMistakes(t *testing.T) {
	for line, want := range map[string]string{
		"24 10 $a Title": "tag",
		"245 $a Title":   "two indicators",
		"245 10 $a 5 $":  "{dollar}",
	} {
		if _, err := marc.ParseField(line); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v lacks %q", line, err, want)
		}
	}
}

func TestJSONRoundTrips(t *testing.T) {
	r := marc.MustParse(opera)
	r.Add(marc.Control("FMT", "BK\t"), marc.Field{Tag: "500", Ind1: 'é', Ind2: '"'})
	var back marc.Record
	if err := json.Unmarshal(r.AppendJSON(nil), &back); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(*r, back); diff != "" {
		t.Error(diff)
	}
}

func TestJSONMistakes(t *testing.T) {
	for text, want := range map[string]string{
		`{"245":"a","246":"b"}`:               "only key",
		`{"245":5}`:                           "field 245: expected text",
		`{"245":{"ind1":"10"}}`:               "more than one character",
		`{"245":{"subfields":[{"a":["x"]}]}}`: "field 245: expected text",
	} {
		if err := json.Unmarshal([]byte(text), new(marc.Field)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error %v lacks %q", text, err, want)
		}
	}
}

func TestPositionsOfDamagedFieldAreUnknown(t *testing.T) {
	for value, want := range map[string]string{
		"750101s1921^^^^gw^^^^^^^^^^^^000^0^lat^d": "gw ",
		"750101s1921 gw 000 0 lat d":               "",
	} {
		if got := marc.MustParse("008 "+value).FixedAt(15, 17); got != want {
			t.Errorf("%q: place = %q, want %q", value, got, want)
		}
	}
}

func TestFlattenRenumbersLinksAndOrdersFields(t *testing.T) {
	first := marc.MustParse(`
		651 #0 $a Syria.
		264 #1 $6 880-07 $a Dimashq
		650 #0 $6 880-09 $a Governors.
		880 #1 $6 260-07/(3/r $a دمشق
		880 ## $6 500-03/(3/r $a ملاحظة
		945 ## $a Local`)
	second := marc.MustParse(`
		245 10 $a Umarāʼ $6 880-07
		880 10 $6 245-07//r $a أمراء`)
	got := marc.Record{Leader: marc.BookLeader, Fields: marc.Flatten(append(first.Linked(), second.Linked()...))}
	want := marc.MustParse(`
		245 10 $6 880-01 $a Umarāʼ
		264 #1 $6 880-02 $a Dimashq
		651 #0 $a Syria.
		650 #0 $a Governors.
		880 10 $6 245-01//r $a أمراء
		880 #1 $6 264-02/(3/r $a دمشق
		880 ## $6 500-00/(3/r $a ملاحظة
		945 ## $a Local`)
	if diff := cmp.Diff(want.String(), got.String()); diff != "" {
		t.Error(diff)
	}
}
