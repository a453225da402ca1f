package edition_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

var propose = edition.Op{Op: "propose"}

// alignedDesk has both sources as records of one edition.
func alignedDesk(t *testing.T) *desk {
	both := slices.Clone(sources)
	both[1].Verdict = match.Same
	return &desk{T: t, grid: edition.Grid(both, grid.Aligned, edition.Matching{})}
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

func TestReasonsStayAndAreRenewed(t *testing.T) {
	d := &desk{T: t, grid: edition.Grid(sources[:1], grid.Aligned, edition.Matching{})}
	d.do(propose)
	first := d.entry("245").Origin
	d.do(edition.Op{Op: "accept", ID: d.entry("245").ID})
	if o := d.entry("245").Origin; o.Reason != first.Reason || o.Change != merge.Kept || o.Certainty != merge.Sure || o.Confidence != 0 {
		t.Errorf("accepting made %+v of %+v", o, first)
	}
	base := d.draft.Version
	second := edition.SourceRecord{ID: 2, Label: "Second", Record: marc.MustParse("001 b2\n100 0# $a Libanius.\n245 10 $a Opera.")}
	second.Verdict = match.Same
	d.grid = edition.Grid([]edition.SourceRecord{sources[0], second}, grid.Aligned, edition.Matching{})
	if change := d.do(propose); !change.OnlyRenews() || !strings.HasPrefix(change.Summary, "Renewed") {
		t.Errorf("change = %+v", change)
	}
	for tag, kind := range map[string]edition.OriginKind{"245": edition.Picked, "100": edition.Proposed} {
		if o := d.entry(tag).Origin; o.Kind != kind || !strings.Contains(o.Reason, "both sources") {
			t.Errorf("%s has %+v", tag, o)
		}
	}
	if change := d.do(propose); len(change.Edits) > 0 {
		t.Errorf("a third proposal did %+v", change.Edits)
	}
	if _, err := d.try(base, "colleague", edit(d.entry("100").ID, "100 0# $a Libanios.")); err != nil {
		t.Errorf("a new reason conflicts with an edit: %v", err)
	}
}

func TestProvenanceTellsMachineFromPerson(t *testing.T) {
	record := marc.MustParse("245 00 $a Opera.\n440 #0 $a Greek texts\n500 ## $a A note.")
	d := &desk{T: t, grid: edition.Grid([]edition.SourceRecord{{ID: 1, Label: "First", Record: record}}, grid.Aligned, edition.Matching{})}
	d.do(propose)
	d.do(edition.Op{Op: "accept", ID: d.entry("245").ID}, edition.Op{Op: "accept", ID: d.entry("490").ID})
	r := d.draft.Finalized(finalize.Issue{Sources: d.grid.Columns, Provenance: true})
	methods := map[string]rune{}
	for f := range r.All("883") {
		methods[f.Get("8")] = f.Ind1
	}
	for tag, want := range map[string]rune{"500": '0', "490": '1', "245": '2'} {
		if got := methods[r.First(tag).Get("8")]; got != want {
			t.Errorf("the 883 of %s has the indicator %c, want %c", tag, got, want)
		}
	}
}

func TestPickOfAPart(t *testing.T) {
	d := alignedDesk(t)
	subfield, position := pick("2", 2), pick("2", 0)
	subfield.Part, position.Part = "c", "06"
	d.do(pick("1", 3), edit(edition.LeaderID, "LDR 00000ncs a2200000 i 4500"), subfield, position)
	d.want("245 10 $a Opera / $c Libanius.")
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
