package format_test

import (
	"bytes"
	"flag"
	"os"
	"testing"

	"pgregory.net/rapid"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// TestMain fixes the seed, unless the command line gives another.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "2709"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

var (
	values = rapid.StringMatching(`([ -~\t\r\n]|[éßŁ\x{301}Яאع茶𠮷]|&amp;|&#x41;|]]>|</record>|\{acute\}|\{"leader"){0,12}`)

	fields = rapid.Custom(func(t *rapid.T) marc.Field {
		if rapid.Bool().Draw(t, "control") {
			return marc.Control(rapid.StringMatching(`00[1-9]`).Draw(t, "tag"), values.Draw(t, "value"))
		}
		indicators := rapid.StringMatching(`[ -~]{2}`).Draw(t, "indicators")
		f := marc.Field{Tag: rapid.StringMatching(`[3-9]\d\d`).Draw(t, "tag"), Ind1: rune(indicators[0]), Ind2: rune(indicators[1])}
		for _, code := range rapid.StringMatching(`[ -~]{0,4}`).Draw(t, "codes") {
			f.Subfields = append(f.Subfields, marc.Sub(string(code), values.Draw(t, "value")))
		}
		return f
	})

	records = rapid.Custom(func(t *rapid.T) *marc.Record {
		return &marc.Record{Leader: marc.BookLeader, Fields: rapid.SliceOfN(fields, 1, 8).Draw(t, "fields")}
	})
)

func TestMARCXMLRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.SliceOfN(records, 1, 4).Draw(t, "records")
		checkRecords(t, marcxml.Document(want...), want)
	})
}

func TestISO2709RoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.SliceOfN(records, 1, 4).Draw(t, "records")
		filler := rapid.SampledFrom([]string{"", "\n", "\r\n", "\x00\x00", "  "}).Draw(t, "filler")
		var file []byte
		for _, r := range want {
			start := len(file)
			var err error
			if file, err = iso2709.Append(file, r); err != nil {
				t.Fatal(err)
			}
			r.Leader = string(file[start:][:marc.LeaderLength])
			file = append(file, filler...)
		}
		checkRecords(t, file, want)
	})
}

func TestTextFormatsRoundTrip(t *testing.T) {
	for _, name := range []string{"mrk", "json"} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			want := rapid.SliceOfN(records, 1, 4).Draw(t, "records")
			w, err := format.WriterOf(name)
			if err != nil {
				t.Fatal(err)
			}
			file, err := w.Document(want...)
			if err != nil {
				t.Fatal(err)
			}
			ending := rapid.SampledFrom([]string{"\n", "\r\n", "\r"}).Draw(t, "ending")
			checkRecords(t, bytes.ReplaceAll(file, []byte("\n"), []byte(ending)), want)
		}))
	}
}

func checkRecords(t *rapid.T, file []byte, want []*marc.Record) {
	got := readAll(t, file)
	if len(got) != len(want) {
		t.Fatalf("got %d records, want %d", len(got), len(want))
	}
	for i, item := range got {
		if item.Err != nil || !item.Record.Equal(want[i]) {
			t.Fatalf("got %q, %v; want %q", item.Record, item.Err, want[i])
		}
	}
}
