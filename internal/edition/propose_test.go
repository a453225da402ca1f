package edition_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
)

var propose = edition.Op{Op: "propose"}

// alignedDesk has both sources as records of one edition.
func alignedDesk(t *testing.T) *desk {
	both := slices.Clone(sources)
	both[1].Verdict = match.Same
	return &desk{T: t, grid: edition.Grid(both, grid.Aligned)}
}

func TestProposalLeavesDecisionsAlone(t *testing.T) {
	d := alignedDesk(t)
	d.do(add("245 10 $a My title."), propose)
	d.do(remove(d.entry("651").ID), edit(d.entry("500").ID, "500 ## $a My note."))
	if change := d.do(propose); len(change.Edits) > 0 {
		t.Errorf("a second proposal did %+v", change.Edits)
	}
	d.want("110 2# $a Teubner.", "245 10 $a My title.", "500 ## $a My note.", "650 #0 $a Oratory, Ancient.", "650 #0 $a Oratory.", "700 0# $a Libanius.")
}

func TestAcceptMakesADecision(t *testing.T) {
	d := alignedDesk(t)
	d.do(propose)
	d.do(edition.Op{Op: "accept", ID: d.entry("110").ID})
	if name, title := d.entry("110").Origin, d.entry("245").Origin; name.Kind != edition.Picked || title.Kind != edition.Proposed || title.Reason == "" {
		t.Errorf("origins = %+v, %+v", name, title)
	}
}

func TestPickOfAPart(t *testing.T) {
	d := alignedDesk(t)
	subfield, position := pick("2", 2), pick("2", 0)
	subfield.Part, position.Part = "c", "06"
	d.do(pick("1", 3), edit(edition.LeaderID, "LDR 00000ncs a2200000 i 4500"), subfield, position)
	d.want("245 10 $a Opera. $c Libanius.")
	if got := d.draft.Leader().Field.Value; got != "00000nas a2200000 i 4500" {
		t.Errorf("leader = %q", got)
	}
}

func TestFindingIsMendedByItsFix(t *testing.T) {
	d := alignedDesk(t)
	d.do(pick("1", 3), add("008 750101s1903    gw            000 0 grc d"))
	findings := d.draft.Findings()
	at := slices.IndexFunc(findings, func(f edition.Finding) bool { return f.Tag == "245" && f.Fix != nil })
	if at < 0 || findings[at].ID != d.entry("245").ID {
		t.Fatalf("findings = %+v", findings)
	}
	d.do(findings[at].Fix.Op)
	if title := d.entry("245"); !strings.HasPrefix(title.Field.String(), "245 00") || len(title.Scripts) != 1 {
		t.Errorf("245 = %+v", title)
	}
}
