package authority_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const (
	names    = "http://id.loc.gov/authorities/names/"
	subjects = "http://id.loc.gov/authorities/subjects/"
	clusters = "http://viaf.org/viaf/"
	facets   = "http://id.worldcat.org/fast/"
)

func lcName(id string, kind authority.Kind, label string, variants ...string) authority.Heading {
	return authority.Heading{URI: names + id, Scheme: authority.LCNames, Kind: kind, Label: label, Variants: variants}
}

func lcSubject(id string, kind authority.Kind, label string) authority.Heading {
	label, subdivision := strings.CutPrefix(label, "--")
	return authority.Heading{URI: subjects + id, Scheme: authority.LCSubjects, Kind: kind, Label: label, Subdivision: subdivision}
}

var file = []authority.Heading{
	lcName("n1", authority.Person, "Marsh, Ada, 1850-1921", "Reed, Ada, 1850-1921"),
	lcName("n2", authority.Person, "Smith, John"),
	lcName("n3", authority.Person, "Smith, John, 1790-"),
	lcName("n4", authority.Person, "Smith, John D., 1850-"),
	lcName("n5", authority.Person, "Wray, Hugh, -1702"),
	lcName("n6", authority.Person, "Homer"),
	lcName("n7", authority.Person, "Homer, 1960-"),
	lcName("n8", authority.Place, "Wessex"),
	lcName("n9", authority.Body, "Mill Society. Press"),
	lcName("n10", authority.Title, "Tide tracts"),
	lcName("n11", authority.Meeting, "Mill Congress. Committee"),
	lcName("n12", authority.Title, "Marsh, Ada, 1850-1921. Poems"),
	lcName("n13", authority.Person, "Lane, Tom, 1800-1850"),
	lcName("n14", authority.Person, "Lane, Tom, 1800-1871"),
	{URI: clusters + "1", Scheme: authority.VIAF, Kind: authority.Person, Label: "Orsini, Livia", Equals: []string{"Ursina, Livia"}},
	lcSubject("s1", authority.Topic, "History"),
	lcSubject("s2", authority.Topic, "--History"),
	lcSubject("s3", authority.Form, "--Maps"),
	lcSubject("s4", authority.Topic, "Maps"),
	lcSubject("s5", authority.Place, "Tide Flats"),
	lcSubject("s6", authority.Place, "--Tide flats"),
	lcSubject("s7", authority.Form, "--Tables"),
	lcSubject("s8", authority.Topic, "Art--History"),
	lcSubject("s9", authority.Topic, "C (Language)"),
	lcSubject("s10", authority.Topic, "Weirs"),
	lcSubject("s11", authority.Topic, "Weirs"),
	{URI: facets + "1", Scheme: authority.FAST, Kind: authority.Topic, Label: "History"},
}

func resolve(f marc.Field, headings []authority.Heading) (authority.Outcome, bool) {
	return authority.Resolve(f, search(authority.Searches(f), headings))
}

func search(searches []authority.Search, headings []authority.Heading) map[authority.Search][]authority.Hit {
	found := map[authority.Search][]authority.Hit{}
	for _, s := range searches {
		var hits []authority.Hit
		for _, h := range headings {
			for _, name := range h.Names() {
				if h.Scheme == s.Scheme && name.Key >= s.From && name.Key < s.To {
					hits = append(hits, authority.Hit{Name: name, Heading: h})
				}
			}
		}
		found[s] = hits[:min(len(hits), authority.MaxHits)]
	}
	return found
}

// brief gives an outcome's state, and the ids of its matches and candidates.
func brief(o authority.Outcome) string {
	text := string(o.State)
	for _, h := range slices.Concat(o.Matches, o.Candidates) {
		text += " " + h.URI[strings.LastIndexByte(h.URI, '/')+1:]
	}
	return text
}

