package format_test

import (
	"bytes"
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestOtherSchemasBecomeMARC(t *testing.T) {
	for file, want := range map[string]string{
		"work-in-host-edition.mods.xml": `
			LDR 00000naa a2200000uu 4500
			008 000000s1903    gw |||||||||||||||||grc d
			024 7# $a urn:cts:greekLit:tlg2200.tlg00411 $2 ctsurn
			100 0# $a Libanius
			240 10 $a Antiochicus
			245 14 $a The oration in praise of Antioch
			260 ## $a Lipsiae $b Teubner $c 1903
			490 0# $a Bibliotheca Teubneriana
			651 #0 $a Antioch $x History
			700 1# $a Foerster, Richard $4 edt
			773 0# $a Foerster, Richard $t Libanii Opera. Vol. I $d Lipsiae : Teubner, 1903 $k Bibliotheca Teubneriana $g pages 437-535 $w (OCoLC)112233`,
		"oai.dc.xml": `
			LDR 00000nam a22000003u 4500
			008 000000s1868    xx |||||||||||||||||fre d
			024 8# $a 445566
			035 ## $a (OCoLC)112233
			042 ## $a dc
			100 1# $a Zola, Émile, $d 1840-1902
			245 10 $a Thérèse Raquin
			260 ## $b Lacroix $c 1868-04
			653 ## $a Guilt & remorse`,
		"item_meta.xml": `
			LDR 00000nam a22000003u 4500
			008 000000s1885    xx |||||||||||||||||und d
			035 ## $a (CaSfIA)germinal00zola
			035 ## $a (OCoLC)112233
			245 00 $a Germinal
			260 ## $c 1885
			856 41 $u https://archive.org/details/germinal00zola`,
	} {
		items := readAll(t, readFile(t, filepath.Join(samples, file)))
		if len(items) != 1 || items[0].Err != nil {
			t.Fatalf("%s: %+v", file, items)
		}
		if diff := cmp.Diff(marc.MustParse(want).String(), items[0].Record.String()); diff != "" {
			t.Errorf("%s: %s", file, diff)
		}
		checkOriginal(t, items[0])
	}
}

func TestUnclosedMODSRecordKeepsItsNeighbour(t *testing.T) {
	items := readAll(t, []byte("<modsCollection><mods><titleInfo><title>Na<mods><titleInfo><title>Germinal</title></titleInfo></mods></modsCollection>"))
	if len(items) != 2 || items[0].Err == nil || items[1].Record.Title() != "Germinal" {
		t.Errorf("items = %+v", items)
	}
}

func TestMODSNeitherNestsNorExpandsWithoutEnd(t *testing.T) {
	if _, err := format.One([]byte("<mods>"+strings.Repeat("<relatedItem>", 200)), "deep"); !errors.Is(err, format.ErrLimit) {
		t.Errorf("error = %v", err)
	}
	item, err := format.One([]byte(`<!DOCTYPE mods [<!ENTITY x SYSTEM "file:///etc/hostname">]><mods><abstract>&x;</abstract></mods>`), "entity")
	if err != nil || item.Record.First("520").Get("a") != "&x;" {
		t.Errorf("got %v, %v", item.Record, err)
	}
}

func TestNamedFormatTakesThePlaceOfDetection(t *testing.T) {
	file := readFile(t, filepath.Join(samples, "sound.mrk"))
	if err := drain(format.Split(bytes.NewReader(file), "file", format.MRK)); err != nil {
		t.Error(err)
	}
	if err := drain(format.Split(bytes.NewReader(file), "file", format.JSON)); !errors.Is(err, format.ErrNoRecords) {
		t.Errorf("as JSON: %v", err)
	}
}
