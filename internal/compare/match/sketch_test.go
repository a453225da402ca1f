package match_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func sketches(texts ...string) (all []match.Sketch) {
	for _, text := range texts {
		all = append(all, match.SketchOf(marc.MustParse(text)))
	}
	return all
}

func TestCandidatePairs(t *testing.T) {
	changed := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(novel) }
	const report = "086 0# $a A 1.2:%s\n245 00 $a Flood study of the town of %s.\n260 ## $c 1980."
	for name, c := range map[string]struct {
		a, b string
		want bool
	}{
		"a copy":                  {novel, novel, true},
		"no date":                 {novel, changed("1990", "    "), true},
		"another title, one ISBN": {novel, changed("Poems", "Verses"), true},
		"another year":            {novel, changed("1990", "1975"), false},
		"but one OCLC number":     {novel + "\n035 ## $a (OCoLC)7", changed("1990", "1975") + "\n035 ## $a (OCoLC)7", true},
		"another carrier":         {novel, changed("212 p.", "1 online resource"), false},
		"a sister report":         {fmt.Sprintf(report, "D 1", "Deben"), fmt.Sprintf(report, "O 7", "Orford"), false},
		"a renumbered report":     {fmt.Sprintf(report, "D 1", "Deben"), fmt.Sprintf(report, "D 7", "Deben"), true},
		"nothing alike":           {novel, serial, false},
	} {
		if got := len(match.CandidatePairs(sketches(c.a, c.b))) == 1; got != c.want {
			t.Errorf("%s: a candidate is %v", name, got)
		}
	}
}

func TestACrowdedKeyIsRefinedInAnyOrder(t *testing.T) {
	var texts []string
	for i := range 2000 {
		// Each body's report stands twice, and a fifth of the records name no body.
		body := fmt.Sprintf("110 2# $a Trust %c%c%c.\n", 'a'+i/2%26, 'a'+i/52%26, 'a'+i/1352)
		if i%10 < 2 {
			body = ""
		}
		texts = append(texts, fmt.Sprintf("001 %d\n%s245 10 $a Annual report.", i, body))
	}
	named := func() (pairs []string) {
		for _, p := range match.CandidatePairs(sketches(texts...)) {
			pairs = append(pairs, min(texts[p[0]], texts[p[1]])+max(texts[p[0]], texts[p[1]]))
		}
		slices.Sort(pairs)
		return pairs
	}
	twins, want := texts[2]+texts[3], named()
	if !slices.Contains(want, twins) || len(want) > 10*len(texts) {
		t.Errorf("%d pairs; the twins are among them: %v", len(want), slices.Contains(want, twins))
	}
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(texts), func(a, b int) { texts[a], texts[b] = texts[b], texts[a] })
	if !slices.Equal(named(), want) {
		t.Error("the order of the records changes the pairs")
	}
}

func TestASketchCanBeStored(t *testing.T) {
	want := sketches(novel)[0]
	data, err := want.AppendBinary(nil)
	var got match.Sketch
	if err != nil || got.UnmarshalBinary(data) != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
	if got.UnmarshalBinary(data[:9]) == nil || got.UnmarshalBinary(data[:len(data)-1]) == nil {
		t.Error("a part of a sketch was accepted")
	}
}

func TestSistersAreNoDoubt(t *testing.T) {
	const study = "LDR 00000nas a2200000 i 4500\n110 1# $a Example Survey.\n245 10 $a Foreign trade regulations of %s.\n086 0# $a C 57.11:\n260 ## $a Ipswich : $b The Survey, $c 1970-\n300 ## $a v. ; $c 26 cm."
	evidence := match.Examine(match.TraitsOf(marc.MustParse(fmt.Sprintf(study, "Togo"))), match.TraitsOf(marc.MustParse(fmt.Sprintf(study, "Egypt"))))
	alone, _ := match.Shipped().Verdict(evidence)
	if unattended, _, _ := match.Shipped().Unattended(evidence); alone != match.Possible || unattended != match.Related {
		t.Errorf("the pair is %s, and in a whole catalogue %s", alone, unattended)
	}
}