func TestSteps(t *testing.T) {
	for _, c := range []struct{ why, field, want string }{
		{"punctuation and relators", "700 1# $a Marsh, Ada, $d 1850-1921, $e editor. $4 edt", "matched n1"},
		{"a date that was since closed", "100 1# $a Marsh, Ada, $d b. 1850.", "matched n1"},
		{"closed in two ways", "100 1# $a Lane, Tom, $d 1800-", "ambiguous n13 n14"},
		{"d. before a year", "100 1# $a Wray, Hugh, $d d. 1702.", "matched n5"},
		{"a birth is no death", "100 1# $a Wray, Hugh, $d b. 1702.", "ambiguous n5"},
		{"a death begins no life", "100 1# $a Marsh, Ada, $d d. 1850.", "ambiguous n1"},
		{"an initial is no d.", "100 1# $a Smith, John, $d 1850-", "unmatched"},
		{"undated, with one dated", "100 1# $a Marsh, Ada.", "ambiguous n1"},
		{"undated, with namesakes", "100 1# $a Smith, John.", "ambiguous n2 n3"},
		{"a single name", "600 00 $a Homer.", "matched n6"},
		{"whole words only", "100 1# $a Marsh, Ad", "unmatched"},
		{"a variant", "100 1# $a Reed, Ada, $d 1850-1921", "ambiguous n1"},
		{"another nation's form", "100 1# $a Ursina, Livia", "matched 1"},
		{"a body is not its unit", "710 2# $a Mill Society.", "unmatched"},
		{"a body is no person", "710 2# $a Homer.", "unmatched"},
		{"a government is a place", "110 1# $a Wessex.", "matched n8"},
		{"a meeting's $e is a unit", "711 2# $a Mill Congress. $e Committee, $j author.", "matched n11"},
		{"a work", "700 12 $i Contains: $a Marsh, Ada, $d 1850-1921. $t Poems.", "matched n12"},
		{"a series", "830 #4 $a The tide tracts ; $v 3. $x 0000-0019", "matched n10"},
		{"step 1: kind and main heading", "650 #0 $a History.", "matched s1"},
		{"step 2: kind", "655 #0 $a Maps.", "matched s3"},
		{"step 3: main heading", "650 #0 $a Tide flats.", "matched s5"},
		{"step 4: the words", "650 #0 $a Tables.", "matched s7"},
		{"two at one step", "650 #0 $a Weirs.", "ambiguous s10 s11"},
		{"subdivided", "650 #0 $a Art $x History.", "matched s8"},
		{"not subdivided", "650 #0 $a Art history.", "unmatched"},
		{"only the whole string", "650 #0 $a History $v Maps.", "unmatched"},
		{"symbols count", "650 #0 $a C++ (Language)", "unmatched"},
		{"FAST", "650 #7 $a History. $2 fast", "matched 1"},
		{"an old control number", "650 #7 $a History. $2 fast $0 (OCoLC)fst00000009", "linked"},
		{"a permalink", "650 #0 $a History. $0 https://lccn.loc.gov/sh1", "linked"},
		{"a link to another file", "650 #0 $a History. $0 (DE-588)1", "matched s1"},
	} {
		f := marc.MustParseField(c.field)
		o, _ := resolve(f, file)
		if got := brief(o); got != c.want {
			t.Errorf("%s: %s is %s, want %s", c.why, f, got, c.want)
		}
		once := o.Apply(f)
		if again, _ := resolve(once, file); !again.Apply(once).Equal(once) {
			t.Errorf("%s: linked twice, it is %s", c.why, again.Apply(once))
		}
	}
}

