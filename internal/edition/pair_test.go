package edition_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/edition"
)

func TestATypedPairIsLinked(t *testing.T) {
	const name, script = "700 0# $6 880-07 $a Libanius.", "880 0# $6 700-07 $a Λιβάνιος."
	const other = "700 1# $a Foerster, Richard."
	for _, typed := range [][]string{{other, name, script}, {script, other, name}} {
		d := newDesk(t)
		for _, line := range typed {
			d.do(add(line))
		}
		d.want(other, "700 0# $a Libanius.")
		if got := d.draft.Record().String(); !strings.Contains(got, "$6 880-01 $a Libanius.") || !strings.Contains(got, "$6 700-01 $a Λιβάνιος.") {
			t.Errorf("record:\n%s", got)
		}
		d.do(edition.Op{Op: "undo"})
		if got := d.draft.Record(); len(got.Fields) != 2 {
			t.Errorf("after undo:\n%s", got)
		}
	}
}

func TestAn880WithoutItsPartnerIsWarnedOf(t *testing.T) {
	d := newDesk(t)
	d.do(add("245 00 $a Opera."), add("880 00 $6 245-01 $a Ἔργα."), add("500 ## $a Note."), add("880 ## $6 500-02 $a Σημείωση."))
	isWarned := func() bool {
		return slices.ContainsFunc(d.draft.Findings(), func(f edition.Finding) bool { return strings.Contains(f.Message, "exported unlinked") })
	}
	if len(d.entry("245").Scripts) != 1 || !isWarned() {
		t.Errorf("245 = %v, findings = %v", d.entry("245"), d.draft.Findings())
	}
	d.do(edit(d.entry("500").ID, "500 ## $6 880-02 $a Note."))
	if len(d.entry("500").Scripts) != 1 || isWarned() {
		t.Errorf("500 = %v, findings = %v", d.entry("500"), d.draft.Findings())
	}
}
