package format

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/aleph"
	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/format/iameta"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/format/marcjson"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/format/mods"
	"github.com/marcgrid/marcgrid/internal/format/mrk"
	"github.com/marcgrid/marcgrid/internal/format/xmltree"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A reader decodes the records of one format.
type reader struct {
	format Format
	decode decoder
}

type decoder func(buf *codec.Buffer, raw string, faults *codec.Faults) (*marc.Record, error)

// unbuffered adapts a decoder that allocates its own memory.
func unbuffered(decode func(string, *codec.Faults) (*marc.Record, error)) decoder {
	return func(_ *codec.Buffer, raw string, faults *codec.Faults) (*marc.Record, error) {
		return decode(raw, faults)
	}
}

// A family is the formats whose files are recognised and split in one way.
type family struct {
	recognize func(head string) bool
	split     func(*codec.Window) iter.Seq2[codec.Raw, error]
	// readers holds the reader for each [codec.Raw.Element].
	readers map[string]*reader
}

// families are tried in order. Those known by how a file starts come first, as
// a record's text may quote any format.
var families = []family{
	{marcjson.Recognize, marcjson.Split, only(JSON, unbuffered(marcjson.Decode))},
	{startsAsXML, splitXML, xmlReaders},
	{iso2709.Recognize, iso2709.Split, only(MARC, iso2709.Decode)},
	{mrk.Recognize, mrk.Split, only(MRK, unbuffered(mrk.Decode))},
	{aleph.Recognize, aleph.Split, only(Aleph, unbuffered(aleph.Decode))},
	{marcxml.Recognize, splitXML, xmlReaders},
}

// xmlReaders go by a record's element, as one envelope may hold any of them.
var xmlReaders = map[string]*reader{
	"":            {MARCXML, marcxml.Decode},
	"mods":        {MODS, fromTree(mods.Record)},
	"dc":          {DublinCore, fromTree(dc.Record)},
	"qualifieddc": {DublinCore, fromTree(dc.Record)},
	"Description": {DublinCore, fromTree(dc.Record)},
	"dublin_core": {DublinCore, fromTree(dc.Record)},
	"metadata":    {IAMeta, fromTree(iameta.FromTree)},
}

func startsAsXML(head string) bool {
	return strings.HasPrefix(strings.TrimLeft(head, charset.BOM+" \t\r\n"), "<")
}

func splitXML(w *codec.Window) iter.Seq2[codec.Raw, error] {
	return marcxml.Split(w, func(element string, depth int) bool {
		// OAI-PMH has an element called metadata too, but not as its root.
		return xmlReaders[element] != nil && (element != "metadata" || depth == 0)
	})
}

func fromTree(record func(xmltree.Element) (*marc.Record, error)) decoder {
	return func(_ *codec.Buffer, raw string, faults *codec.Faults) (*marc.Record, error) {
		root, err := xmltree.Parse(marcxml.ToUTF8(raw, faults), faults)
		if err != nil {
			return nil, err
		}
		r, err := record(root)
		if err == nil {
			charset.RepairRecord(r, faults)
		}
		return r, err
	}
}

func only(format Format, decode decoder) map[string]*reader {
	return map[string]*reader{"": {format, decode}}
}

func (f *family) readerOf(raw codec.Raw) *reader {
	return f.readers[raw.Element]
}

// familyOf returns the family of a format or, without one, that of the file's head.
func familyOf(head string, from Format) *family {
	for i, f := range families {
		if from == "" && container(head) == "" && f.recognize(head) {
			return &families[i]
		}
		for _, r := range f.readers {
			if r.format == from {
				return &families[i]
			}
		}
	}
	return nil
}

// Readable returns a format that can be read, by a name that [Named] knows.
func Readable(name string) (Format, error) {
	if f := Named(name); name == "" || familyOf("", f) != nil {
		return f, nil
	}
	var names []string
	for _, f := range families {
		for _, r := range f.readers {
			names = append(names, string(r.format))
		}
	}
	slices.Sort(names)
	return "", fmt.Errorf("%q is not a format that can be read; use one of %s", name, strings.Join(slices.Compact(names), ", "))
}
