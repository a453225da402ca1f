package schemaorg_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format/schemaorg"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestPage(t *testing.T) {
	for name, test := range map[string]struct{ records, has, lacks []string }{
		"one record names its page": {
			records: []string{"245 00 $a Weirs & locks."},
			has:     []string{"<title>Weirs &amp; locks</title>"},
			lacks:   []string{"<dl>", "<table>", "<link", "src=", "url("},
		},
		"several do not": {
			records: []string{"245 00 $a Weirs.", "245 00 $a Locks.", "245 00 $a Fords."},
			has:     []string{"<title>Catalogue records</title>", ">Weirs</h2>", ">Locks</h2>", ">Fords</h2>"},
		},
		"no title": {records: []string{"008 24"}, has: []string{"<title>[No title]</title>"}, lacks: []string{`property="name"`}},
		"markup stays text": {
			records: []string{"245 00 $a </title><script>x\n856 40 $u javascript:x\n856 40 $u http://example.org/?a='&b $y <img>"},
			has:     []string{"&lt;script&gt;x</title>", ">javascript:x</span>", `href="http://example.org/?a=&#39;&amp;b"`},
			lacks:   []string{"<script", "<img", `href="javascript`},
		},
		"text has its own direction": {records: []string{"245 00 $a أنهار"}, has: []string{`dir="auto">أنهار</h2>`}},
		"people read words": {
			records: []string{fixed(35, "ger") + "\n260 ## $c [1931?]\n650 #0 $a Rivers. $0 http://example.org/1"},
			has:     []string{`content="de">German<`, `content="1931">[1931?]<`, `<a href="http://example.org/1">`},
		},
		"copies have only the columns they need": {
			records: []string{"852 ## $3 v.1 $b Main $t 2 $p 391"},
			has:     []string{">Location</th>", `scope="rowgroup" colspan="2"`, `content="Copy Number: 2">2<`, "Barcode <"},
			lacks:   []string{"Library", "Contains"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			var records []*marc.Record
			for _, r := range test.records {
				records = append(records, marc.MustParse(r))
			}
			page := string(document(t, schemaorg.OpenHTML, schemaorg.AppendHTML, records...))
			for _, want := range test.has {
				if !strings.Contains(page, want) {
					t.Errorf("no %s in %s", want, page)
				}
			}
			for _, unwanted := range test.lacks {
				if strings.Contains(page, unwanted) {
					t.Errorf("%s in %s", unwanted, page)
				}
			}
		})
	}
}
