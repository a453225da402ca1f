package api_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/duplicates"
	"github.com/marcgrid/marcgrid/internal/app/learning"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func almanac(number, more string) *marc.Record {
	return marc.MustParse("001 " + number + "\n100 1_ $a Marsh, Edith.\n245 14 $a The beekeeper's almanac / $c by Edith Marsh.\n" + more + "\n852 __ $b shelf-" + number)
}

func TestDuplicatesFromDumpsToDownloads(t *testing.T) {
	s := newSite(t, fetchers.Settings{Name: "unused", Type: "template", URL: "http://127.0.0.1:1/{id}"})
	c := s.as(auth.Cataloger)
	const first = "260 __ $a London : $b Harrow, $c 1951.\n300 __ $a 212 p. ; $c 22 cm."
	ok[object](c, "POST /dumps/east", marcxml.Document(almanac("e1", first)))
	ok[object](c, "POST /dumps/west", marcxml.Document(almanac("w1", first+"\n500 __ $a Includes index.")))
	c.refused("POST /duplicates/runs", object{"dumps": []string{"east", "north"}}, 422, `"north"`)

	run := ok[duplicates.Run](c, "POST /duplicates/runs", object{"dumps": []string{"west", "east"}})
	path := "/duplicates/runs/" + run.ID.String()
	for run.State == duplicates.Running {
		time.Sleep(20 * time.Millisecond)
		run = ok[duplicates.Run](c, "GET "+path, nil)
	}
	if run.State != duplicates.Done || run.Progress != 1 {
		t.Fatalf("the run ended as %+v", run)
	}
	page := ok[duplicates.Page](c, "GET "+path+"/clusters?minSize=2&dump=east&dump=west", nil)
	if len(page.Items) != 1 || len(page.Items[0].Links[0].Reasons) == 0 {
		t.Fatalf("the clusters are %+v", page)
	}
	found := path + "/cases/" + page.Items[0].ID
	var differing []string
	for _, row := range ok[duplicates.Comparison](c, "GET "+found, nil).Rows {
		if row.Differs && row.Tag != "852" {
			differing = append(differing, row.Tag)
		}
	}
	if fmt.Sprint(differing) != "[001 500]" {
		t.Errorf("the rows that differ are %v", differing)
	}
	for file, words := range map[string]string{
		"masters?format=mrk": "shelf-e1", "map": "joined", "map?form=koha": "e1", "map?form=evergreen": "\t", "map?form=alma": "preferred",
		"report": "shelf-", "report?format=html": "</html>", "review": "title_a",
	} {
		if status, data := c.call("GET "+path+"/"+file, nil); status != 200 || !bytes.Contains(data, []byte(words)) {
			t.Errorf("%s answered %d without %q: %s", file, status, words, data)
		}
	}
	masters := func() int {
		_, data := c.call("GET "+path+"/masters?format=mrk", nil)
		return strings.Count(string(data), "=LDR")
	}

	opened := ok[edition.Edition](c, "POST "+found+"/edition", nil)
	if again := ok[edition.Edition](c, "POST "+found+"/edition", nil); again.ID != opened.ID || !strings.Contains(opened.Name, "almanac") {
		t.Errorf("it opened as %+v and then as %+v", opened, again)
	}
	second := func() grid.Column {
		return ok[grid.Grid](c, "GET /editions/"+opened.ID.String()+"/grid", nil).Columns[1]
	}
	receipt := ok[duplicates.Receipt](c, "POST "+found+"/answer", object{"action": "part"})
	if column := second(); masters() != 2 || column.Verdict != "different" {
		t.Errorf("once parted, there are %d masters and the edition says %s", masters(), column.Verdict)
	}
	if listed := ok[learning.AnswerPage](c, "GET /answers", nil).Items; len(listed) != 1 || len(listed[0].Records) != 2 {
		t.Errorf("the answers are %+v", listed)
	}
	ok[object](c, "POST /answers/"+receipt.Answers[0].String()+"/take-back", nil)
	if masters() != 1 {
		t.Error("the run does not follow an answer that was taken back")
	}
	c.refused("POST "+path+"/undo", receipt, 409, "taken back")
	ok[object](c, "PATCH /editions/"+opened.ID.String()+"/records/"+second().ID, object{"verdict": "related"})
	if masters() != 2 {
		t.Error("the run does not follow an answer that was given in an edition")
	}

	c.refused("GET "+path+"/clusters?after=x", nil, 422, "not the next")
	c.call("DELETE /dumps/west", nil)
	c.refused("GET "+path+"/masters", nil, 409, "west has been changed or deleted")
	if run = ok[duplicates.Run](c, "GET "+path, nil); !run.Outdated {
		t.Errorf("the run is %+v", run)
	}
}
