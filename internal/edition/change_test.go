package edition_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

var sources = []edition.SourceRecord{
	{ID: 1, Label: "First", Record: marc.MustParse(`
		001 a1
		100 0# $a Libanius.
		245 10 $6 880-01 $a Opera.
		651 #0 $a Antioch.
		650 #0 $a Oratory.
		880 10 $6 245-01 $a Ἔργα.
		945 ## $a Shelf 4`)},
	{ID: 2, Label: "Second", Record: marc.MustParse(`
		110 2# $a Teubner.
		245 10 $a Opera / $c Libanius.
		500 ## $a Greek text.
		650 #0 $a Oratory, Ancient.`)},
}

// A desk is a draft and the grid beside it.
type desk struct {
	*testing.T
	draft edition.Draft
	grid  *grid.Grid
	log   []edition.Change
}

func newDesk(t *testing.T) *desk {
	return &desk{T: t, grid: edition.Grid(sources, grid.Exact, edition.Matching{})}
}

func (d *desk) try(base int64, by string, ops ...edition.Op) (change edition.Change, err error) {
	d.draft, change, err = d.draft.Apply(edition.Request{Base: base, By: by, Ops: ops, Rules: merge.DefaultRules(), Log: d.log}, d.grid)
	if len(change.Edits) > 0 {
		d.log = append(d.log, change)
	}
	return change, err
}

func (d *desk) do(ops ...edition.Op) edition.Change {
	d.Helper()
	change, err := d.try(d.draft.Version, "cataloger", ops...)
	if err != nil {
		d.Fatal(err)
	}
	return change
}

func (d *desk) want(lines ...string) {
	d.Helper()
	var got []string
	for _, e := range d.draft.Fields() {
		got = append(got, e.Field.Without("6").String())
	}
	if diff := cmp.Diff(lines, got); diff != "" {
		d.Error(diff)
	}
}

func (d *desk) entry(tag string) edition.Entry {
	d.Helper()
	for _, e := range d.draft.Entries {
		if e.Field.Tag == tag {
			return e
		}
	}
	d.Fatalf("the draft has no %s", tag)
	return edition.Entry{}
}

func take(record string) edition.Op { return edition.Op{Op: "take", Record: record} }
func remove(id string) edition.Op   { return edition.Op{Op: "remove", ID: id} }

func pick(record string, index int) edition.Op {
	return edition.Op{Op: "pick", Record: record, Index: &index}
}

func add(line string) edition.Op {
	return edition.Op{Op: "add", Field: new(marc.MustParseField(line))}
}

func edit(id, line string) edition.Op {
	return edition.Op{Op: "edit", ID: id, Field: new(marc.MustParseField(line))}
}

func TestTakeKeepsOrderAndLeavesControlNumbers(t *testing.T) {
	d := newDesk(t)
	change := d.do(take("1"))
	d.want("100 0# $a Libanius.", "245 10 $a Opera.", "651 #0 $a Antioch.", "650 #0 $a Oratory.", "945 ## $a Shelf 4")
	if change.Summary != "Took the record from First" || len(change.Edits) != 6 {
		t.Errorf("change = %q with %d edits", change.Summary, len(change.Edits))
	}
	if title := d.entry("245"); len(title.Scripts) != 1 || title.Origin.Source != "First" || title.Origin.By != "cataloger" {
		t.Errorf("245 = %+v", title)
	}
}

func TestSecondTakeReplacesRivalsAndKeepsTheRest(t *testing.T) {
	d := newDesk(t)
	d.do(edition.Op{Op: "take", Record: "1", WithoutLocal: true}, add("590 ## $a Ours."))
	id := d.entry("245").ID
	d.do(take("2"))
	d.want("110 2# $a Teubner.", "245 10 $a Opera / $c Libanius.", "590 ## $a Ours.", "500 ## $a Greek text.",
		"651 #0 $a Antioch.", "650 #0 $a Oratory, Ancient.")
	if got := d.entry("245"); got.ID != id || len(got.Scripts) != 0 {
		t.Errorf("245 = %+v, want id %s and no 880", got, id)
	}
}

func TestChangeThatChangesNothingIsNotLogged(t *testing.T) {
	d := newDesk(t)
	d.do(pick("1", 3))
	if change := d.do(pick("1", 3)); len(change.Edits) > 0 || d.draft.Version != 1 {
		t.Errorf("version %d after %+v", d.draft.Version, change)
	}
}

