package mrk_test

import (
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/mrk"
)

func TestDecodeField(t *testing.T) {
	for line, want := range map[string]string{
		`=500  \\$a{dollar}5 {lcub}acute{rcub} C:\dos`: `500 ## $a {dollar}5 {acute} C:\dos`,
		`=500  \\$a{Lstrok}{acute}od{E2}z, 東京`:         "500 ## $a Łódź, 東京",
		`=500  \\$a{esc}(NMIR{esc}(B {U+20AC}`:         "500 ## $a мир €",
		`=500  \\$a{not one} {unknown}`:                "500 ## $a {not one} {unknown}",
		"=500  \\\\$aM\xe8unchen, K\xe8oln":            "500 ## $a München, Köln",
		"=500\t1$aTab":                                 "500 1# $a Tab",
		`=007  cr\bn`:                                  "007 cr bn",
		"=008  " + strings.Repeat("|", 40) + " \t":     "008 " + strings.Repeat("|", 40),
		`=FMT  BK`: "FMT BK",
	} {
		r, err := mrk.Decode(line, new(codec.Faults))
		if err != nil || len(r.Fields) != 1 || norm.NFC.String(r.Fields[0].String()) != want {
			t.Errorf("%q: got %v, %v; want %q", line, r, err, want)
		}
	}
}
