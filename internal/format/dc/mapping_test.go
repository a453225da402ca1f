package dc_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/marc"
)

var book = marc.MustParse(`
	LDR 00000nam a2200000 i 4500
	001 b17
	008 240101s1921    gw            000 0 grc d
	020 ## $a 9780306406157 (pbk.)
	041 1# $a grclat $a ger
	100 1# $a Foerster, R., $d 1843-1922, $e editor.
	245 10 $6 880-01 $a Logoi $h [microform] : $b speeches & letters / $c by Libanius.
	264 #1 $a Lipsiae : $b Teubner & Co., $c [1921]
	264 #4 $c ©1920
	520 ## $a Speeches of a sophist.
	650 #0 $a Rhetoric $z Syria $z Antioch $v Early works.
	650 #7 $a Sophists. $2 fast
	856 41 $u https://example.org/logoi/
	880 10 $6 245-01/(S $a Λόγοι.`)

func TestRule(t *testing.T) {
	for spec, want := range map[string]string{
		"100":       "Foerster, R., 1843-1922",
		"100a":      "Foerster, R.",
		"245ab":     "Logoi : speeches & letters|Λόγοι",
		"264 *1 c":  "[1921]",
		"520":       "Speeches of a sophist.",
		"6XX":       "Rhetoric--Syria--Antioch--Early works|Sophists",
		"650z":      "Syria|Antioch",
		"008/35-37": "grc",
		"008/11-14": "",
		"LDR/06":    "a",
		"856u":      "https://example.org/logoi/",
		"830":       "",
	} {
		var got []string
		for _, v := range (dc.Rule{Element: "dc.title", From: []marc.Spec{marc.MustParseSpec(spec)}}).Values(book) {
			got = append(got, v.Text)
		}
		if strings.Join(got, "|") != want {
			t.Errorf("%s: got %q, want %q", spec, got, want)
		}
	}
}

func TestARelatedWorksNameIsPartedFromItsTitle(t *testing.T) {
	rule := dc.Rule{Element: "dc.relation", From: []marc.Spec{marc.MustParseSpec("776at")}}
	for name, want := range map[string]string{
		"Marsh, Ada":        "Marsh, Ada. Weirs",
		"Marsh, A.":         "Marsh, A. Weirs",
		"Marsh, Ada, 1950-": "Marsh, Ada, 1950- Weirs",
	} {
		if got := rule.Values(marc.MustParse("776 08 $a " + name + " $t Weirs.")); len(got) != 1 || got[0].Text != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func TestStandard(t *testing.T) {
	var got []string
	for _, v := range dc.Standard.Values(book) {
		got = append(got, v.Element+" "+v.Text)
	}
	want := []string{
		"dc.title Logoi : speeches & letters", "dc.title Λόγοι", "dc.contributor.author Foerster, R., 1843-1922",
		"dc.publisher Teubner & Co.", "dc.date.issued 1921", "dc.type Text",
		"dc.language.iso grc", "dc.language.iso lat", "dc.language.iso ger",
		"dc.subject.lcsh Rhetoric--Syria--Antioch--Early works", "dc.subject Sophists",
		"dc.description.abstract Speeches of a sophist.",
		"dc.identifier.isbn 9780306406157", "dc.identifier.other b17", "dc.identifier.uri https://example.org/logoi/",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	for _, rule := range dc.Standard {
		if name, err := dc.CheckElement(rule.Element); name != rule.Element {
			t.Errorf("%s: %q, %v", rule.Element, name, err)
		}
	}
}

func TestStandardDistrustsAShort008(t *testing.T) {
	got := dc.Standard.Values(marc.MustParse("LDR 00000nam a2200000 i 4500\n008 240101s1921\n260 ## $c c1885."))
	if diff := cmp.Diff([]dc.Value{{Element: "dc.date.issued", Text: "1885"}, {Element: "dc.type", Text: "Text"}}, got); diff != "" {
		t.Error(diff)
	}
}

func TestCheckElement(t *testing.T) {
	for name, want := range map[string]string{
		"title": "dc.title", "dc:title": "dc.title", "DC.Title": "dc.title", "DC.Date.Issued": "dc.date.issued",
		"description.abstract": "dc.description.abstract", "dc:format.digitalOrigin": "dc.format.digitalOrigin",
		"dcterms:accessrights": "dcterms.accessRights", "audience": "dcterms.audience", "thesis.degree.name": "thesis.degree.name",
		"": "", "author": "", "dc.author": "", "dcterms.colour": "", "dc.title.a.b": "", "title.a.b": "", "dc..title": "",
		"../x.y": "", "dc.title.<b>": "",
	} {
		if got, err := dc.CheckElement(name); got != want || (err != nil) != (want == "") {
			t.Errorf("%q: got %q, %v; want %q", name, got, err, want)
		}
	}
}

func TestQualifiersInXML(t *testing.T) {
	m := dc.Mapping{
		{Element: "dc.contributor.author", Value: "Libanius"},
		{Element: "dc.description.abstract", Value: "<b>Speeches</b>", Language: "en_US"},
		{Element: "dc.format.digitalOrigin", Value: "scan", Language: "?"},
		{Element: "dc.format", Value: "scan", Language: "?"},
		{Element: "dcterms.accessRights", Value: "Open"},
		{Element: "dcterms.audience", Value: "Adults"},
		{Element: "dc.identifier.issn", Value: "0378-5955"},
		{Element: "thesis.degree.name", Value: "PhD"},
	}
	for _, c := range []struct{ got, want string }{
		{string(m.AppendOAI(nil, book)), `
  <dc:creator>Libanius</dc:creator>
  <dc:description xml:lang="en-US">&lt;b&gt;Speeches&lt;/b&gt;</dc:description>
  <dc:format>scan</dc:format>
  <dc:rights>Open</dc:rights>
  <dc:identifier>urn:issn:0378-5955</dc:identifier>
</oai_dc:dc>
`},
		{string(m.AppendRDF(nil, book)), `
  <dc:creator>Libanius</dc:creator>
  <dcterms:abstract xml:lang="en-US">&lt;b&gt;Speeches&lt;/b&gt;</dcterms:abstract>
  <dc:format>scan</dc:format>
  <dcterms:accessRights>Open</dcterms:accessRights>
  <dcterms:audience>Adults</dcterms:audience>
  <dc:identifier>urn:issn:0378-5955</dc:identifier>
</rdf:Description>
`},
	} {
		_, content, _ := strings.Cut(c.got, ">")
		if diff := cmp.Diff(c.want, content); diff != "" {
			t.Error(diff)
		}
	}
}
