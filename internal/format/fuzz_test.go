package format_test

import (
	"bytes"
	"path/filepath"
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// FuzzRead checks that whatever is read is text that the writers keep.
func FuzzRead(f *testing.F) {
	paths, err := filepath.Glob(filepath.Join(samples, "*.*"))
	if err != nil || len(paths) == 0 {
		f.Fatalf("no samples: %v", err)
	}
	for _, path := range paths {
		f.Add(readFile(f, path))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		items, _ := readUntilError(bytes.NewReader(data))
		for _, item := range items {
			if item.Err != nil {
				continue
			}
			again, err := format.One(marcxml.Document(item.Record), "rewritten")
			if err != nil || !slices.EqualFunc(again.Record.Fields, item.Record.Fields, marc.Field.Equal) {
				t.Fatalf("through MARCXML: got %q, %v; want %q", again.Record, err, item.Record)
			}
			if binary, err := iso2709.Append(nil, item.Record); err == nil {
				r, err := iso2709.Decode(new(codec.Buffer), string(binary), new(codec.Faults))
				if err != nil || len(r.Fields) != len(item.Record.Fields) {
					t.Fatalf("through ISO 2709: got %q, %v; want %q", r, err, item.Record)
				}
			}
		}
	})
}
