package api_test

import (
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
)

func TestDisplacedByNamesTheRowsWhosePickReplacesAField(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	for _, test := range []struct {
		typed, picked string
		replaced      bool
	}{
		{"264 #1 $a Lipsiae", "260 ## $a Leipzig", true},
		{"264 #4 $c ©1903", "260 ## $a Leipzig", false},
		{"240 10 $a Orationes", "130 0# $a Speeches", true},
		{"100 0# $a Libanius", "110 2# $a Teubner", true},
		{"245 10 $a Opera", "245 00 $a Works", true},
		{"500 ## $a Ours.", "500 ## $a Theirs, and $5 XxU", false},
	} {
		path := c.edition("Opera", test.picked)
		c.change(path, add(test.typed))
		g := ok[grid.Grid](c, "GET "+path+"/grid?layout=exact", nil)
		before := ok[editions.DraftView](c, "GET "+path+"/record?layout=exact", nil)
		announced := slices.Contains(before.Fields[0].DisplacedBy, g.Rows[1].Key)

		pick := object{"op": "pick", "record": g.Columns[0].ID, "index": 1}
		after := ok[editions.DraftView](c, "POST "+path+"/changes?layout=exact", object{"base": before.Version, "ops": []object{pick}})
		if replaced := len(after.Fields) == 1; announced != test.replaced || replaced != test.replaced {
			t.Errorf("%q over %q: announced %t, replaced %t, want %t", test.picked, test.typed, announced, replaced, test.replaced)
		}
	}
}

func TestGridNamesExportFieldsAndDifferences(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Nana", "001 a\n003 XxA\n005 20200101000000.0\n007 ta\n"+nana("1880", ""), nana("1922", ""))
	g := ok[grid.Grid](c, "GET "+path+"/grid", nil)
	var tags []string
	for _, row := range g.Rows {
		if row.SetAtExport {
			tags = append(tags, row.Tag)
		}
	}
	if !slices.Equal(tags, []string{"001", "003", "005"}) {
		t.Errorf("set at export: %q", tags)
	}
	if g.Columns[0].Differences != nil || !slices.Equal(g.Columns[1].Differences, []string{"different dates: 1880 against 1922"}) {
		t.Errorf("differences = %q and %q", g.Columns[0].Differences, g.Columns[1].Differences)
	}
}
