package edition_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func (d *desk) refuses(base int64, op edition.Op, kind error, words string) {
	d.Helper()
	if _, err := d.try(base, "cataloger", op); !errors.Is(err, kind) || !strings.Contains(err.Error(), words) {
		d.Errorf("%s gave %v, want %v with %q", op.Op, err, kind, words)
	}
}

func (d *desk) has(tag string) bool {
	return slices.ContainsFunc(d.draft.Entries, func(e edition.Entry) bool { return e.Field.Tag == tag })
}

// retyped returns the draft's text with some replacements, as an operation.
func (d *desk) retyped(oldNew ...string) edition.Op {
	d.Helper()
	text, err := d.draft.Text()
	if err != nil {
		d.Fatal(err)
	}
	return edition.Op{Op: "text", Text: strings.NewReplacer(oldNew...).Replace(text + "\n")}
}

func TestTextIsMergedByField(t *testing.T) {
	const one, two = "=500  \\\\$aOne.\n", "=504  \\\\$aTwo.\n"
	editOne := func(d *desk) edition.Op { return edit(d.entry("500").ID, "500 ## $a Theirs.") }
	removeOne := func(d *desk) edition.Op { return remove(d.entry("500").ID) }
	adds := func(line string) func(*desk) edition.Op { return func(*desk) edition.Op { return add(line) } }
	for name, c := range map[string]struct {
		typed  []string
		theirs func(*desk) edition.Op
		// conflict is empty if the text is saved unasked.
		conflict           string
		want, wantIfTheirs []string
	}{
		"another field":      {typed: []string{"Two.", "Mine."}, theirs: editOne, want: []string{"500 ## $a Theirs.", "504 ## $a Mine."}},
		"their removal":      {typed: []string{"Two.", "Mine."}, theirs: removeOne, want: []string{"504 ## $a Mine."}},
		"my removal":         {typed: []string{two, ""}, theirs: editOne, want: []string{"500 ## $a Theirs."}},
		"the same edit":      {typed: []string{"One.", "Theirs."}, theirs: editOne, want: []string{"500 ## $a Theirs.", "504 ## $a Two."}},
		"my order":           {typed: []string{one + two, two + one}, theirs: editOne, want: []string{"504 ## $a Two.", "500 ## $a Theirs."}},
		"the same new field": {typed: []string{two, "=546  \\\\$aGreek.\n"}, theirs: adds("546 ## $a Greek."), want: []string{"500 ## $a One.", "546 ## $a Greek."}},
		"new fields": {
			typed: []string{one, one + "=520  \\\\$aA.\n=521  \\\\$aB.\n"}, theirs: adds("546 ## $a Greek."),
			want: []string{"500 ## $a One.", "520 ## $a A.", "521 ## $a B.", "504 ## $a Two.", "546 ## $a Greek."},
		},
		"both edit": {
			typed: []string{"One.", "Mine.", "Two.", "Too."}, theirs: editOne, conflict: "500, by contributor, now reads:\n500 ## $a Theirs.",
			want: []string{"500 ## $a Mine.", "504 ## $a Too."}, wantIfTheirs: []string{"500 ## $a Theirs.", "504 ## $a Too."},
		},
		"I edit what they removed": {
			typed: []string{"One.", "Mine."}, theirs: removeOne, conflict: "500 has been removed",
			want: []string{"500 ## $a Mine.", "504 ## $a Two."}, wantIfTheirs: []string{"504 ## $a Two."},
		},
		"I remove what they edited": {
			typed: []string{one, ""}, theirs: editOne, conflict: "Theirs.",
			want: []string{"504 ## $a Two."}, wantIfTheirs: []string{"500 ## $a Theirs.", "504 ## $a Two."},
		},
		"two titles": {
			typed: []string{one + two, "=245  00$aMine.\n"}, theirs: adds("245 00 $a Theirs."), conflict: "Theirs.",
			want: []string{"245 00 $a Mine."}, wantIfTheirs: []string{"245 00 $a Theirs."},
		},
	} {
		t.Run(name, func(t *testing.T) {
			for keep, want := range map[string][]string{"mine": c.want, "theirs": c.wantIfTheirs} {
				if want == nil {
					continue
				}
				d := newDesk(t)
				d.do(add("500 ## $a One."), add("504 ## $a Two."))
				op := d.retyped(c.typed...)
				d.as("contributor", c.theirs(d))
				if c.conflict != "" {
					d.refuses(1, op, fault.ErrConflict, c.conflict)
					op.Keep = keep
				}
				if _, err := d.try(1, "cataloger", op); err != nil {
					t.Fatal(err)
				}
				d.want(want...)
			}
		})
	}
}

