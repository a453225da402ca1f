package triage_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/cataloging/triage"
	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func book(number, title string, more ...string) *marc.Record {
	text := "=LDR  00000nam\\a2200000\\a\\4500\n=001  " + number + "\n=100  1\\$aOrde, Mary.\n=245  10$a" + title +
		"\n=260  \\\\$aLondon :$bDent,$c1920.\n" + strings.Join(more, "\n")
	return must(format.One([]byte(text), "test")).Record
}

const (
	printed = `=300  \\$a120 p.`
	online  = `=300  \\$a1 online resource (120 p.)` + "\n" + `=338  \\$aonline resource$bcr$2rdacarrier`
	vendors = `=856  40$uhttps://vendor.example/1` + "\n" + `=949  \\$aprice`
)

func koha(number string) string { return `=999  \\$c` + number + "$d" + number }

// part returns the outputs by their names.
func part(data []byte, said answers.Standing, ours ...*marc.Record) (triage.Result, map[string][]byte) {
	f := must(triage.Read(bytes.NewReader(data), "offer", match.Shipped()))
	for i, r := range ours {
		for _, m := range f.Matches(r) {
			f.Offer(m, &triage.Holding{Name: fmt.Sprint("ours ", i+1), Key: answers.ContentKey(r), Record: r.Pack()})
		}
	}
	result, files := must(f.Part(triage.Options{Writer: f.Writer(), Code: "XxU", Systems: overlay.Presets(), Answers: said})), map[string][]byte{}
	for _, o := range result.Outputs {
		files[o.Name] = o.Data
	}
	return result, files
}

func iso(records ...*marc.Record) []byte {
	return must(must(format.WriterOf("marc")).Document(records...))
}

func TestEveryRecordComesOutOnce(t *testing.T) {
	held, scan := book("v1", "The salt road.", printed, vendors), book("v2", "Tide mills of Essex.", online, vendors)
	fresh, again := book("v3", "=Weirs and their keepers.", printed, vendors), book("v4", "=Weirs and their keepers.", printed)
	brief := book("v5", "Harbour lights of Kent.", vendors)
	broken := []byte("00030nam a2200025 a 4500junk!\x1d")
	result, files := part(slices.Concat(iso(held, scan), broken, iso(fresh, again, brief)), nil,
		book("a", "The salt road.", printed, koha("77")), book("b", "Tide mills of Essex.", printed, koha("78")),
		book("c", "Harbour lights of Kent.", printed, koha("79")), book("d", "Harbour lights of Kent.", `=300  \\$a480 p.`, koha("80")))

	want := "6 records: 1 held; 1 held in another format; 2 new; 1 doubtful; 1 could not be read. 2 of them double each other within the file."
	if got := result.Summary(); got != want || len(result.Errors) != 1 {
		t.Errorf("got %s with %v", got, result.Errors)
	}
	held.Fields = slices.Insert(held.Fields, 1, marc.Data("035", ' ', ' ', marc.Sub("a", "(XxU)77")))
	for name, want := range map[string][]byte{
		"held.mrc": iso(held), "other-format.mrc": iso(scan), "new.mrc": iso(fresh, again), "doubtful.mrc": iso(brief), "unreadable.mrc": broken,
	} {
		if !bytes.Equal(files[name], want) {
			t.Errorf("%s has %q, want %q", name, files[name], want)
		}
	}
	for _, want := range []string{",held,77,,ours 1,", ",other-format,78,", "\n3,,,unreadable,", "4,v3,'=Weirs", ",new,,5,", ",new,,4,", ",perhaps-held,"} {
		if !bytes.Contains(files["report.csv"], []byte(want)) {
			t.Errorf("the report lacks %q:\n%s", want, files["report.csv"])
		}
	}
}

func TestAnAnswerOutranksTheModel(t *testing.T) {
	theirs, ours := book("v1", "The salt road.", printed), book("a", "The salt road.", printed)
	for verdict, want := range map[match.Verdict]overlay.Outcome{
		match.Same: overlay.Held, match.OtherFormat: overlay.HeldOtherwise, match.Possible: overlay.PerhapsHeld, match.Related: overlay.New,
	} {
		said := answers.Standing{answers.PairOf(answers.ContentKey(theirs), answers.ContentKey(ours)): {Verdict: verdict, By: "ann"}}
		if result, files := part(iso(theirs), said, ours); result.Tally[want] != 1 || !bytes.Contains(files["report.csv"], []byte("ann said so")) {
			t.Errorf("after %s:\n%s", verdict, files["report.csv"])
		}
	}
}

func TestAHeldRecordGetsOurNumberOnce(t *testing.T) {
	ours := book("a", "The salt road.", printed)
	_, first := part(iso(book("v1", "The salt road.", printed)), nil, ours)
	if _, second := part(first["held.mrc"], nil, ours); bytes.Count(second["held.mrc"], []byte("(XxU)a")) != 1 {
		t.Errorf("got %q", second["held.mrc"])
	}
}
