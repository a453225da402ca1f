package dump_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority/dump"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// spelt writes out the namespaces of triples.
var spelt = strings.NewReplacer(
	"<fast:", "<http://id.worldcat.org/fast/", "<lc:", "<http://id.loc.gov/authorities/",
	"<skos:", "<http://www.w3.org/2004/02/skos/core#", "<mads:", "<http://www.loc.gov/mads/rdf/v1#",
	"<rdf:", "<http://www.w3.org/1999/02/22-rdf-syntax-ns#",
).Replace

// triples returns so many headings of FAST, each with a variant.
func triples(n int) string {
	var b strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&b, "<fast:%d> <skos:inScheme> <fast:ontology/1.0/#facet-Topical> .\n<fast:%[1]d> <skos:prefLabel> \"Topic %[1]d\" .\n"+
			"<fast:%[1]d> <skos:altLabel> \"Theme %[1]d\" .\n", i)
	}
	return spelt(b.String())
}

func TestMADSAsTriples(t *testing.T) {
	wantHeadings(t, spelt(`# BEGIN /authorities/names/n1
_:b1 <mads:variantLabel> "Doe, J." .
<lc:names/n1> <rdf:type> <mads:FamilyName> .
<lc:names/n1> <mads:hasVariant> _:b1.
<lc:names/n1> <mads:authoritativeLabel> "Doe" . # a remark
# END /authorities/names/n1
# BEGIN /authorities/names/n2-781
<lc:names/n2-781> <mads:authoritativeLabel> "Liberia"@en-US .
<lc:names/n2-781> <mads:hasVariant> _:b1 .
# END /authorities/names/n2-781
# BEGIN /authorities/childrensSubjects/sj3
<lc:childrensSubjects/sj3> <mads:authoritativeLabel> "Dogs" .
# END /authorities/childrensSubjects/sj3
`), "lcnaf n1 person: Doe | for Doe, J.", "lcnaf n2-781 : Liberia | subdivision")
}

func TestAMentionIsNoHeading(t *testing.T) {
	wantHeadings(t, spelt(`<lc:subjects/sh1> <skos:prefLabel> "Dogs" .
<lc:subjects/sh2> <skos:prefLabel> "Animals" .
<lc:subjects/sh1> <skos:inScheme> <lc:subjects> .
<lc:subjects/sh1> <skos:altLabel> "Hounds" .
`), "lcsh sh1 : Dogs | for Hounds")
}

func TestEscapes(t *testing.T) {
	wantHeadings(t, spelt(`<fast:1> <skos:prefLabel> "\"O\'Neill\"\t\\ \u00E9\u00E8 \uD840\uDC0B \U0002000B\u0000." .`), `fast 1 : "O'Neill" \ éè 𠀋 𠀋.`)
}

func TestEveryHeadingOfALongFileComesOnce(t *testing.T) {
	want := make([]string, 5000)
	for i := range want {
		want[i] = fmt.Sprintf("fast %d topic: Topic %[1]d | for Theme %[1]d", i+1)
	}
	wantHeadings(t, triples(len(want)), want...)
}

func TestTriplesThatMakeNoWholeHeading(t *testing.T) {
	for want, file := range map[string]string{
		"fast/1 has variants but no label": triples(3000) + `<fast:1> <skos:altLabel> "Late" .`,
		"more than 10000 statements":       triples(2) + strings.Repeat("<fast:1> <skos:altLabel> \"Again\" .\n", 10_000),
		"BEGIN and no END":                 triples(1) + "# BEGIN /authorities/names/n1\n<lc:names/n1> <skos:prefLabel> \"Doe\" .\n",
	} {
		_, errs := read(strings.NewReader(spelt(file)))
		wantOne(t, errs, dump.ErrSkipped, want)
	}
}

func TestRecords(t *testing.T) {
	var records []*marc.Record
	for _, fields := range []string{
		"001 5\n016 7# $a fst00000005 $2 OCoLC\n010 ## $a n 79021164\n147 ## $a Eruption $c (Italy : $d 79)",
		"001 6\n024 7# $a https://id.worldcat.org/fast/6 $2 uri\n155 ## $a Maps",
		"001 viaf7\n700 17 $a Doe, Jane. $t Poems $0 (DNB)1\n700 10 $a Doe, J. $t Poems",
		"010 ## $a no2011087251\n130 #4 $a The Times",
		"008 860211i| bnannbabn          |a ana      \n010 ## $a sh 85000001\n150 ## $a A mere reference",
	} {
		r := marc.MustParse(fields)
		r.Leader = "00000cz  a2200000n  4500"
		records = append(records, r)
	}
	wantHeadings(t, string(marcxml.Document(records...)),
		"fast 5 event: Eruption (Italy : 79) | 147 ## $a Eruption $c (Italy : $d 79)",
		"fast 6 form: Maps | 155 ## $a Maps",
		"viaf 7 title: Doe, J. Poems | 100 1# $a Doe, J. $t Poems | also Doe, Jane. Poems",
		"lcnaf no2011087251 title: The Times | 130 #4 $a The Times")
}

func TestISO2709(t *testing.T) {
	var file []byte
	for item, err := range format.Read(strings.NewReader(sample(t, "fast.marcxml")), "fast") {
		if err != nil {
			t.Fatal(err)
		}
		if file, err = iso2709.Append(file, item.Record); err != nil {
			t.Fatal(err)
		}
	}
	const copies = 10_000 // past the bytes in which a file must show its kind
	wantHeadings(t, strings.Repeat(string(file), copies), slices.Repeat(samples["fast.marcxml"], copies)...)
}

func BenchmarkRead(b *testing.B) {
	for name := range samples {
		file := strings.Repeat(sample(b, name)+"\n", 10_000)
		if name == "fast.nt" {
			file = triples(30_000)
		}
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(file)))
			headings := 0
			for b.Loop() {
				for _, err := range dump.Read(strings.NewReader(file), name) {
					if headings++; err != nil {
						b.Fatal(err)
					}
				}
			}
			b.ReportMetric(float64(headings)/b.Elapsed().Seconds(), "headings/s")
		})
	}
}
