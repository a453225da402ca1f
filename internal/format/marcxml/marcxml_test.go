package marcxml_test

import (
	"encoding/xml"
	"errors"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestDocument(t *testing.T) {
	got := marcxml.Document(marc.MustParse("001 7\n245 1# $a <Été> & \x1Bhiver"))
	want := `<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">7</controlfield>
  <datafield tag="245" ind1="1" ind2=" ">
    <subfield code="a">&lt;Été&gt; &amp; hiver</subfield>
  </datafield>
</record>
</collection>
`
	if string(got) != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func FuzzDocumentIsWellFormed(f *testing.F) {
	f.Add("<&\">]]>\x00\xFF\uFFFE", '"')
	f.Add("\r\n", rune(-1))
	f.Add("", rune(0xD800))
	f.Fuzz(func(t *testing.T, s string, r rune) {
		document := marcxml.Document(&marc.Record{Leader: s, Fields: []marc.Field{marc.Control(s, s), marc.Data(s, r, r, marc.Sub(s, s))}})
		if err := xml.Unmarshal(document, new(struct{})); err != nil {
			t.Errorf("%v in %q", err, document)
		}
	})
}

// FuzzDecodeAgreesWithEncodingXML compares the two on every subfield that
// encoding/xml accepts and that needs no repair.
func FuzzDecodeAgreesWithEncodingXML(f *testing.F) {
	f.Add(`code="a"`, "plain")
	f.Add("\nid='>' code = '&lt;' ", "a&amp;&#233;&#xE9;\r\nb")
	f.Add(`code="b"`, "<![CDATA[</record>&amp;]]><!-- <record> --><?note a>b?>c")
	f.Fuzz(func(t *testing.T, attributes, content string) {
		raw := `<record><datafield tag="245" ind1="1" ind2="0"><subfield ` + attributes + ">" + content + "</subfield></datafield></record>"
		var want struct {
			Subfields []struct {
				Code  string `xml:"code,attr"`
				Value string `xml:",chardata"`
			} `xml:"datafield>subfield"`
		}
		// Unlike XML itself, encoding/xml lets attributes repeat, have odd prefixes and keep their white space.
		if xml.Unmarshal([]byte(raw), &want) != nil || len(want.Subfields) != 1 || strings.Count(attributes, "code") != 1 ||
			strings.Contains(attributes, ":") || strings.ContainsAny(want.Subfields[0].Code, "\t\r\n") {
			t.Skip()
		}
		for found, err := range marcxml.Split(codec.WindowOn(raw), func(string, int) bool { return false }) {
			if errors.Is(err, codec.ErrLimit) {
				t.Skip()
			}
			r, err := marcxml.Decode(new(codec.Buffer), found.Text, &found.Faults)
			if len(found.Faults) > 0 {
				t.Skip()
			}
			if err != nil || len(r.Fields[0].Subfields) != 1 || r.Fields[0].Subfields[0] != marc.Subfield(want.Subfields[0]) {
				t.Fatalf("%q: got %q, %v; want %q", raw, r, err, want.Subfields)
			}
			return
		}
		t.Fatalf("no record found in %q", raw)
	})
}
