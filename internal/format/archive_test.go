package format_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format"
)

func gzipped(t *testing.T, data []byte) []byte {
	var b bytes.Buffer
	w, _ := gzip.NewWriterLevel(&b, gzip.BestSpeed)
	if _, err := w.Write(data); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

// zipped takes names and contents by turns.
func zipped(t *testing.T, members ...string) []byte {
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for member := range slices.Chunk(members, 2) {
		w, err := archive.Create(member[0])
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(w, member[1])
	}
	archive.Close()
	return b.Bytes()
}

func TestArchivesOfAnyFormats(t *testing.T) {
	sample := func(name string) []byte { return readFile(t, filepath.Join(samples, name)) }
	items := readAll(t, zipped(t, "a/sound.mrk", string(sample("sound.mrk")), "__MACOSX/._sound.mrk", "\x00",
		"utf16.xml.gz", string(gzipped(t, sample("utf16.xml"))), "README", "Exported on Monday."))
	if len(items) != 6 || items[0].File != "file/sound.mrk" || items[4].Number != 2 || items[4].Record.Title() != "Thérèse Raquin" {
		t.Fatalf("items = %+v", items)
	}
	if warnings := fmt.Sprint(items[5].Warnings); !strings.Contains(warnings, "skipped (README)") {
		t.Errorf("warnings = %s", warnings)
	}
}

func TestArchivesThatAreRefused(t *testing.T) {
	records := readFile(t, filepath.Join(samples, "sound.mrc"))
	whole := gzipped(t, records)
	for want, file := range map[string][]byte{
		"a spreadsheet saved as text": zipped(t, "list.csv", "title,isbn\nNana,1\n"),
		"damaged or cut off":          whole[:len(whole)-4],
		"is damaged":                  zipped(t, "a.mrc", string(records))[:60],
		"within each other":           gzipped(t, gzipped(t, gzipped(t, whole))),
		"times its size":              gzipped(t, gzipped(t, append([]byte(`[{"leader":""}`), make([]byte, 80<<20)...))),
	} {
		if _, err := readUntilError(bytes.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v lacks %q", err, want)
		}
	}
	if _, err := format.One(zipped(t, "folder/", ""), "file"); !errors.Is(err, format.ErrNoRecords) {
		t.Errorf("an empty archive: %v", err)
	}
}
