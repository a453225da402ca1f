package schemaorg

import (
	"bytes"
	"cmp"
	_ "embed"
	"io"

	"github.com/marcgrid/marcgrid/internal/format/codec"
)

//go:embed page.css
var styles string

// OpenHTML begins a page for the records of [AppendHTML]. It holds the first
// record back, since a page with no other takes that record's title.
func OpenHTML(out io.Writer) codec.File {
	return &page{out: out}
}

type page struct {
	out   io.Writer
	first []byte
	file  codec.File // nil until it is known whether there is a second record
}

const manyRecords = "Catalogue records"

func (p *page) Add(record []byte) error {
	if p.file == nil && p.first == nil {
		p.first = bytes.Clone(record)
		return nil
	}
	if p.file == nil {
		if err := p.begin(manyRecords, manyRecords); err != nil {
			return err
		}
	}
	return p.file.Add(record)
}

func (p *page) Close() error {
	if p.file == nil {
		if err := p.begin(cmp.Or(headingOf(p.first), manyRecords), "Catalogue record"); err != nil {
			return err
		}
	}
	return p.file.Close()
}

func (p *page) begin(title, heading string) error {
	p.file = codec.Frame{
		Header: `<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>` + title + `</title>
<style>
` + styles + `</style>
</head>
<body>
<main>
<h1>` + heading + "</h1>\n",
		Footer: "</main>\n</body>\n</html>\n",
	}.Open(p.out)
	return p.file.Add(p.first)
}

// headingOf returns the title of an article, still escaped.
func headingOf(article []byte) string {
	_, rest, _ := bytes.Cut(article, []byte("<h2"))
	_, rest, _ = bytes.Cut(rest, []byte(">"))
	heading, _, _ := bytes.Cut(rest, []byte("<"))
	return string(heading)
}
