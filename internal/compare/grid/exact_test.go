package grid_test

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func build(layout grid.Layout, records ...string) *grid.Grid {
	var columns []grid.Column
	for i, text := range records {
		columns = append(columns, grid.Column{ID: strconv.Itoa(i), Record: marc.MustParse(text)})
	}
	return grid.Build(columns, layout, match.Shipped())
}

// outline shows each row with the tag as its coverage and values.
func outline(g *grid.Grid, tag string) []string {
	var lines []string
	for _, row := range g.Rows {
		if row.Tag != tag {
			continue
		}
		line := fmt.Sprintf("%.2f", row.Coverage)
		for _, v := range row.Values {
			line += fmt.Sprintf(" | %s %d%v", v.Text, v.Count, v.Columns)
		}
		lines = append(lines, line)
	}
	return lines
}

func TestExactRowsAreKeyedOnShape(t *testing.T) {
	g := build(grid.Exact, "245 10 $a Opera", "245 10 $a Opéra", "245 10 $a Ope\u0301ra", "245 10 $a Opera $b omnia", "245 00 $a Opera")
	want := []string{"0.60 | Opéra 2[1 2] | Opera 1[0]", "0.20 | Opera omnia 1[3]", "0.20 | Opera 1[4]"}
	if diff := cmp.Diff(want, outline(g, "245")); diff != "" {
		t.Error(diff)
	}
}

func TestExactRepeatsLineUpByPosition(t *testing.T) {
	g := build(grid.Exact, "650 #0 $a Rome\n650 #0 $a Oratory", "650 #0 $a Oratory")
	want := []string{"1.00 | Rome 1[0] | Oratory 1[1]", "0.50 | Oratory 1[0]"}
	if diff := cmp.Diff(want, outline(g, "650")); diff != "" {
		t.Error(diff)
	}
}

func TestLinked880RidesWithItsPartner(t *testing.T) {
	g := build(grid.Exact,
		"245 10 $6 880-01 $a Lun yu\n880 10 $6 245-01 $a 論語\n880 ## $6 500-00 $a 附",
		"245 10 $a Lun yu")
	if diff := cmp.Diff([]string{"1.00 | Lun yu 2[0 1]"}, outline(g, "245")); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff([]string{"0.50 | 附 1[0]"}, outline(g, "880")); diff != "" {
		t.Error(diff)
	}
	if scripts := g.Places()["0"][1].Cell.Scripts; len(scripts) != 1 || scripts[0].Get("a") != "論語" {
		t.Errorf("scripts = %v", scripts)
	}
}

func TestRowsStandInTagOrderAfterTheLeader(t *testing.T) {
	var tags []string
	for _, row := range build(grid.Exact, "500 ## $a Note\n001 x", "245 10 $a Opera").Rows {
		tags = append(tags, row.Tag)
	}
	if diff := cmp.Diff([]string{"LDR", "001", "245", "500"}, tags); diff != "" {
		t.Error(diff)
	}
}
