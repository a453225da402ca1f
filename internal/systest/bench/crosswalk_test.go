package bench_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

// Where Debian's libyaz-dev and idzebra-2.0-examples keep the Library of Congress's stylesheets.
const (
	dcStylesheet  = "/usr/share/yaz/etc/MARC21slim2DC.xsl"
	zebraExamples = "/usr/share/doc/idzebra-2.0/examples/marcxml"
)

// BenchmarkCrosswalk gives both programs the same MARCXML. The MODS stylesheet
// slows with the square of a file's length, so it gets only about 200 records,
// on which most of our own time goes to starting.
func BenchmarkCrosswalk(b *testing.B) {
	if _, err := os.Stat(zebraExamples); err != nil {
		b.Skip("the stylesheets are in Debian's libyaz-dev and idzebra-2.0-examples")
	}
	l := newLab(b)
	against := func(name, to, stylesheet string, every int) {
		file := l.write(b, name+".xml", yaz("-o marcxml", l.sample(b, every))...)
		race(b, name, []string{l.marcgrid, "convert", "--to", to, file}, []string{"xsltproc", "--nonet", stylesheet, file})
	}
	against("dc-2000", "dc", dcStylesheet, 58)
	against("dc-20000", "dc", dcStylesheet, 6)
	against("mods-200", "mods", l.modsStylesheet(b), 579)
}

// modsStylesheet unpacks the stylesheet, and has it include its helpers from
// beside it and not from the Library's site.
func (l lab) modsStylesheet(b *testing.B) string {
	const main = "MARC21slim2MODS3-7.xsl"
	for _, name := range []string{main, "MARC21slimUtils.xsl"} {
		text := bytes.ReplaceAll(gunzip(b, filepath.Join(zebraExamples, name+".gz")), []byte("http://www.loc.gov/standards/marcxml/xslt/"), nil)
		check(b, os.WriteFile(filepath.Join(l.dir, name), text, 0o600))
	}
	return filepath.Join(l.dir, main)
}