func TestTypingOverKeepsSourceScriptsAndRow(t *testing.T) {
	d := newDesk(t)
	d.do(pick("1", 3))
	d.do(edit(d.entry("245").ID, "245 10 $a Opera omnia."))
	title := d.entry("245")
	if title.Origin.Kind != edition.Edited || title.Origin.Source != "First" || len(title.Scripts) != 1 {
		t.Errorf("245 = %+v", title)
	}
	if row := d.draft.Rows(d.grid)[title.ID]; row != d.grid.Places()["1"][3].Row {
		t.Errorf("245 stands in %+v", row)
	}
}

func TestFieldFindsItsRowAfterItsSourceIsRemoved(t *testing.T) {
	d := newDesk(t)
	d.do(pick("2", 3))
	again := sources[1]
	again.ID = 3
	g := edition.Grid([]edition.SourceRecord{again}, grid.Exact, edition.Matching{})
	if row := d.draft.Rows(g)[d.entry("500").ID]; row == nil || row.Tag != "500" {
		t.Errorf("500 stands in %+v", row)
	}
}

func TestRetaggingMovesAField(t *testing.T) {
	d := newDesk(t)
	d.do(add("100 0# $a Libanius."), add("245 10 $a Opera."))
	d.do(edit(d.entry("100").ID, "700 0# $a Libanius."))
	d.want("245 10 $a Opera.", "700 0# $a Libanius.")
}

func TestLeaderCanBeTypedBeforeItIsPicked(t *testing.T) {
	d := newDesk(t)
	const serial = "00000nas a2200000 a 4500"
	d.do(edit(edition.LeaderID, "LDR "+serial))
	if got := d.draft.Leader().Field.Value; got != serial {
		t.Errorf("leader = %q", got)
	}
	d.want()
}

func TestOnlyTheSameFieldConflicts(t *testing.T) {
	d := newDesk(t)
	d.do(add("245 10 $a One."), add("500 ## $a Two."), add("504 ## $a Three."))
	base, one, two, three := d.draft.Version, d.entry("245").ID, d.entry("500").ID, d.entry("504").ID
	d.do(edit(one, "245 10 $a First."), remove(three))
	for name, c := range map[string]struct {
		op   edition.Op
		want error
	}{
		"edit of another field":   {edit(two, "500 ## $a Second."), nil},
		"addition":                {add("650 #0 $a Oratory."), nil},
		"the same edit":           {edit(one, "245 10 $a First."), nil},
		"edit of an edited field": {edit(one, "245 10 $a Mine."), fault.ErrConflict},
		"removal of it":           {remove(one), fault.ErrConflict},
		"pick of its rival":       {pick("2", 2), fault.ErrConflict},
		"edit of a removed field": {edit(three, "504 ## $a Mine."), fault.ErrConflict},
	} {
		if _, err := d.try(base, "contributor", c.op); !errors.Is(err, c.want) {
			t.Errorf("%s: error %v, want %v", name, err, c.want)
		}
	}
}

func TestBadOperationChangesNothing(t *testing.T) {
	for want, op := range map[string]edition.Op{
		"no source record":     take("9"),
		"from 0 to 4":          pick("2", 5),
		"no field with the id": remove("f9-9"),
		"is empty":             add("500 ## $a"),
		"is not a tag":         add("5-0 ## $a Note."),
		"24 characters":        add("LDR short"),
		"needs a field":        {Op: "add"},
		"is a control field":   {Op: "add", Field: new(marc.Data("008", ' ', ' ', marc.Sub("a", "x")))},
		"needs indicators":     {Op: "add", Field: new(marc.Control("245", "Title"))},
		"not a subfield code":  {Op: "add", Field: new(marc.Data("500", ' ', ' ', marc.Sub("ab", "x")))},
		"no operation":         {Op: "burn"},
	} {
		d := newDesk(t)
		_, err := d.try(0, "cataloger", add("500 ## $a Good."), op)
		if !errors.Is(err, fault.ErrInvalid) || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v lacks %q", err, want)
		}
		d.want()
	}
}

func TestPastedControlCharactersAreCleaned(t *testing.T) {
	d := newDesk(t)
	d.do(edition.Op{Op: "add", Field: new(marc.Data("500", '#', '\\', marc.Sub("a", "One\r\nline\x00\x1f.")))})
	d.want("500 ## $a One line.")
}

func TestNumberPattern(t *testing.T) {
	for pattern, want := range map[string]string{"mg{n:8}": "mg00000042", "{n}-X": "42-X", "%d{n}": "%d42", "mg": "", "{n}{n}": "", "a {n}": ""} {
		got := ""
		if p, err := edition.ParseNumberPattern(pattern); err == nil {
			got = p.Number(42)
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", pattern, got, want)
		}
	}
}
