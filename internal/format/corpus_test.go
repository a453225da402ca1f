package format_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// corpus returns the path of a folder of real files, which cannot be shipped.
func corpus(tb testing.TB, folder string) string {
	tb.Helper()
	root := os.Getenv("MARCGRID_CORPUS")
	if root == "" {
		tb.Skip("set MARCGRID_CORPUS to the folder that holds corpus/ to test on real files")
	}
	return filepath.Join(root, "corpus", folder)
}

var subfieldBreak = regexp.MustCompile(` \$\w `)

func TestCorpusFormats(t *testing.T) {
	dir := corpus(t, "formats")
	tested := 0
	for line := range strings.Lines(string(readFile(t, filepath.Join(dir, "MANIFEST.tsv")))) {
		row := strings.Split(line, "\t")
		name, quirk, count, phrase := row[0], row[2], row[3], row[5]
		if name == "file" {
			continue
		}
		tested++
		t.Run(name, func(t *testing.T) {
			got := checkAnswer(t, filepath.Join(dir, name))
			want, err := strconv.Atoi(count)
			if err != nil || len(got) < want || len(got) > want && !strings.Contains(quirk, "minimum") {
				t.Errorf("got %d records, want %s", len(got), count)
			}
			// A mapping from another format may divide a title into subfields.
			if !strings.Contains(subfieldBreak.ReplaceAllString(strings.Join(got, "\n"), " "), subfieldBreak.ReplaceAllString(phrase, " ")) {
				t.Errorf("no record has %q", phrase)
			}
		})
	}
	if tested == 0 {
		t.Error("the manifest lists no files")
	}
}

func TestCorpusReported(t *testing.T) {
	for _, extension := range []string{"mrc", "xml", "mrk"} {
		paths, err := filepath.Glob(filepath.Join(corpus(t, "reported"), "*."+extension))
		if err != nil || len(paths) == 0 {
			t.Fatalf("no .%s files: %v", extension, err)
		}
		for _, path := range paths {
			t.Run(filepath.Base(path), func(t *testing.T) { checkAnswer(t, path) })
		}
	}
}

// checkAnswer returns the fields of each record in a file, having compared them
// with the right answer if there is one.
func checkAnswer(t *testing.T, path string) (got []string) {
	t.Helper()
	for _, item := range readAll(t, readFile(t, path)) {
		if item.Err != nil {
			t.Fatal(item.Err)
		}
		checkOriginal(t, item)
		got = append(got, composedFields(item.Record))
	}
	answer := path + ".expected.ndjson"
	if _, err := os.Stat(answer); errors.Is(err, fs.ErrNotExist) {
		return got
	}
	var want []string
	for line := range bytes.Lines(readFile(t, answer)) {
		var r marc.Record
		if err := json.Unmarshal(line, &r); err != nil {
			t.Fatal(err)
		}
		want = append(want, composedFields(&r))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	return got
}

func composedFields(r *marc.Record) string {
	_, fields, _ := strings.Cut(r.String(), "\n")
	return norm.NFC.String(fields)
}
