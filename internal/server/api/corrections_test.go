package api_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/collections"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/rules"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func describedThesis() describe.Description {
	return describe.Description{
		Form: "thesis",
		Values: map[string]string{
			"title": "Wiers", "language": "eng", "dimensions": "28", "date": "2019", "degree": "MA", "pages": "80",
			"university": "Example University", "department": "Department of History", "supervisor": "Roe, Ann; Poe, Ed",
		},
		Unlisted: []string{"subtitle", "country"},
		Names: []describe.Agent{
			{Name: "Doe, Jane", Heading: &authority.Heading{Scheme: authority.VIAF, URI: "http://viaf.org/viaf/2", Kind: authority.Person, Label: "Doe, Jane"}},
			{Name: "Lock, Tom", Role: "dgc"}, {Name: "Pool, Ivy", Role: "ill"},
		},
		Keywords: []describe.Keyword{{Text: "Weirs"}},
	}
}

func (c *client) retypeField(path, line string) {
	c.Helper()
	field := marc.MustParseField(line)
	for _, f := range ok[editions.DraftView](c, "GET "+path+"/record", nil).Fields {
		if f.Field.Tag == field.Tag {
			c.change(path, object{"op": "edit", "id": f.ID, "field": field})
			return
		}
	}
	c.Fatalf("the record has no %s", field.Tag)
}

func TestAReturnedThesisIsCorrectedByItsAnswers(t *testing.T) {
	s := newSite(t)
	student, cataloger := s.as(auth.Contributor), s.as(auth.Cataloger)
	listed := func(c *client, query string) []edition.Described {
		return ok[collections.DescribedPage](c, "GET /descriptions"+query, nil).Items
	}
	path := "/editions/" + ok[edition.Edition](student, "POST /descriptions", describedThesis()).ID.String()
	if len(listed(student, "")) != 1 || len(listed(student, "?returned=true")) != 0 || len(listed(cataloger, "")) != 0 {
		t.Error("it is not listed for its maker alone, as not returned")
	}
	cataloger.retypeField(path, "502 ## $b M.A. $c Example University $d 2019.")
	cataloger.retypeField(path, "300 ## $a 82 leaves ; $c 28 cm")
	ok[any](cataloger, "POST "+path+"/return", object{"reason": "Check the year."})
	if back := listed(student, "?returned=true"); len(back) != 1 || back[0].Reason != "Check the year." {
		t.Errorf("returned = %+v", back)
	}

	kept := ok[collections.KeptDescription](student, "GET "+path+"/description", nil)
	d := kept.Description
	if !d.Equal(describedThesis()) {
		t.Errorf("answers = %+v", d)
	}
	d.Values["date"], d.Values["pages"], d.Values["title"] = "2020", "81", "Weirs"
	correction := object{"version": kept.Version, "description": d}
	revision := ok[edition.Edition](student, "GET "+path, nil).Revision
	for range 2 { // as after a lost reply
		kept = ok[collections.KeptDescription](student, "PUT "+path+"/description", correction)
		if kept.Version != 2 || kept.State != edition.InReview || kept.Name != "Weirs" || kept.ReturnedBy != "" || len(kept.Collisions) != 1 {
			t.Fatalf("corrected = %+v", kept)
		}
	}
	// An open page reloads its grid only if the revision has gone up by more than the one change.
	if now := ok[edition.Edition](student, "GET "+path, nil).Revision; now != revision+2 {
		t.Errorf("the revision went from %d to %d", revision, now)
	}
	lines := student.fieldsAt(path + "/export?format=marcxml")[0]
	student.wantFields(lines, []string{"245 10 $a Weirs.", "264 #0 $c 2020.", "502 ## $b M.A. $c Example University $d 2020.", "300 ## $a 82 leaves ; $c 28 cm"}, "2019")
	student.wantSources(path, 1)
	student.wantListed("q=weirs", "Weirs")
	comments := ok[api.List[edition.Comment]](cataloger, "GET "+path+"/comments", nil).Items
	if len(comments) != 4 || comments[2].Tag != "300" || !strings.Contains(comments[2].Text, "81 pages") {
		t.Errorf("comments = %+v", comments)
	}

	d.Values["date"] = "2021"
	student.refused("PUT "+path+"/description", correction, 409, "corrected since you opened")
	correction["version"] = 2
	ok[any](student, "PUT "+path+"/description", correction)
	student.wantFields(student.fieldsAt(path + "/export?format=marcxml")[0], []string{"502 ## $b M.A. $c Example University $d 2021."}, "2020")
	correction["version"] = 3
	cataloger.approve(path)
	student.refused("PUT "+path+"/description", correction, 409, "has been approved")
	student.refused("PUT "+student.edition("Other")+"/description", correction, 404, "no answers")
	d.Values["degree"] = ""
	student.refused("PUT "+path+"/description", correction, 422, "degree: This is required.")
}

func TestADescriptionSentTwiceMakesOneEdition(t *testing.T) {
	c, d := newSite(t).as(auth.Contributor), describedThesis()
	d.Values["title"] += "\x00"
	c.header.Set("Idempotency-Key", "first")
	if a, b := ok[edition.Edition](c, "POST /descriptions", d), ok[edition.Edition](c, "POST /descriptions", d); a.ID != b.ID {
		t.Errorf("editions %v and %v", a.ID, b.ID)
	}
	d.Values["date"] = "2020"
	c.refused("POST /descriptions", d, 409, "did arrive before")
	c.wantListed("", "Wiers")
}

func TestTheThesisProfileReadsTheThesisForm(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	collection, _ := c.heldTo("thesis")
	e := ok[edition.Edition](c, "POST /descriptions?collection="+collection, describedThesis())
	got := map[string]string{}
	for _, s := range ok[rules.Checklist](c, "GET /editions/"+e.ID.String()+"/elements", nil).Elements {
		got[s.Name] = string(s.Status) + ": " + strings.Join(s.Recorded, "; ")
	}
	for name, want := range map[string]string{
		"Contributor.Advisor": "Roe, Ann; Poe, Ed", "Contributor.CommitteeMember": "Lock, Tom", "Thesis.Degree.Discipline": "Department of History",
	} {
		if got[name] != "filled: "+want {
			t.Errorf("%s is %s", name, got[name])
		}
	}
}
