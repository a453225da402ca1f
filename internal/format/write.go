package format

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/format/dspace"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/format/marcjson"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/format/mods"
	"github.com/marcgrid/marcgrid/internal/format/mrk"
	"github.com/marcgrid/marcgrid/internal/format/schemaorg"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Writer is what it takes to write one format, in UTF-8.
type Writer struct {
	Format     Format `json:"format"`
	Label      string `json:"label"`
	MediaType  string `json:"mediaType"`
	MARC       bool   `json:"marc" doc:"Whether it holds every field."`
	DublinCore bool   `json:"dublinCore" doc:"Whether it follows a mapping or a profile."`

	// Append appends a record, or refuses one that the format cannot hold and
	// returns b as it was. It may be called on many goroutines at once.
	Append func(b []byte, r *marc.Record) ([]byte, error) `json:"-"`
	// Open begins a file, which takes what Append makes of each record.
	Open func(io.Writer) codec.File `json:"-"`

	// follow makes Append and Open for a mapping. Only Dublin Core's formats have it.
	follow func(dc.Mapping) (appender, opener)
}

type (
	appender = func([]byte, *marc.Record) ([]byte, error)
	opener   = func(io.Writer) codec.File
)

// Writers lists the formats that can be written, the default first.
var Writers = []Writer{
	marc21Writer(MARCXML, "MARCXML", "application/marcxml+xml", always(marcxml.Append), codec.Frame{Header: marcxml.Header, Footer: marcxml.Footer}.Open),
	marc21Writer(MARC, "MARC 21 (ISO 2709)", "application/marc", iso2709.Append, codec.Frame{}.Open),
	marc21Writer(MRK, "MarcEdit text", "text/plain; charset=utf-8", mrk.Append, codec.Frame{}.Open),
	marc21Writer(JSON, "MARC-in-JSON", "application/x-ndjson", always(marcjson.Append), codec.Frame{}.Open),
	writer(MODS, "MODS 3.7", "application/mods+xml", always(mods.Append), mods.Frame.Open),
	dublinCore(DublinCore, "Dublin Core (oai_dc)", "application/xml", func(m dc.Mapping) (appender, opener) {
		return always(m.AppendOAI), dc.OAIFrame.Open
	}),
	dublinCore(RDFDC, "Dublin Core (RDF/XML)", "application/rdf+xml", func(m dc.Mapping) (appender, opener) {
		return always(m.AppendRDF), dc.RDFFrame.Open
	}),
	dublinCore(DSpace, "DSpace import (zip)", "application/zip", func(m dc.Mapping) (appender, opener) {
		archive := dspace.Archive{Mapping: m}
		return always(archive.Append), archive.Open
	}),
	dublinCore(CSV, "Spreadsheet (CSV)", "text/csv; charset=utf-8", func(m dc.Mapping) (appender, opener) {
		table := dspace.NewTable(m)
		return always(table.Append), table.Open
	}),
	writer(HTML, "Web page (Schema.org)", "text/html; charset=utf-8", always(schemaorg.AppendHTML), schemaorg.OpenHTML),
	writer(JSONLD, "JSON-LD (Schema.org)", "application/ld+json", always(schemaorg.AppendJSONLD), schemaorg.OpenJSONLD),
	writer(Turtle, "Turtle (Schema.org)", "text/turtle; charset=utf-8", always(schemaorg.AppendTurtle), schemaorg.OpenTurtle),
}

func writer(format Format, label, mediaType string, write appender, open opener) Writer {
	return Writer{Format: format, Label: label, MediaType: mediaType, Append: write, Open: open}
}

func marc21Writer(format Format, label, mediaType string, write appender, open opener) Writer {
	w := writer(format, label, mediaType, write, open)
	w.MARC = true
	return w
}

func dublinCore(format Format, label, mediaType string, follow func(dc.Mapping) (appender, opener)) Writer {
	return Writer{Format: format, Label: label, MediaType: mediaType, DublinCore: true, follow: follow}.Mapped(dc.Standard)
}

func always(write func([]byte, *marc.Record) []byte) appender {
	return func(b []byte, r *marc.Record) ([]byte, error) { return write(b, r), nil }
}

// WriterOf returns the writer of a format, by a name that [Named] knows.
func WriterOf(name string) (Writer, error) {
	var known []string
	for _, w := range Writers {
		if w.Format == Named(name) {
			return w, nil
		}
		known = append(known, string(w.Format))
	}
	return Writer{}, fmt.Errorf("%q is not a format that can be written; use one of %s", name, strings.Join(known, ", "))
}

// Document returns a whole file.
func (w Writer) Document(records ...*marc.Record) ([]byte, error) {
	var out bytes.Buffer
	file := w.Open(&out)
	for _, r := range records {
		encoded, err := w.Append(nil, r)
		if err == nil {
			err = file.Add(encoded)
		}
		if err != nil {
			return nil, err
		}
	}
	err := file.Close()
	return out.Bytes(), err
}

// Mapped returns a writer of Dublin Core that follows m in place of [dc.Standard].
// Any other writer is returned as it is, and so is every writer if m is empty.
func (w Writer) Mapped(m dc.Mapping) Writer {
	if w.follow != nil && len(m) > 0 {
		w.Append, w.Open = w.follow(m)
	}
	return w
}

// Normalized returns a writer that puts a record's text into a Unicode form,
// "nfc" or "nfd". With "" the text stays as it is.
func (w Writer) Normalized(form string) (Writer, error) {
	if form == "" {
		return w, nil
	}
	unicode, ok := map[string]norm.Form{"nfc": norm.NFC, "nfd": norm.NFD}[strings.ToLower(form)]
	if !ok {
		return w, fmt.Errorf("%q is not a Unicode form; use nfc or nfd", form)
	}
	w.Append = normalizing(unicode, w.Append)
	if follow := w.follow; follow != nil {
		w.follow = func(m dc.Mapping) (appender, opener) {
			write, open := follow(m.Rewritten(unicode.String))
			return normalizing(unicode, write), open
		}
	}
	return w, nil
}

func normalizing(unicode norm.Form, write appender) appender {
	return func(b []byte, r *marc.Record) ([]byte, error) {
		r = r.Clone()
		r.Rewrite(func(_, value string) string { return unicode.String(value) })
		return write(b, r)
	}
}
