// Package dspace writes qualified Dublin Core in the two forms that DSpace
// takes in bulk: the Simple Archive Format, and the table of its batch editing.
package dspace

import (
	"archive/zip"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/format/xmlout"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// An Archive writes the Simple Archive Format: a zip file with a folder for each item.
type Archive struct {
	Mapping dc.Mapping
}

// end follows the name and the content of each file of an item, on their way
// from Append to the zip file. XML cannot hold it.
const end = "\x00"

// Append appends the files of an item, in a form that only [Archive.Open]'s file understands.
func (a Archive) Append(b []byte, r *marc.Record) []byte {
	values := a.Mapping.Values(r)
	schemas := []string{"dc"}
	for _, v := range values {
		if schema, _, _ := dc.Split(v.Element); !slices.Contains(schemas, schema) {
			schemas = append(schemas, schema)
		}
	}
	for _, schema := range schemas {
		name := "metadata_" + schema + ".xml"
		if schema == "dc" {
			name = "dublin_core.xml"
		}
		b = append(appendMetadata(append(b, name+end...), schema, values), end...)
	}
	// The list of an item's bitstreams is empty, as a record comes with none.
	return append(b, "contents"+end+end...)
}

func appendMetadata(b []byte, schema string, values []dc.Value) []byte {
	x := xmlout.Builder{Bytes: append(b, xmlout.Declaration...)}
	x.Start("dublin_core", "schema", schema)
	for _, v := range values {
		if of, element, qualifier := dc.Split(v.Element); of == schema {
			x.Text("dcvalue", v.Text, "element", element, "qualifier", cmp.Or(qualifier, "none"), "language", v.Language)
		}
	}
	x.End()
	return x.Bytes
}

// Open begins a zip file. Items are written as they come; only their names are
// kept, for the directory at its end.
func (Archive) Open(out io.Writer) codec.File {
	return &zipFile{Writer: zip.NewWriter(out), made: time.Now()}
}

type zipFile struct {
	*zip.Writer
	made  time.Time
	items int
}

func (z *zipFile) Add(item []byte) error {
	z.items++
	for parts := range slices.Chunk(bytes.Split(bytes.TrimSuffix(item, []byte(end)), []byte(end)), 2) {
		// DSpace imports folders in the order of their names.
		name := fmt.Sprintf("item_%07d/%s", z.items, parts[0])
		file, err := z.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: z.made})
		if err != nil {
			return err
		}
		if _, err := file.Write(parts[1]); err != nil {
			return err
		}
	}
	return nil
}
