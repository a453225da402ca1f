package dump_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority/dump"
	"github.com/marcgrid/marcgrid/internal/format"
)

func gzipped(text string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = io.WriteString(w, text)
	w.Close()
	return b.String()
}

func zipped(members ...string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for i, text := range members {
		member, _ := w.Create(string(rune('a' + i)))
		_, _ = io.WriteString(member, text)
	}
	w.Close()
	return b.String()
}

func TestPackingChangesNothing(t *testing.T) {
	for packing, pack := range map[string]func(string) string{
		"gzip":               gzipped,
		"zip with a licence": func(s string) string { return zipped("ODC-By 1.0\n", gzipped(s)) },
		"byte order mark":    func(s string) string { return "\uFEFF" + s },
		"CRLF":               func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
		"CR":                 func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
		"no last line end":   func(s string) string { return "\n\n" + strings.TrimSpace(s) },
		"UTF-16": func(s string) string {
			wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(s)
			return wide
		},
	} {
		for name, want := range samples {
			t.Run(packing+"/"+name, func(t *testing.T) { wantHeadings(t, pack(sample(t, name)), want...) })
		}
	}
}

func TestABadLineIsSkipped(t *testing.T) {
	for _, c := range []struct{ name, line, want string }{
		{"lc-names.madsrdf.jsonld", `{"@graph": [{"@id": `, "broken or cut off"},
		{"lc-names.madsrdf.jsonld", strings.Repeat("[", 8<<20), "broken or cut off"},
		{"lc-names.madsrdf.jsonld", `{"name": 1}`, "no @graph"},
		{"fast.nt", `<http://id.worldcat.org/fast/1> <p> "Open .`, "not a subject"},
		{"fast.nt", `<http://id.worldcat.org/fast/1> <p> <o>`, "not a subject"},
		{"fast.nt", `<http://id.worldcat.org/fast/1> <#prefLabel> "\u12" .`, "bad escape"},
		{"fast.nt", "<http://id.worldcat.org/fast/1> <#prefLabel> \"Caf\xE9\" .", "not UTF-8"},
		{"viaf-clusters-marc21.txt", "x\t<record></record>", "VIAF id"},
		{"viaf-clusters-marc21.txt", "7\t<record><leader>", "cut off"},
		{"viaf-clusters-marc21.txt", "7\t<record><leader>00000cz  a2200000n  4500</leader></record>", "no heading"},
	} {
		first, rest, _ := strings.Cut(sample(t, c.name), "\n")
		got, errs := read(strings.NewReader(first + "\r\n\r\n" + c.line + "\n" + rest))
		if !slices.Equal(got, samples[c.name]) {
			t.Errorf("%s: got %q", c.want, got)
		}
		wantOne(t, errs, dump.ErrSkipped, "file: line 3: ", c.want)
	}
}

func TestABadFirstEntryDoesNotHideTheKind(t *testing.T) {
	for name, want := range samples {
		first, place := "rubbish\n", "file: line 1: "
		if name == "fast.marcxml" {
			continue
		} else if name == "lc.mrk" {
			first, place = "=LDR  00000cz\\\\a2200000n\\\\4500\n=001  77\n=150  \\\\$aLocal\n\n", "file: record 1 (001 77): "
		}
		got, errs := read(strings.NewReader(first + sample(t, name)))
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q", name, got)
		}
		wantOne(t, errs, dump.ErrSkipped, place)
	}
}

func wantOne(t *testing.T, errs []error, kind error, words ...string) {
	t.Helper()
	if len(errs) != 1 || !errors.Is(errs[0], kind) {
		t.Fatalf("got errors %v; want one that is %v", errs, kind)
	}
	if !errors.Is(kind, dump.ErrSkipped) && errors.Is(errs[0], dump.ErrSkipped) {
		t.Errorf("%v ends the file, yet says that it was skipped", errs[0])
	}
	for _, want := range words {
		if !strings.Contains(errs[0].Error(), want) {
			t.Errorf("%q does not say %q", errs[0], want)
		}
	}
}

func TestAnotherKindOfFileIsRefusedEarly(t *testing.T) {
	const size = 32 << 20
	for kind, unit := range map[string]string{
		"catalogue":     "=LDR  00000nam\\a2200000\\a\\4500\n=245  00$aEmma.\n\n",
		"other triples": "<http://example.org/1> <http://www.w3.org/2004/02/skos/core#prefLabel> \"Emma\" .\n",
		"other JSON-LD": `{"@graph": [{"@id": "http://example.org/1"}]}` + "\n",
		"Turtle":        "<http://id.loc.gov/authorities/subjects/sh1> a skos:Concept ;\n",
		"sheet":         "1\tEmma\tAusten\n",
		"binary":        "\x00\x01\x02",
	} {
		t.Run(kind, func(t *testing.T) {
			r := strings.NewReader(strings.Repeat(unit, size/len(unit)))
			_, errs := read(r)
			wantOne(t, errs, dump.ErrNoHeadings, "file")
			if used := size - r.Len(); used > size/16 {
				t.Errorf("read %d bytes", used)
			}
		})
	}
	for file, want := range map[string]string{"": "is empty", zipped("A licence"): "file/a: ", "<html><p>Forbidden</p></html>": "give a file of"} {
		_, errs := read(strings.NewReader(file))
		wantOne(t, errs, dump.ErrNoHeadings, want)
	}
}

func TestAnOverlongLineIsRefused(t *testing.T) {
	got, errs := read(strings.NewReader(sample(t, "lc-names.madsrdf.jsonld") + strings.Repeat("x", 17<<20)))
	wantOne(t, errs, format.ErrLimit, "file: line 4: ")
	if len(got) != 3 {
		t.Errorf("got %q", got)
	}
}

func TestACutOffGzipIsAnError(t *testing.T) {
	for name := range samples {
		whole := gzipped(sample(t, name))
		for _, size := range []int{5, 40, len(whole) / 2, len(whole) - 1} {
			_, errs := read(strings.NewReader(whole[:size]))
			if len(errs) == 0 {
				t.Fatalf("%s, %d bytes: no error", name, size)
			}
			wantOne(t, errs[len(errs)-1:], io.ErrUnexpectedEOF, "cut off")
		}
	}
}

func TestReadingStopsWhenAsked(t *testing.T) {
	for name := range samples {
		r := strings.NewReader(strings.Repeat(sample(t, name)+"\n", 2000))
		if name == "fast.nt" {
			r.Reset(triples(20_000))
		}
		for _, err := range dump.Read(r, name) {
			if err != nil {
				t.Error(err)
			}
			break
		}
		if r.Len() == 0 {
			t.Errorf("%s was read to its end", name)
		}
	}
}

func FuzzRead(f *testing.F) {
	for name := range samples {
		f.Add(sample(f, name))
	}
	f.Fuzz(func(t *testing.T, file string) {
		for h, err := range dump.Read(strings.NewReader(file), "file") {
			if err == nil && (h.URI == "" || h.Scheme == "" || h.Label == "" || strings.ContainsAny(h.Label, "\x00\n")) {
				t.Errorf("got %+v", h)
			}
		}
	})
}
