package schemaorg_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/schemaorg"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// agree has other people's parsers read all three formats, and returns how many triples each holds.
func agree(t *testing.T, records ...*marc.Record) int {
	triples := byJSONGold(t, document(t, schemaorg.OpenJSONLD, schemaorg.AppendJSONLD, records...))
	want, works := canonical(t, triples), 0
	for _, statements := range want {
		if strings.HasPrefix(statements, "[] ") {
			works++
		}
	}
	if works != len(records) {
		t.Fatalf("%d works from %d records", works, len(records))
	}
	for syntax, data := range map[string][]byte{
		"turtle": document(t, schemaorg.OpenTurtle, schemaorg.AppendTurtle, records...),
		"rdfa":   document(t, schemaorg.OpenHTML, schemaorg.AppendHTML, records...),
	} {
		if diff := cmp.Diff(want, canonical(t, byRapper(t, syntax, data))); diff != "" {
			t.Fatalf("-JSON-LD +%s:\n%.5000s", syntax, diff)
		}
	}
	return len(triples)
}

func TestFormatsAgree(t *testing.T) {
	needRapper(t)
	records := []*marc.Record{{}}
	for _, test := range mappings {
		records = append(records, marc.MustParse(test[0]))
	}
	agree(t, records...)
	agree(t, records[0])
	agree(t)
}

func TestFormatsAgreeOnHostileText(t *testing.T) {
	needRapper(t)
	pieces := rapid.OneOf(rapid.StringN(0, 4, -1), rapid.SampledFrom([]string{
		`"`, `'`, `\`, `\u0022`, "<", ">", "&amp;", "</title>", "<script>", "]]>", "\x00", "\r\n", "\xff", "\uffff", "\u2028", "\u202e",
		"@id", "_:b0", "%", "%41", "#", "?", "/", "/../", " .", "[", "{", "12 p.", "(OCoLC)fst01", "880-01", "245-01",
	}))
	texts := rapid.Custom(func(t *rapid.T) string {
		return rapid.SampledFrom([]string{"", "", "http://example.org/", "HTTPS://"}).Draw(t, "start") + strings.Join(rapid.SliceOfN(pieces, 0, 4).Draw(t, "pieces"), "")
	}).Filter(func(s string) bool {
		return !strings.Contains(s, "_:") || strings.HasPrefix(s, "_:") // Raptor's RDFa takes any URI with these for a blank node
	})
	fields := rapid.Custom(func(t *rapid.T) marc.Field {
		tag := rapid.SampledFrom(strings.Fields("001 003 008 041 100 245 246 250 260 300 490 520 650 653 655 700 830 852 856 880")).Draw(t, "tag")
		if marc.IsControlTag(tag) {
			return marc.Control(tag, texts.Draw(t, "value"))
		}
		f := marc.Data(tag, marc.Blank, marc.Blank)
		for _, code := range strings.Split("abchptuvz0136", "") {
			f.Add(code, texts.Draw(t, code))
		}
		return f
	})
	var records []*marc.Record
	for seed := range 400 {
		records = append(records, &marc.Record{Leader: marc.BookLeader, Fields: rapid.SliceOfN(fields, 1, 8).Example(seed)})
	}
	agree(t, records...)
}

func TestFormatsAgreeOnCorpus(t *testing.T) {
	root := os.Getenv("MARCGRID_CORPUS")
	if root == "" {
		t.Skip("set MARCGRID_CORPUS to the folder that holds corpus/ to test on real files")
	}
	needRapper(t)
	names, err := filepath.Glob(filepath.Join(root, "corpus", "bulk", "*.mrc.gz"))
	if err != nil || len(names) == 0 {
		t.Fatalf("no files in %s: %v", root, err)
	}
	records, triples := 0, 0
	for _, name := range names {
		sample := firstRecords(t, name, 200)
		records, triples = records+len(sample), triples+agree(t, sample...)
	}
	t.Logf("%d records, %d triples", records, triples)
}

func firstRecords(t *testing.T, name string, n int) (records []*marc.Record) {
	file, err := os.Open(name)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	for item, err := range format.Read(file, name) {
		if err != nil || item.Err != nil {
			t.Fatal(err, item.Err)
		}
		if records = append(records, item.Record.Clone()); len(records) == n {
			break
		}
	}
	return records
}