func TestAnAnswerToATextConflictCoversOnlyWhatWasSeen(t *testing.T) {
	d := newDesk(t)
	d.do(take("1"))
	op, title := d.retyped("Ἔργα", "Λόγοι"), d.entry("245")
	d.as("contributor", edit(title.ID, "245 10 $a Seen."))
	op.Keep, op.Version = "mine", new(d.draft.Version)
	d.as("contributor", edition.Op{Op: "edit", ID: title.ID, Field: &title.Field, Scripts: []marc.Field{marc.MustParseField("880 10 $a Ἅπαντα.")}})
	d.refuses(1, op, fault.ErrConflict, "Ἅπαντα")
}

func TestUndoLeavesWhatAnotherHasAccepted(t *testing.T) {
	d := alignedDesk(t)
	d.do(propose)
	d.as("contributor", edition.Op{Op: "accept"})
	d.refuses(d.draft.Version, undo, fault.ErrConflict, "has accepted")
	d.as("contributor", undo)
	d.do(undo)
	d.want()
}

func TestUndoPassesOverWhatAnotherHasChanged(t *testing.T) {
	d := newDesk(t)
	for _, line := range []string{"500 ## $a One.", "504 ## $a Two."} {
		d.do(add(line))
	}
	d.do(add("546 ## $a Three."), add("586 ## $a Four."))
	d.as("contributor", edit(d.entry("546").ID, "546 ## $a Theirs."))
	passOver := edition.Op{Op: "undo", PassOver: true}
	if change := d.do(passOver); change.Summary != "Undid: Added 504" {
		t.Errorf("summary = %q", change.Summary)
	}
	d.do(undo)
	d.want("546 ## $a Theirs.", "586 ## $a Four.")
	d.do(redo)
	if change := d.do(redo); change.Summary != "Redid: Added 504" {
		t.Errorf("summary = %q", change.Summary)
	}
	d.as("contributor", remove(d.entry("500").ID))
	d.do(undo)
	d.refuses(d.draft.Version, passOver, fault.ErrInvalid, "nothing else")
}

func TestAFieldIsDeclinedOnlyWhileItsRemovalStands(t *testing.T) {
	first := edition.Op{Op: "restore", Version: new(int64(1))}
	for name, c := range map[string]struct {
		then     []edition.Op
		proposed bool
	}{
		"undone":                   {[]edition.Op{undo}, true},
		"undone with the proposal": {[]edition.Op{undo, undo}, true},
		"redone":                   {[]edition.Op{undo, redo}, false},
		"restored":                 {[]edition.Op{first}, true},
		"restored and undone":      {[]edition.Op{first, undo}, false},
	} {
		d := alignedDesk(t)
		d.do(propose)
		d.do(remove(d.entry("651").ID))
		for _, op := range append(c.then, propose) {
			d.do(op)
		}
		if d.has("651") != c.proposed {
			t.Errorf("%s: proposed again is %t", name, !c.proposed)
		}
	}
}

func TestAFieldRemovedFromTheTextIsNotProposedAgain(t *testing.T) {
	d := alignedDesk(t)
	d.do(propose)
	d.do(d.retyped("=651  \\0$aAntioch.\n", ""))
	if d.do(propose); d.has("651") {
		t.Error("651 is back")
	}
}

func TestRestoringTakesBackAnAcceptance(t *testing.T) {
	d := alignedDesk(t)
	d.do(propose)
	d.do(edition.Op{Op: "accept"})
	d.do(edition.Op{Op: "restore", Version: new(int64(1))})
	if kind := d.entry("245").Origin.Kind; kind != edition.Proposed || d.draft.Version != 3 {
		t.Errorf("245 is %s at version %d", kind, d.draft.Version)
	}
}

func TestTakeKeepsWhatWasTyped(t *testing.T) {
	for _, c := range []struct {
		by        string
		keepTyped bool
		title     string
	}{{"contributor", false, "Mine."}, {"cataloger", true, "Mine."}, {"cataloger", false, "Opera /"}} {
		d := newDesk(t)
		d.do(add("245 00 $a Mine."))
		d.as(c.by, edition.Op{Op: "take", Record: "2", KeepTyped: c.keepTyped})
		summary := d.log[1].Summary
		if got := d.entry("245").Field.Get("a"); got != c.title || !d.has("500") || strings.HasSuffix(summary, "kept the typed 245") != (got == "Mine.") {
			t.Errorf("%+v: 245 is %q after %q", c, got, summary)
		}
	}
}
