package match_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/match"
)

const (
	novel = `008 750101s1990    enk           000 1 eng d
		020 ## $a 0123400058
		100 1# $a Hardy, Thomas.
		245 10 $a Poems / $c Hardy.
		250 ## $a Second edition.
		260 ## $a London : $b Macmillan, $c 1990.
		300 ## $a 212 p. ; $c 20 cm.`
	serial = `LDR 00000nas a2200000 i 4500
		008 750101c19709999enk           000 0 eng d
		022 ## $a 1234-5679
		035 ## $a (OCoLC)1001
		222 #0 $a Tide mill news $b (Ipswich)
		245 00 $a Tide mill news.
		260 ## $a Ipswich : $b Mills Trust`
	score = `LDR 00000ncm a2200000 i 4500
		028 22 $a 6161 $b Zanibon
		100 1# $a Boccherini, Luigi.
		240 10 $a Sextets, $n op. 23
		245 10 $a Sestetto in D major.
		260 ## $a Padova : $b Zanibon, $c 1988.
		300 ## $a 1 score (80 p.)`
	sheet = `LDR 00000nem a2200000 i 4500
		034 1# $a a $b 25000 $d E0010000 $e E0011000 $f N0521000 $g N0520000
		110 2# $a Example Survey.
		245 10 $a Topographic map of the Deben estuary (southwest).
		260 ## $a Ipswich : $b The Survey, $c 2002.
		300 ## $a 1 map`
	film = `LDR 00000ngm a2200000 i 4500
		245 00 $a The miller of Woodbridge.
		260 ## $a London : $b Estuary Films, $c 2010.
		300 ## $a 1 videodisc (90 min.)
		538 ## $a DVD.`
	recording = `LDR 00000njm a2200000 i 4500
		100 1# $a Britten, Benjamin.
		245 10 $a Sea interludes.
		260 ## $a London : $b Decca, $c 1985.
		300 ## $a 1 compact disc`
	game = `LDR 00000nmm a2200000 i 4500
		245 00 $a Windmill tycoon.
		250 ## $a PlayStation 4.
		260 ## $a Leeds : $b Sail Games, $c 2018.`
	chapter = `LDR 00000naa a2200000 i 4500
		100 1# $a Kingsley, Charles.
		245 10 $a Hypatia.
		260 ## $a London : $b Macmillan, $c 1890.
		773 0# $t Victorian fiction, reel 12 $w (OCoLC)2002`
)

// Each case is a record and a change to it. The record must match itself, so that the change is what keeps them apart.
func TestWhatIsNeverTheSame(t *testing.T) {
	for name, c := range map[string]struct {
		record  string
		changes []string
	}{
		"another author":       {novel, []string{"Hardy, Thomas", "Yeats, W. B", "Hardy", "Yeats", "020 ##", "500 ##"}},
		"another body":         {sheet, []string{"Example Survey", "Harbour Board"}},
		"another language":     {novel, []string{"eng d", "fre d", "020 ##", "500 ##"}},
		"a translation":        {novel, []string{"eng d", "fre d\n041 1# $a fre $h eng"}},
		"a set under one ISBN": {novel, []string{"212 p.", "3 v."}},
		"a volume, one ISBN":   {novel, []string{"Poems /", "Poems. $n Volume 2 /", "212 p.", "260 p."}},
		"another ordinal":      {novel, []string{"Second edition", "Dritte Auflage"}},
		"abridged":             {novel, []string{"Second edition", "Second edition, abridged"}},
		"another publisher":    {novel, []string{"Macmillan", "Heinemann", "020 ##", "500 ##"}},
		"large print":          {novel, []string{"212 p.", "212 p. (large print)"}},
		"braille":              {novel, []string{"enk           000", "enk     f     000"}},
		"microform":            {novel, []string{"212 p.", "3 microfiches (212 p.)"}},
		"a sign":               {"245 10 $a Learning C\n260 ## $a Leeds : $b Sail, $c 2018.\n300 ## $a 300 p.", []string{"Learning C", "Learning C++"}},
		"two parts of a host":  {chapter, []string{"Hypatia", "Westward ho!"}},
		"a change of title":    {serial, []string{"news.", "newsletter and review.", "022 ##", "500 ##", "222 #0", "500 ##", "1001", "1002"}},
		"another ISSN":         {serial, []string{"1234-5679", "2049-3630", "1001", "1002"}},
		"a regional edition":   {serial, []string{"(Ipswich)", "(Scottish ed.)", "022 ##", "500 ##", "1001", "1002"}},
		"linked as two things": {serial, []string{"(OCoLC)1001", "(OCoLC)1002\n775 0# $w (OCoLC)1001"}},
		"parts":                {score, []string{"1 score (80 p.)", "6 parts"}},
		"a vocal score":        {score, []string{"1 score", "1 vocal score"}},
		"another plate number": {score, []string{"6161", "7272"}},
		"another opus":         {score, []string{"op. 23", "op. 24"}},
		"another key":          {score, []string{"D major", "D minor"}},
		"a recording":          {score, []string{"1 score (80 p.)", "1 sound disc"}},
		"another scale":        {sheet, []string{"25000", "50000"}},
		"the next sheet":       {sheet, []string{"$d E0010000 $e E0011000", "$d E0011000 $e E0012000"}},
		"another quarter":      {sheet, []string{"southwest", "southeast"}},
		"Blu-ray":              {film, []string{"DVD", "Blu-ray"}},
		"VHS":                  {film, []string{"videodisc", "videocassette", "DVD", "VHS"}},
		"an LP":                {recording, []string{"compact disc", "LP"}},
		"another console":      {game, []string{"PlayStation 4", "Xbox One"}},
	} {
		a, b := traits(c.record), traits(c.record, c.changes...)
		if got := match.Compare(a, traits(c.record)); got.Verdict != match.Same {
			t.Errorf("%s: the record against itself is %+v", name, got)
		}
		if got, back := match.Compare(a, b), match.Compare(b, a); got.Verdict == match.Same || back.Verdict != got.Verdict {
			t.Errorf("%s: %+v, and %s the other way", name, got, back.Verdict)
		}
	}
}

func TestWhatIsNoDifference(t *testing.T) {
	for name, c := range map[string]struct {
		record  string
		changes []string
	}{
		"another form of the name": {novel, []string{"Hardy, Thomas.", "Hardy, T. $d 1840-1928"}},
		"the printer":              {novel, []string{"Macmillan", "Printed by Clowes"}},
		"no date":                  {novel, []string{"s1990", "nuuuu", "$c 1990.", ""}},
		"the ISBN as cancelled":    {novel, []string{"020 ## $a", "020 ## $z"}},
		"a margin read otherwise":  {sheet, []string{"E0011000", "E0011012"}},
		"a new subtitle":           {serial, []string{"news.", "news : $b a quarterly."}},
	} {
		if got := match.Compare(traits(c.record), traits(c.record, c.changes...)); got.Verdict != match.Same {
			t.Errorf("%s: %+v", name, got)
		}
	}
}
