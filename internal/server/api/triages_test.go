package api_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/vendorfiles"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func offered(number, title string) string {
	return "=LDR  00000nam\\a2200000\\a\\4500\n=001  " + number + "\n=100  1\\$aOrde, Mary.\n=245  10$a" + title + "\n=260  \\\\$aLondon :$bDent,$c1920.\n=300  \\\\$a120 p.\n\n"
}

// checked runs a triage a step at a time, as a server that kept being restarted would.
func (c *client) checked(started vendorfiles.Triage) vendorfiles.Triage {
	for must(c.VendorFiles.Run(c.Context(), started.ID, 0)) {
		continue
	}
	return ok[api.List[vendorfiles.Triage]](c, "GET /triages", nil).Items[0]
}

func TestTriageAgainstDumps(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	var filler strings.Builder
	for i := range 2100 {
		fmt.Fprintf(&filler, "=LDR  00000nam\\a2200000\\a\\4500\n=001  a%d\n=245  00$aLeaflet %[1]d\n\n", i)
	}
	ok[object](c, "POST /dumps/east", []byte(filler.String()+offered("e1", "The salt road.")))
	ok[object](c, "POST /dumps/west", []byte(offered("w1", "Tide mills of Essex.")))
	file := []byte(offered("v1", "The salt road.") + offered("v2", "Tide mills of Essex."))

	done := c.checked(ok[vendorfiles.Triage](c, "POST /triages?dump=east&name=offer.mrk", file))
	if done.Message != "2 records: 1 held; 1 new." || done.Compared != 2101 || done.Total != 2101 || done.Outputs[0].Records != 1 {
		t.Fatalf("got %+v", done)
	}
	path := "/triages/" + done.ID.String()
	if _, held := c.call("GET "+path+"/outputs/held.mrk", nil); !strings.Contains(string(held), "=001  v1") || !strings.Contains(string(held), "$a(XxU)e1") {
		t.Errorf("held: %s", held)
	}
	ok[object](c, "DELETE "+path, nil)
	c.refused("GET "+path+"/outputs/held.mrk", nil, http.StatusNotFound, "no such file")
	if must(c.VendorFiles.Run(c.Context(), done.ID, 0)) {
		t.Error("a deleted triage goes on")
	}

	started := ok[vendorfiles.Triage](c, "POST /triages?dump=east&dump=west", file)
	ok[object](c, "DELETE /dumps/west", nil)
	if failed := c.checked(started); failed.State != vendorfiles.Failed || !strings.Contains(failed.Message, `"west" was changed or deleted`) {
		t.Errorf("got %+v", failed)
	}
	c.refused("POST /triages", file, http.StatusUnprocessableEntity, "at least one dump")
	c.refused("POST /triages?dump=north", file, http.StatusUnprocessableEntity, `no dump named "north"`)
	c.refused("POST /triages?dump=east", []byte("a letter"), http.StatusUnprocessableEntity, "no MARC records")
}

func TestTriageHeedsAnswers(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	ok[object](c, "POST /dumps/east", []byte(offered("e1", "The salt road.")+"=LDR  00000nam\\a2200000\\a\\4500\n=001  e2\n=245  00$aUntitled gift\n"))
	salt, mills := offered("v1", "The salt road."), offered("v2", "Tide mills of Essex.")
	c.answerAbout(salt, "east/e1", "different")
	c.answerAbout(mills, "east/e2", "same")
	done := c.checked(ok[vendorfiles.Triage](c, "POST /triages?dump=east", []byte(salt+mills)))
	_, report := c.call("GET /triages/"+done.ID.String()+"/outputs/report.csv", nil)
	for _, want := range []string{"v1,The salt road,new,,,,It is not east/e1: cataloger said so.", "v2,Tide mills of Essex,held,e2,"} {
		if !strings.Contains(string(report), want) {
			t.Errorf("the report lacks %q:\n%s", want, report)
		}
	}
}

// answerAbout sets an uploaded record beside one of the local catalogue, and gives a verdict.
func (c *client) answerAbout(uploaded, local, verdict string) {
	path := c.edition("Answered")
	ok[api.Attached](c, "POST "+path+"/records", []byte(uploaded))
	job := ok[edition.Job](c, "POST "+path+"/imports", object{"source": "local", "identifier": local})
	if err := c.Gather.RunJob(c.Context(), job.ID); err != nil {
		c.Fatal(err)
	}
	columns := ok[struct{ Columns []struct{ ID string } }](c, "GET "+path+"/grid", nil).Columns
	ok[object](c, "PATCH "+path+"/records/"+columns[1].ID, object{"verdict": verdict})
}