func TestOtherScriptsHelpToLink(t *testing.T) {
	file := []authority.Heading{
		lcName("n1", authority.Person, "Li, Mo, 1901-1970", "李墨, 1901-1970"),
		lcName("n2", authority.Person, "Li, Mo, 1901-1988", "黎默, 1901-1988"),
		lcName("n3", authority.Body, "Obshchestvo melnikov", "Общество мельников", "Obscestvo melnikov"),
		lcSubject("s1", authority.Topic, "Mills"),
		{URI: clusters + "1", Scheme: authority.VIAF, Kind: authority.Person, Label: "Plotin, Ivan", Equals: []string{"Плотин, Иван"}},
		{URI: clusters + "2", Scheme: authority.VIAF, Kind: authority.Person, Label: "王磨"},
		{URI: clusters + "3", Scheme: authority.VIAF, Kind: authority.Person, Label: "王磨, 1950-"},
	}
	for _, c := range []struct{ why, field, script, want string }{
		{"the characters tell namesakes apart", "100 1# $6 880-01 $a Li, Mo.", "880 1# $6 100-01 $a 黎默, $d 1901-1988.", "matched n2"},
		{"but not by their beginning", "100 1# $6 880-01 $a Li, Mo.", "880 1# $6 100-01 $a 黎默.", "ambiguous n1 n2"},
		{"two variants of one heading", "710 2# $6 880-01 $a Obscestvo melnikov.", "880 2# $6 710-01 $a Общество мельников.", "matched n3"},
		{"a variant alone", "710 2# $6 880-01 $a Obtchestvo.", "880 2# $6 710-01 $a Общество мельников.", "ambiguous n3"},
		{"an authorised form alone", "600 10 $6 880-01 $a Plotine, Iwan.", "880 14 $6 600-01 $a Плотин, Иван.", "matched 1"},
		{"the scripts disagree", "100 1# $6 880-01 $a Li, Mo.", "880 1# $6 100-01 $a Общество мельников.", "ambiguous n1 n2"},
		{"a sure field needs no help", "650 #0 $6 880-01 $a Mills.", "880 #4 $6 650-01 $a Мельницы.", "matched s1"},
		{"no partner", "245 00 $a Mills.", "880 1# $6 700-00 $a Плотин, Иван.", "matched 1"},
		{"no partner, and namesakes", "245 00 $a Mills.", "880 1# $6 700-00 $a 王磨.", "ambiguous 2 3"},
	} {
		r := marc.MustParse(c.field + "\n" + c.script)
		var searches []authority.Search
		for _, l := range r.Linked() {
			searches = append(searches, authority.Searches(l.Field, l.Scripts...)...)
		}
		outcomes := authority.LinkRecord(r, search(searches, file))
		if len(outcomes) != 1 || brief(outcomes[0]) != c.want {
			t.Errorf("%s: got %+v, want %s", c.why, outcomes, c.want)
		} else if links := authority.LinksOf(r.First(outcomes[0].Tag)); len(links) != len(outcomes[0].Matches) {
			t.Errorf("%s: the record is now\n%s", c.why, r)
		}
	}
}

func TestOtherVocabulariesAreLeftAlone(t *testing.T) {
	for _, line := range []string{
		"650 #2 $a History.", "650 #4 $a History.", "650 ## $a History.", "650 #7 $a History. $2 gnd", "650 #7 $a History.",
		"690 #0 $a History.", "600 14 $a Homer.", "700 0# $a Homer. $2 gnd", "720 ## $a Homer.", "100 1# $e author.",
	} {
		if o, ok := resolve(marc.MustParseField(line), file); ok {
			t.Errorf("%s is %s", line, o.State)
		}
	}
}

func TestASearchThatWasCutShortIsNotSure(t *testing.T) {
	crowd := []authority.Heading{lcName("n1", authority.Person, "Lane, Tom, 1800-1850")}
	for i := range authority.MaxHits {
		crowd = append(crowd, lcName(fmt.Sprint("w", i), "", fmt.Sprint("Lane, Tom, 1800-1850. Ode ", i)))
	}
	crowd = append(crowd, lcName("n2", authority.Person, "Lane, Tom, 1800-1871"))
	if o, _ := resolve(marc.MustParseField("100 1# $a Lane, Tom, $d 1800-"), crowd); o.State != authority.Ambiguous {
		t.Errorf("%+v", o)
	}
}

func TestChoose(t *testing.T) {
	const name = "100 1# $a Smith, John. $0 (DE-588)1"
	for _, c := range []struct{ field, uri, want string }{
		{name + " $0 (DLC)n2", names + "n3", name + " $0 " + names + "n3"},
		{name + " $0 " + names + "n3", clusters + "7", name + " $0 " + names + "n3 $1 " + clusters + "7"},
		{name + " $1 " + clusters + "7", clusters + "7", name + " $1 " + clusters + "7"},
		{name, facets + "1", "Field 100 is not a heading that FAST controls."},
		{name, "javascript:alert(1)", "Give the address"},
		{"650 #2 $a History.", subjects + "s1", "Field 650 is not a heading from"},
	} {
		f, err := authority.Choose(marc.MustParseField(c.field), c.uri)
		if err != nil && !strings.HasPrefix(err.Error(), c.want) || err == nil && f.String() != c.want {
			t.Errorf("%s with %s: %s, %v", c.field, c.uri, f, err)
		}
	}
}
