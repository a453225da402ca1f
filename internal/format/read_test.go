package format_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
)

func TestFileWithoutRecordsIsDescribed(t *testing.T) {
	for data, want := range map[string]string{
		"":                                   "empty",
		"title,isbn\nNana,123\n":             "spreadsheet",
		"PK\x03\x04..xl/worksheets/1.xml":    "spreadsheet",
		"7z\xBC\xAF":                         "unpack it",
		"%PDF-1.7":                           "PDF",
		"\x00\x01\x02":                       "binary",
		"Dear colleague":                     "no known format",
		`{"error": "not found"}`:             "JSON",
		"<!DOCTYPE html><html><p>Sign in<p>": "web page",
		"<modsCollection/>":                  "MODS",
		string(marcxml.Document()):           "no leader or fields",
		"<zs:searchRetrieveResponse><zs:record><mads/></zs:record></zs:searchRetrieveResponse>": "ask for MARCXML",
	} {
		_, err := format.One([]byte(data), "upload")
		if !errors.Is(err, format.ErrNoRecords) || !strings.HasPrefix(err.Error(), "upload: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want ErrNoRecords with %q", data, err, want)
		}
	}
}

// endless repeats its text for ever.
type endless string

func (e endless) Read(p []byte) (int, error) {
	return copy(p, strings.Repeat(string(e), len(p)/len(e)+1)), nil
}

func TestLimitsEndAnEndlessFile(t *testing.T) {
	leader := readFile(t, filepath.Join(samples, "sound.mrc"))[:50]
	tests := []struct {
		name, start string
		rest        endless
		want        error
	}{
		{"ISO 2709 record", string(leader), "x", codec.ErrTooLarge},
		{"MARCXML record", "<record><leader>", "x", codec.ErrTooLarge},
		{"comment", "<collection><!--", "x", codec.ErrTooLarge},
		{"envelope", "", "<a>", codec.ErrTooDeep},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			items, err := readUntilError(io.MultiReader(strings.NewReader(tt.start), tt.rest))
			if len(items) != 0 || !errors.Is(err, tt.want) || !errors.Is(err, format.ErrLimit) {
				t.Errorf("got %d records and %v, want %v", len(items), err, tt.want)
			}
		})
	}
}

func TestLimitsWithinARecord(t *testing.T) {
	for content, want := range map[string]error{
		strings.Repeat("<a>", codec.MaxDepth+1):             codec.ErrTooDeep,
		strings.Repeat("<subfield/>", codec.MaxSubfields+1): codec.ErrTooMany,
	} {
		if _, err := format.One([]byte("<record><leader/>"+content+"</record>"), "file"); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

func TestBrokenStreamKeepsWhatCameBefore(t *testing.T) {
	for _, file := range []string{"sound.mrc", "sound.xml", "utf16.xml"} {
		data := readFile(t, filepath.Join(samples, file))
		broken := io.MultiReader(bytes.NewReader(data[:len(data)*5/6]), iotest.ErrReader(io.ErrUnexpectedEOF))
		if items, err := readUntilError(broken); len(items) != 2 || !errors.Is(err, io.ErrUnexpectedEOF) {
			t.Errorf("%s: got %d records and %v, want 2 and the reader's error", file, len(items), err)
		}
	}
}

// A long file is read in blocks, whose edges fall on every kind of place.
func TestLongFileReadsLikeItsParts(t *testing.T) {
	const copies = 3000
	for _, file := range []string{"filler-between-records.mrc", "no-record-terminator.mrc", "comments-and-cdata.xml", "oai-marcxchange.xml"} {
		data := readFile(t, filepath.Join(samples, file))
		want := readAll(t, data)
		got, err := readUntilError(iotest.HalfReader(bytes.NewReader(bytes.Repeat(data, copies))))
		if err != nil || len(got) != copies*len(want) {
			t.Fatalf("%s: got %d records and %v, want %d", file, len(got), err, copies*len(want))
		}
		for i, item := range got {
			if part := want[i%len(want)]; !bytes.Equal(item.Original, part.Original) {
				t.Fatalf("%s: record %d = %q, want %q", file, item.Number, item.Original, part.Original)
			}
		}
	}
}

func readUntilError(r io.Reader) (items []format.Item, _ error) {
	for item, err := range format.Read(r, "file") {
		if err != nil {
			return items, err
		}
		items = append(items, item)
	}
	return items, nil
}

func ExampleRead() {
	file := `<record>
		<leader>00000nam a2200000 i 4500</leader>
		<controlfield tag="001">17</controlfield>
		<datafield tag="245" ind1="1"><subfield code="a">Opera /</subfield></datafield>
	</record>`
	for item, err := range format.Read(strings.NewReader(file), "opera.xml") {
		if err = errors.Join(err, item.Err); err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(item.Format, item.Record.Title())
		fmt.Println(item.Warnings)
	}
	// Output:
	// marcxml Opera
	// [opera.xml: record 1 (001 17): a missing indicator was read as a blank (field 245)]
}
