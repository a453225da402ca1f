package mods_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/mods"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func record(fields string) *marc.Record {
	return marc.MustParse("LDR " + marc.BookLeader + "\n" + fields)
}

var indentation = regexp.MustCompile(`\n\s*`)

func TestElements(t *testing.T) {
	for _, c := range []struct{ name, fields, want string }{
		{"title", "245 14 $a The decline : $b a history. $n Part 1, $p Rome / $c by E. Gibbon.", `
			<titleInfo><nonSort xml:space="preserve">The </nonSort><title>decline</title><subTitle>a history</subTitle>
			<partNumber>Part 1</partNumber><partName>Rome</partName></titleInfo>`},
		{"wrong nonfiling count", "245 02 $a Theory.", `<titleInfo><title>Theory</title></titleInfo>`},
		{"scripts", "245 00 $6 880-07 $a Logoi.\n880 00 $6 245-07/(S $a Λόγοι.", `
			<titleInfo altRepGroup="01"><title>Logoi</title></titleInfo>
			<titleInfo altRepGroup="01" script="Grek"><title>Λόγοι</title></titleInfo>`},
		{"name", "100 1# $a Gibbon, E. $q (Edward), $d 1737-1794, $e author. $0 http://example.org/n1", `
			<name type="personal" usage="primary" valueURI="http://example.org/n1"><namePart>Gibbon, E. (Edward)</namePart>
			<namePart type="date">1737-1794</namePart><role><roleTerm type="text">author</roleTerm></role></name>`},
		{"subject", "651 #7 $a Rome $x History. $2 fast $0 (OCoLC)fst00012345", `
			<subject authority="fast" valueURI="http://id.worldcat.org/fast/12345">
			<geographic>Rome</geographic><topic>History</topic></subject>`},
		{"codes", "008 240101m19211925gw       b    000 1 ger d", `
			<genre authority="marcgt">fiction</genre><genre authority="marcgt">bibliography</genre>
			<originInfo><place><placeTerm type="code" authority="marccountry">gw</placeTerm></place>
			<dateIssued encoding="marc" point="start">1921</dateIssued><dateIssued encoding="marc" point="end">1925</dateIssued>
			<issuance>monographic</issuance></originInfo>
			<language><languageTerm type="code" authority="iso639-2b">ger</languageTerm></language>
			<physicalDescription><form authority="marcform">print</form></physicalDescription>`},
		{"copies", "852 ## $a XxU $b Annex $h 937.09 $i G35 $t 1 $p 3001 $3 v.1 $x staff only\n852 ## $a XxU $p 3002", `
			<location><physicalLocation>XxU</physicalLocation><holdingSimple><copyInformation>
			<subLocation>Annex</subLocation><shelfLocator>937.09 G35</shelfLocator>
			<note displayLabel="Barcode">3001</note><note displayLabel="Copy number">1</note>
			<enumerationAndChronology>v.1</enumerationAndChronology></copyInformation></holdingSimple></location>
			<location><physicalLocation>XxU</physicalLocation><holdingSimple><copyInformation>
			<note displayLabel="Barcode">3002</note></copyInformation></holdingSimple></location>`},
		{"private notes", "541 0# $a A donor.\n590 ## $a Mend it.\n504 ## $a Has an <index>.", `
			</originInfo><note type="bibliography">Has an &lt;index&gt;.</note><recordInfo>`},
	} {
		got := string(mods.Append(nil, record(c.fields)))
		if !strings.Contains(indentation.ReplaceAllString(got, ""), indentation.ReplaceAllString(c.want, "")) {
			t.Errorf("%s: got\n%s\nwant within it%s", c.name, got, c.want)
		}
	}
}

// The fields are written as the reader gives them, without punctuation between subfields.
func TestFieldsComeBack(t *testing.T) {
	for name, fields := range map[string]string{
		"description": `
			020 ## $a 9780306406157
			035 ## $a (XxU)b17
			041 ## $a eng $h lat
			100 1# $a Gibbon, E. $q (Edward) $d 1737-1794 $e author $0 http://example.org/n1 $1 http://example.org/who
			240 10 $a History
			245 14 $a The decline $b a history $n 1 $p Rome $n 2 $p Byzantium $c by E. Gibbon.
			246 31 $a Le déclin
			250 ## $a 2nd ed.
			264 #1 $a London $b Strahan $c 1776
			264 #4 $c ©1775
			300 ## $a 3 volumes
			336 ## $a text $2 rdacontent
			338 ## $a volume $2 rdacarrier
			520 ## $a How it fell.
			540 ## $a Free to use.`,
		"headings": `
			245 00 $a Essays
			490 0# $a Little books $v 4 $x 0378-5955
			600 10 $a Gibbon, Edward $t Memoirs $x Criticism
			650 #7 $a Emperors $z Rome $2 fast $0 http://example.org/s1
			653 ## $a empire $a ruin
			700 1# $a Bury, J. B. $e author
			710 2# $a Example Society $b Press
			730 0# $a Annals
			740 0# $a Last essays
			700 12 $a Gibbon, Edward $t Vindication
			730 02 $a Chronicle
			776 0# $t Essays online $g vol. 2 $w (OCoLC)112233
			800 1# $a Gibbon, Edward $t Works $v 3
			830 #4 $a The classics $v 9`,
		"copies": `
			245 00 $a Essays
			852 ## $3 v.1 $a XxU $b Annex $c Folios $h 937.09 G35 $p 3001 $t 1 $z Fragile
			852 ## $3 v.2 $a XxU $b Annex $h 937.09 G35 $p 3002 $t 1
			856 4# $3 Scan $u https://example.org/essays/
			856 ## $u ask at the desk`,
		"scripts": `
			100 0# $6 880-01 $a Libanios
			245 10 $6 880-02 $a Logoi $c Libaniou
			250 ## $6 880-03 $a Ekdosis 2
			260 ## $6 880-04 $a Athenai
			300 ## $6 880-05 $a 2 tomoi
			880 0# $6 100-01/(S $a Λιβάνιος
			880 10 $6 245-02/(S $a Λόγοι $c Λιβανίου
			880 ## $6 250-03/(S $a Έκδοσις 2
			880 ## $6 260-04/(S $a Αθήναι
			880 ## $6 300-05 $a 2 τόμοι
			880 ## $6 500-00/(3/r $a ملاحظة`,
	} {
		want := record(fields)
		item, err := format.One(mods.Append(nil, want), name)
		if err != nil {
			t.Fatal(err)
		}
		got := slices.DeleteFunc(item.Record.Fields, marc.Field.IsControl)
		if diff := cmp.Diff(want.String(), (&marc.Record{Leader: want.Leader, Fields: got}).String()); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}
