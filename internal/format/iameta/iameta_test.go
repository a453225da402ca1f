package iameta_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/format/iameta"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

const metaXML = "\ufeff" + `<?xml version="1.0" encoding="UTF-8"?>
<metadata>
  <identifier>walden01thor</identifier>
  <title>Walden : or, Life in
    the woods / by Henry D. Thoreau</title>
  <creator>Thoreau, Henry David, 1817-1862</creator>
  <creator>Anonymous</creator>
  <associated-names>Anonymous</associated-names>
  <publisher>Boston : Ticknor and Fields</publisher>
  <date>1854-08-09</date>
  <addeddate>2008-03-04 10:11:12</addeddate>
  <language>English</language>
  <volume>1</volume>
  <description>357 p. : plan ; 19 cm</description>
  <description>&lt;b>First&lt;/b> edition &amp;amp; printing</description>
  <subject>Solitude; Natural history</subject>
  <lccn>15000001</lccn>
  <oclc-id>ocm00000011</oclc-id>
  <oclc-id>22; 11</oclc-id>
  <external-identifier>urn:oclc:record:33</external-identifier>
  <external-identifier>44</external-identifier>
  <identifier-bib>XXU-55</identifier-bib>
  <google-id>AbC_AAAAYAAJ</google-id>
  <sponsor/>
</metadata>`

func TestRecordFromXML(t *testing.T) {
	m, err := iameta.ReadXML([]byte(metaXML))
	if err != nil {
		t.Fatal(err)
	}
	want := marc.MustParse(`
		LDR 00000nam a22000003u 4500
		008 080304s1854    xx |||||||||||||||||eng d
		010 ## $a 15000001
		035 ## $a (CaSfIA)walden01thor
		035 ## $a (OCoLC)11
		035 ## $a (OCoLC)22
		035 ## $a (OCoLC)33
		035 ## $a (IA-bib)XXU-55
		035 ## $a (GoogleBooks)AbC_AAAAYAAJ
		100 1# $a Thoreau, Henry David, $d 1817-1862
		245 10 $a Walden : $b or, Life in the woods / $c by Henry D. Thoreau
		260 ## $a Boston : $b Ticknor and Fields $c 1854-08-09
		300 ## $a 357 p. : $b plan ; $c 19 cm
		500 ## $a First edition & printing
		653 ## $a Solitude
		653 ## $a Natural history
		700 0# $a Anonymous
		856 41 $3 1 $u https://archive.org/details/walden01thor`)
	if diff := cmp.Diff(want.String(), m.Record().String()); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(append(m.Identifiers(), identifier.ID{Kind: identifier.LCCN, Value: "15000001"}), identifier.Of(m.Record())); diff != "" {
		t.Errorf("the record does not give back the identifiers:\n%s", diff)
	}
}

func TestRecordFromSparseJSON(t *testing.T) {
	m, err := iameta.ReadJSON([]byte(`{"title": ["Fables\u0000", "Other"], "publisher": "Didot", "date": "s.d.",
		"language": "zz", "oclc-id": 1234567890, "isbn": "0-00-000000-0", "mediatype": "audio", "odd": {"a": null}}`))
	if err != nil {
		t.Fatal(err)
	}
	want := marc.MustParse(`
		LDR 00000nim a22000003u 4500
		008 000000nuuuuuuuuxx |||||||||||||||||und d
		020 ## $a 0000000000
		035 ## $a (OCoLC)1234567890
		245 00 $a Fables
		260 ## $b Didot $c s.d.
		546 ## $a zz`)
	if diff := cmp.Diff(want.String(), m.Record().String()); diff != "" {
		t.Error(diff)
	}
}

func TestOtherDataIsRefused(t *testing.T) {
	for _, data := range []string{"", "{}", "null", "[1]", "<html><p>Sorry</p></html>", "<metadata/>", "<metadata><title>"} {
		if m, err := iameta.ReadXML([]byte(data)); err == nil {
			t.Errorf("ReadXML(%q) = %v", data, m)
		}
		if m, err := iameta.ReadJSON([]byte(data)); err == nil {
			t.Errorf("ReadJSON(%q) = %v", data, m)
		}
	}
}

func FuzzRecord(f *testing.F) {
	f.Add([]byte(metaXML))
	f.Fuzz(func(t *testing.T, data []byte) {
		m, err := iameta.ReadXML(data)
		if err != nil {
			return
		}
		if r := m.Record(); len(r.Leader) != marc.LeaderLength || len(r.First("008").Value) != marc.Length008 {
			t.Errorf("the leader or 008 has a wrong length:\n%s", r)
		}
	})
}
