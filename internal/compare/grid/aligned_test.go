package grid_test

import (
	"flag"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/marcgrid/marcgrid/internal/app/editions/demo"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestLikeFieldsShareARow(t *testing.T) {
	g := build(grid.Aligned, `
		100 1# $a Foerster, Richard
		260 ## $a Lipsiae, $c 1903.
		300 ## $a 535 p. : $b illus.
		440 #0 $a Bibliotheca Teubneriana
		650 #0 $a Oratory
		650 #0 $a Rome`, `
		264 #1 $a LIPSIAE : $c [1903]
		264 #4 $c ©1903
		300 ## $a 535 pages : $b illustrations
		490 1# $a Bibliotheca Teubneriana ; $v 12
		650 #7 $a Rome. $2 fast
		650 #0 $a Oratory.
		700 1# $a Foerster, Richard, $e editor.`, `
		260 ## $a Lipsiae, $c 1930.
		300 ## $a 53-5 p. : $b illus.`)
	for tag, want := range map[string][]string{
		"100": {"0.67 | Foerster, Richard 1[0] | Foerster, Richard, editor. 1[1]"},
		"260": {"1.00 | Lipsiae, 1903. 2[0 1] | Lipsiae, 1930. 1[2]"},
		"264": {"0.33 | ©1903 1[1]"},
		"300": {"1.00 | 535 p. : illus. 2[0 1] | 53-5 p. : illus. 1[2]"},
		"440": {"0.67 | Bibliotheca Teubneriana 1[0] | Bibliotheca Teubneriana ; 12 1[1]"},
		"650": {"0.67 | Oratory 2[0 1]", "0.67 | Rome 2[0 1]"},
	} {
		if diff := cmp.Diff(want, outline(g, tag)); diff != "" {
			t.Errorf("%s: %s", tag, diff)
		}
	}
	imprint := g.RowFor(marc.MustParseField("264 #1 $a Berolini"))
	if len(imprint.Values[0].Variants) != 2 || imprint.Parts[0].Key != "a" || imprint.Parts[0].Values[0].Count != 3 {
		t.Errorf("imprint = %+v", imprint)
	}
}

func TestSpellingsOfAnOCLCNumberAgree(t *testing.T) {
	g := build(grid.Aligned, "035 ## $a (OCoLC)ocm00112233", "035 ## $a (OCoLC)112233", "035 ## $a (XxU)112233")
	want := []string{"0.67 | (OCoLC)ocm00112233 2[0 1]", "0.33 | (XxU)112233 1[2]"}
	if diff := cmp.Diff(want, outline(g, "035")); diff != "" {
		t.Error(diff)
	}
}

func TestFixedFieldsOpenIntoPositions(t *testing.T) {
	g := build(grid.Aligned, "008 750101s1903    gw            000 0 grc d", "008 990909s1903^^^^gw^^^^^^^^^^^^000^0^lat^^", "008 short")
	got := map[string]string{}
	for _, part := range g.Rows[1].Parts {
		got[part.Key] = fmt.Sprintf("%s %d", part.Values[0].Meaning, part.Values[0].Count)
	}
	if got["15-17"] != "Germany 2" || got["07-10"] != " 2" || !strings.HasPrefix(got["35-37"], "Greek") || got["33"] == "" {
		t.Errorf("positions = %v", got)
	}
}

func TestVerdictsCopiesAndRulings(t *testing.T) {
	const opera = "100 0# $a Libanius.\n245 10 $a Opera\n300 ## $a 535 p.\n650 #0 $a Oratory\n260 ## $a Lipsiae : $b Teubner, $c "
	var columns []grid.Column
	for i, year := range []string{"1963", "1903", "1903", "1903", "1921"} {
		columns = append(columns, grid.Column{ID: strconv.Itoa(i), Record: marc.MustParse(opera + year)})
	}
	columns[1].Reference, columns[3].Aside, columns[4].Overruled, columns[4].Verdict = true, true, true, match.Same
	g := grid.Build(columns, grid.Aligned, match.Shipped())
	var got []string
	for _, c := range g.Columns {
		got = append(got, string(c.Verdict)+c.CopyOf)
	}
	if diff := cmp.Diff([]string{"related", "same", "same1", "same1", "same"}, got); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff([]string{"1.00 | Opera 4[0 1 2 4]"}, outline(g, "245")); diff != "" {
		t.Error(diff)
	}
}

func TestEveryFieldAppearsOnce(t *testing.T) {
	if err := flag.Set("rapid.seed", "245"); err != nil {
		t.Fatal(err)
	}
	line := rapid.StringMatching(`(100|700|245|260|264|440|490|500|650|880) [014#]{2}( \$6 (880|245|100)-0[12])?( \$[abt2] (Rome|rome\.|1903|Zola, E\.)){1,3}`)
	rapid.Check(t, func(t *rapid.T) {
		var records, want, got []string
		for i, lines := range rapid.SliceOfN(rapid.SliceOfN(line, 0, 8), 1, 5).Draw(t, "records") {
			records = append(records, strings.Join(lines, "\n"))
			for _, l := range append(lines, "LDR "+marc.BookLeader) {
				want = append(want, fmt.Sprint(i, l))
			}
		}
		for _, row := range build(rapid.SampledFrom([]grid.Layout{grid.Aligned, grid.Exact}).Draw(t, "layout"), records...).Rows {
			for i, cell := range row.Cells {
				if i > 0 && cell.Column <= row.Cells[i-1].Column {
					t.Fatalf("row %s has column %d twice", row.Key, cell.Column)
				}
				for _, f := range append(cell.Scripts, cell.Field) {
					got = append(got, fmt.Sprint(cell.Column, f.String()))
				}
			}
		}
		slices.Sort(want)
		if slices.Sort(got); !slices.Equal(want, got) {
			t.Fatal(cmp.Diff(want, got))
		}
	})
}

// BenchmarkBuild compares the example records, each copy with a description of its own.
func BenchmarkBuild(b *testing.B) {
	var records []*marc.Record
	for _, e := range demo.Editions() {
		for _, file := range e.Files {
			item, err := format.One(file.Data, file.Name)
			if err != nil {
				b.Fatal(err)
			}
			records = append(records, item.Record)
		}
	}
	for _, sources := range []int{25, 100, 400} {
		columns := make([]grid.Column, sources)
		for i := range columns {
			r := records[i%len(records)].Clone()
			r.Rewrite(func(tag, value string) string {
				if tag >= "250" && tag < "600" {
					return fmt.Sprint(value, " ", i)
				}
				return value
			})
			columns[i] = grid.Column{ID: strconv.Itoa(i), Record: r}
		}
		b.Run(strconv.Itoa(sources), func(b *testing.B) {
			for b.Loop() {
				grid.Build(columns, grid.Aligned, match.Shipped())
			}
		})
	}
}
