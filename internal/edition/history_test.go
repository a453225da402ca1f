package edition_test

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

var undo, redo = edition.Op{Op: "undo"}, edition.Op{Op: "redo"}

func (d *desk) as(by string, op edition.Op) {
	d.Helper()
	if _, err := d.try(d.draft.Version, by, op); err != nil {
		d.Fatal(err)
	}
}

func TestUndoActsOnOnesOwnAndPutsAFieldBack(t *testing.T) {
	d := newDesk(t)
	d.do(add("500 ## $a One."), add("504 ## $a Two."), add("546 ## $a Three."))
	d.do(remove(d.entry("504").ID))
	d.as("contributor", add("245 00 $a Theirs."))
	if change := d.do(undo); change.Summary != "Undid: Removed 504" {
		t.Errorf("summary = %q", change.Summary)
	}
	d.want("245 00 $a Theirs.", "500 ## $a One.", "504 ## $a Two.", "546 ## $a Three.")
	d.do(redo)
	d.want("245 00 $a Theirs.", "500 ## $a One.", "546 ## $a Three.")
	if _, err := d.try(d.draft.Version, "cataloger", redo); !errors.Is(err, fault.ErrInvalid) {
		t.Errorf("a second redo: %v", err)
	}
}

func TestUndoNeverTakesAwayAnothersWork(t *testing.T) {
	d := newDesk(t)
	d.do(add("500 ## $a Mine."))
	d.as("contributor", edit(d.entry("500").ID, "500 ## $a Theirs."))
	if _, err := d.try(d.draft.Version, "cataloger", undo); !errors.Is(err, fault.ErrConflict) {
		t.Errorf("error = %v", err)
	}
	d.want("500 ## $a Theirs.")
}

func TestMoveStaysWithinItsBlock(t *testing.T) {
	d := newDesk(t)
	d.do(take("1"))
	up := edition.Op{Op: "move", ID: d.entry("650").ID, Direction: "up"}
	d.do(up)
	if _, err := d.try(d.draft.Version, "cataloger", up); !errors.Is(err, fault.ErrInvalid) {
		t.Errorf("error = %v", err)
	}
	d.want("100 0# $a Libanius.", "245 10 $a Opera.", "650 #0 $a Oratory.", "651 #0 $a Antioch.", "945 ## $a Shelf 4")
}

func TestEditingAsTextTouchesOnlyWhatChanged(t *testing.T) {
	d := newDesk(t)
	d.do(take("1"))
	text, err := d.draft.Text()
	if err != nil {
		t.Fatal(err)
	}
	name := d.entry("100")
	change := d.do(edition.Op{Op: "text", Text: strings.NewReplacer("Libanius.", "Libanios.", "=945  \\\\$aShelf 4", "=500  \\\\$aNew.").Replace(text)})
	d.want("100 0# $a Libanios.", "245 10 $a Opera.", "500 ## $a New.", "651 #0 $a Antioch.", "650 #0 $a Oratory.")
	if got := d.entry("100"); len(change.Edits) != 3 || got.ID != name.ID || got.Origin.Kind != edition.Edited || len(d.entry("245").Scripts) != 1 {
		t.Errorf("%d edits; 100 = %+v", len(change.Edits), got)
	}
	if _, err := d.try(d.draft.Version, "cataloger", edition.Op{Op: "text", Text: "=500  \\\\$aOne\nstray"}); err == nil || !strings.HasPrefix(err.Error(), "Line 2") {
		t.Errorf("a stray line: %v", err)
	}
}

func shown(d edition.Draft) (lines []string) {
	for _, e := range d.Entries {
		lines = append(lines, fmt.Sprint(e.ID, e.Linked))
	}
	return lines
}

func TestAnyHistoryReplaysUndoesAndRestores(t *testing.T) {
	if err := flag.Set("rapid.seed", "8"); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(r *rapid.T) {
		d := alignedDesk(t)
		versions := [][]string{nil}
		for range rapid.IntRange(1, 12).Draw(r, "changes") {
			ops := []edition.Op{take("1"), take("2"), propose, add("500 ## $a Note."), add("650 #0 $a Rome.")}
			for _, e := range d.draft.Fields() {
				ops = append(ops, remove(e.ID), edit(e.ID, "700 0# $a Other."), edition.Op{Op: "move", ID: e.ID, Direction: "up"})
			}
			if change, _ := d.try(d.draft.Version, "cataloger", rapid.SampledFrom(ops).Draw(r, "op")); len(change.Edits) > 0 {
				versions = append(versions, shown(d.draft))
			}
		}
		want := func(what string, got edition.Draft, version int) {
			if !slices.Equal(shown(got), versions[version]) {
				r.Fatalf("%s to version %d gives %q, want %q", what, version, shown(got), versions[version])
			}
		}
		last := len(versions) - 1
		want("replay", edition.Replay(d.log), last)
		for version := last - 1; version >= 0; version-- {
			d.do(undo)
			want("undo", d.draft, version)
		}
		for version := 1; version <= last; version++ {
			d.do(redo)
			want("redo", d.draft, version)
		}
		version := rapid.IntRange(0, last).Draw(r, "version")
		d.do(edition.Op{Op: "restore", Version: new(int64(version))})
		want("restore", d.draft, version)
		want("replay of the restore", edition.Replay(d.log), version)
	})
}
