package edition_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestAPickedSubfieldIsPunctuated(t *testing.T) {
	for _, c := range []struct{ ours, theirs, code, want string }{
		{"300 ## $a 476 p. ; $c 24 cm.", "300 ## $a 470 p. : $b ill.", "b", "300 ## $a 476 p. : $b ill. ; $c 24 cm."},
		{"300 ## $a 476 p. ; $c 24 cm.", "300 ## $a 470 p. : $b ill.", "a", "300 ## $a 470 p. ; $c 24 cm."},
		{"300 ## $a 476 p.", "300 ## $a 470 p. : $b ill. ; $c 22 cm", "b", "300 ## $a 476 p. : $b ill."},
		{"300 ## $a 476 p. $c 24 cm.", "300 ## $a 470 p. : $b ill. ; $c 22 cm", "b", "300 ## $a 476 p. $b ill. $c 24 cm."},
		{"245 10 $a Opera.", "245 10 $a Works = $b Erga / $c Libanius.", "b", "245 10 $a Opera = $b Erga."},
		{"245 10 $a Opera / $c Libanius.", "245 10 $a Opera $h [microform] : $b omnia.", "h", "245 10 $a Opera $h [microform] / $c Libanius."},
		{"260 ## $a London, $b Dent, $c 1950.", "260 ## $a Oxford : $b Univ. Pr., $c 1990.", "a", "260 ## $a Oxford, $b Dent, $c 1950."},
		{"260 ## $a London : $b Dent, $c 1950.", "260 ## $a Oxford, $b Univ. Pr., $c 1990.", "b", "260 ## $a London : $b Univ. Pr., $c 1950."},
		{"100 1# $a Marsh, Ada.", "100 1# $a Marsh, A., $d 1880-1950, $e author.", "d", "100 1# $a Marsh, Ada, $d 1880-1950."},
		{"650 #0 $a Mills.", "650 #0 $a Mills $z England $v Maps.", "z", "650 #0 $a Mills $z England."},
		{"650 #7 $a Mills.", "650 #7 $a Mills. $2 fast", "2", "650 #7 $a Mills. $2 fast"},
	} {
		source := edition.SourceRecord{ID: 1, Label: "Theirs", Record: marc.MustParse(c.theirs)}
		d := &desk{T: t, grid: edition.Grid([]edition.SourceRecord{source}, grid.Aligned, edition.Matching{})}
		d.do(add(c.ours))
		op := pick("1", 1)
		op.ID, op.Part = d.entry(c.ours[:3]).ID, c.code
		d.do(op)
		d.want(c.want)
	}
}
