package dump_test

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority/dump"
)

// samples has the headings of each file in testdata/authorities, as show writes them.
var samples = map[string][]string{
	"lc-names.madsrdf.jsonld": {
		"lcnaf n79021164 person: Twain, Mark, 1835-1910 | 100 1# $a Twain, Mark, $d 1835-1910" +
			" | for Твен, Марк, 1835-1910; Tven, Mark, 1835-1910; Tuwayn, Mārk, 1835-1910",
		"lcnaf n79021621 body: Cornell University | 110 2# $a Cornell University | for Ithaca (N.Y.). Cornell University",
		"lcnaf n79060233 place: Liberia | 151 ## $a Liberia",
	},
	"lc-subjects.madsrdf.jsonld": {
		"lcsh sh85084334 topic: Meteorology | 150 ## $a Meteorology | for Aerology",
		"lcsh sh87003768 : Gaṇeśa (Hindu deity) | replaced by n2017065815",
		"lcsh sh99005024 topic: History | 180 ## $x History | subdivision",
		"lcsh sh85140205 place: United States--History--Civil War, 1861-1865" +
			" | 151 ## $a United States $x History $y Civil War, 1861-1865 | for American Civil War, 1861-1865",
	},
	"lc-subjects.skosrdf.nt": {"lcsh sh85084334 : Meteorology | for Aerology"},
	"lc.mrk": {
		"lcnaf n79021164 person: Twain, Mark, 1835-1910 | 100 1# $a Twain, Mark, $d 1835-1910 | for Tven, Mark, 1835-1910",
		"lcsh sh99005024 topic: History | 180 ## $x History | subdivision",
	},
	"fast.nt": {
		"fast 1018441 topic: Meteorology | for Aerology",
		"fast 1205331 place: Liberia | for Libéria",
		"fast 530369 body: Cornell University | for Ithaca (N.Y.). Cornell University",
	},
	"fast.marcxml": {
		"fast 1018441 topic: Meteorology | 150 ## $a Meteorology | for Aerology",
		"fast 1318589 place: Florida--Fort Lauderdale--Fort Lauderdale Beach | 151 ## $a Florida $z Fort Lauderdale $z Fort Lauderdale Beach",
	},
	"viaf-clusters-marc21.txt": {
		"viaf 50566653 person: Twain, Mark, 1835-1910 | 100 1# $a Twain, Mark, $d 1835-1910" +
			" | also Twain, Mark 1835-1910 | for Clemens, Samuel Langhorne, 1835-1910",
		"viaf 126293486 body: Cornell University | 110 2# $a Cornell University",
	},
}

func sample(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("../../../../testdata/authorities", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func show(h authority.Heading) string {
	text := fmt.Sprintf("%s %s %s: %s", h.Scheme, filepath.Base(h.URI), h.Kind, h.Label)
	if h.Field != nil {
		text += " | " + h.Field.String()
	}
	if h.Subdivision {
		text += " | subdivision"
	}
	if h.ReplacedBy != "" {
		text += " | replaced by " + filepath.Base(h.ReplacedBy)
	}
	if h.Equals != nil {
		text += " | also " + strings.Join(h.Equals, "; ")
	}
	if h.Variants != nil {
		text += " | for " + strings.Join(h.Variants, "; ")
	}
	return text
}

// read shows the headings only at the end, when a reader that reused their memory has spoilt them.
func read(r io.Reader) (shown []string, errs []error) {
	var headings []authority.Heading
	for h, err := range dump.Read(r, "file") {
		if err != nil {
			errs = append(errs, err)
		} else {
			headings = append(headings, h)
		}
	}
	for _, h := range headings {
		shown = append(shown, show(h))
	}
	return shown, errs
}

func wantHeadings(t *testing.T, file string, want ...string) {
	t.Helper()
	got, errs := read(strings.NewReader(file))
	if diff := cmp.Diff(want, got); diff != "" || errs != nil {
		t.Errorf("errors %v; headings (-want +got):\n%s", errs, diff)
	}
}

func TestSamples(t *testing.T) {
	for name, want := range samples {
		t.Run(name, func(t *testing.T) { wantHeadings(t, sample(t, name), want...) })
	}
}

func TestObsoleteFASTRecordNeedsOneSuccessor(t *testing.T) {
	const obsolete = "=LDR  00000oz  a2200000n  4500\n=001  fst0%d\n=150  \\\\$aMills\n=750  \\0$aMills$0(DLC)sh 1\n=750  \\7$aFactories$0(OCoLC)fst07\n"
	shown, errs := read(strings.NewReader(fmt.Sprintf(obsolete+"\n"+obsolete, 1, 2) + "=750  \\7$aWater mills$0(OCoLC)fst08\n"))
	if got := strings.Join(shown, "\n"); got != "fast 1 : Mills | replaced by 7" || errs != nil {
		t.Errorf("got %q, %v", got, errs)
	}
}

func TestDeprecatedHeadingNamesItsSuccessor(t *testing.T) {
	shown, errs := read(strings.NewReader(sample(t, "replaced.nt")))
	if got := strings.Join(shown, "\n"); got != "fast 9999001 topic: Tide mills\nfast 9999002 : Tidal mill engines | replaced by 9999001" || errs != nil {
		t.Errorf("got %q, %v", got, errs)
	}
}
