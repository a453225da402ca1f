package edition_test

import (
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/internal/edition"
)

func TestAnAdoptedDraftIsWhatTakingTheRecordGives(t *testing.T) {
	d := newDesk(t)
	d.do(take("1"))
	adopted := edition.Adopted(sources[0])
	alike := func(a, b edition.Entry) bool { return a.Equal(b.Linked) && *a.Origin.Index == *b.Origin.Index }
	if !slices.EqualFunc(adopted.Entries, d.draft.Entries, alike) {
		t.Errorf("adopted:\n%v\ntaken:\n%v", adopted.Record(), d.draft.Record())
	}
	if got := edition.AdoptedFields(sources[0].Record); got != d.draft.FieldCount() {
		t.Errorf("%d fields are counted, of %d", got, d.draft.FieldCount())
	}
}

func TestADraftIsDerivedFromTheAdoptedRecordUntilOneIsStored(t *testing.T) {
	for name, c := range map[string]struct {
		saved   edition.SavedDraft
		version int64
		unsaved bool
	}{
		"new":               {},
		"loaded":            {edition.SavedDraft{Adopted: &sources[0]}, 1, true},
		"loaded and edited": {edition.SavedDraft{Stored: edition.Draft{Version: 2}, Adopted: &sources[0]}, 2, false},
	} {
		t.Run(name, func(t *testing.T) {
			draft := c.saved.Current()
			change, unsaved := c.saved.UnsavedChange()
			if draft.Version != c.version || unsaved != c.unsaved {
				t.Errorf("version %d, unsaved %t", draft.Version, unsaved)
			}
			if replayed := edition.Replay([]edition.Change{change}); unsaved && !replayed.Record().Equal(draft.Record()) {
				t.Errorf("the change makes\n%v\nwant\n%v", replayed.Record(), draft.Record())
			}
		})
	}
}

func TestWhatWasTypedStaysTypedWhenAllIsAccepted(t *testing.T) {
	d := newDesk(t)
	over := add("500 ## $a Greek and Latin text.")
	over.Record, over.Index = "2", new(3)
	d.do(over, add("590 ## $a A gift."), edition.Op{Op: "propose"})
	change := d.do(edition.Op{Op: "accept"})
	if note := d.entry("500").Origin; note.Kind != edition.Edited || note.Source != "Second" || d.entry("590").Origin.Kind != edition.Typed {
		t.Errorf("500 from %+v, 590 from %+v", note, d.entry("590").Origin)
	}
	if d.entry("245").Origin.Kind != edition.Picked || change.Summary != "Accepted every proposal" {
		t.Errorf("245 from %+v after %q", d.entry("245").Origin, change.Summary)
	}
}

func TestAFindingsFixIsAnOperation(t *testing.T) {
	d := newDesk(t)
	if findings := d.draft.Findings(); len(findings) > 0 {
		t.Errorf("an empty draft has %+v", findings)
	}
	d.do(add("245 00 $a Opera"), add("245 00 $a Opera"))
	for _, f := range d.draft.Findings() {
		if f.Fix != nil {
			d.do(f.Fix.Op)
		}
	}
	d.want("245 00 $a Opera")
}

func TestOnlyWhatAnExportKeepsOfTheLeaderIsFaulted(t *testing.T) {
	for leader, want := range map[string]bool{"01234Qam  2200000 a 4504": false, "00000nam a22000009a 4500": true} {
		d := newDesk(t)
		d.do(add("245 00 $a Opera"), add("LDR "+leader))
		if got := slices.ContainsFunc(d.draft.Findings(), func(f edition.Finding) bool { return f.ID == edition.LeaderID }); got != want {
			t.Errorf("%q: %+v", leader, d.draft.Findings())
		}
	}
}
