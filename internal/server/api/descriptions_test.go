package api_test

import (
	"strings"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func TestADescriptionBecomesAnEditionInReview(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	d := describe.Description{
		Values:   map[string]string{"title": "Tide mills", "language": "eng", "dimensions": "21", "note": "Is this a series?"},
		Unlisted: strings.Fields("subtitle isbn edition names publisher place country date copyright pages"),
	}
	if remarks := ok[describe.Result](c, "POST /descriptions/check", d).Remarks; len(remarks) != 1 || remarks[0].Element != "keywords" {
		t.Errorf("remarks = %+v", remarks)
	}
	c.refused("POST /descriptions", d, 422, "keywords: This is required.")

	d.Keywords = []describe.Keyword{{Text: "Mills"}}
	c.refused("POST /descriptions?collection=99", d, 404, "no such collection")
	within := "collection=" + ok[edition.Collection](c, "POST /collections/empty", object{"name": "Backlog"}).ID.String()
	e := ok[edition.Edition](c, "POST /descriptions?"+within, d)
	c.wantListed(within, "Tide mills")
	c.wantListed("", "Tide mills")
	if e.Name != "Tide mills" || e.State != edition.InReview || e.Sources != 1 {
		t.Errorf("edition = %+v", e)
	}
	path := "/editions/" + e.ID.String()
	if comments := ok[api.List[edition.Comment]](c, "GET "+path+"/comments", nil).Items; len(comments) != 2 || comments[0].Text != "Is this a series?" {
		t.Errorf("comments = %+v", comments)
	}
	if text := c.exported(path + "/export?format=mrk"); !strings.Contains(text, "$a1 volume (unpaged)") || strings.Contains(text, "=500") {
		t.Errorf("export:\n%s", text)
	}
}

func TestASheetOfDescriptionsBecomesACollection(t *testing.T) {
	c := newSite(t, standIn(t, "Union", holding(nil))).as(auth.Contributor)
	collection := ok[edition.Collection](c, "POST /descriptions/sheet", []byte("title,language,dimensions,keywords\nTide mills,eng,21,Mills\nWeirs,Elvish,21,Weirs\n"))
	path := "/collections/" + collection.ID.String()
	for collection.Finished < collection.Rows {
		time.Sleep(20 * time.Millisecond)
		collection = ok[edition.Collection](c, "GET "+path, nil)
	}
	if rows := ok[api.List[edition.BatchRow]](c, "GET "+path+"/rows", nil).Items; rows[1].Number != 3 || !strings.Contains(rows[1].Message, "Elvish") {
		t.Errorf("rows = %+v", rows)
	}
	if text := c.exported("/export?format=mrk"); strings.Count(text, "=LDR") != 1 || !strings.Contains(text, "$aMills") {
		t.Errorf("export:\n%s", text)
	}
}
