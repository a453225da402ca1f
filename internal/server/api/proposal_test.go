package api_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/edition"
)

const (
	millsTitle = "100 1# $a Marsh, Ada.\n245 10 $a Tide mills.\n"
	fullMills  = millsTitle + "260 ## $a London : $b Reed, $c 1921.\n300 ## $a 340 p. ; $c 22 cm.\n650 #0 $a Cookery $z Wessex.\n651 #0 $a Mud flats."
	briefMills = millsTitle + "264 #1 $a London : $b Reed, $c 1921.\n945 ## $a Shelf 4"
	laterMills = millsTitle + "250 ## $a 3rd ed.\n260 ## $a London : $b Reed, $c 1960."
)

func fieldWith(view editions.DraftView, tag string) (f editions.DraftField) {
	if at := slices.IndexFunc(view.Fields, func(f editions.DraftField) bool { return f.Field.Tag == tag }); at >= 0 {
		f = view.Fields[at]
	}
	return f
}

func TestAnotherBaseRenewsTheProposal(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Mills", fullMills, briefMills, laterMills)
	columns := ok[grid.Grid](c, "GET "+path+"/grid", nil).Columns
	patch := func(column int) string { return "PATCH " + path + "/records/" + columns[column].ID }
	wantBase := func(column int, reason, imprint string) {
		t.Helper()
		base, draft := ok[edition.Explanation](c, "GET "+path+"/proposal", nil).Base, ok[editions.DraftView](c, "GET "+path+"/record", nil)
		if base.Record != columns[column].ID || !strings.Contains(base.Reason, reason) || fieldWith(draft, imprint).Origin.Record != base.Record {
			t.Errorf("the base is %+v, and the record %+v", base, draft.Fields)
		}
	}
	leftOut := ok[edition.Explanation](c, "GET "+path+"/proposal", nil).LeftOut
	if !slices.ContainsFunc(leftOut, func(f edition.LeftOutField) bool {
		return f.Field.Tag == "945" && f.Record == columns[1].ID && f.Cause == merge.Local && f.Reason != ""
	}) {
		t.Errorf("left out: %+v", leftOut)
	}
	ok[any](c, patch(0), object{"base": true})
	if draft := ok[editions.DraftView](c, "GET "+path+"/record", nil); draft.Version != 0 {
		t.Errorf("choosing a base began a proposal: %+v", draft)
	}
	c.change(path, object{"op": "propose"})
	ok[any](c, patch(1), object{"base": true})
	wantBase(1, "A person chose", "264")
	ok[any](c, patch(1), object{"base": false})
	wantBase(0, "best", "260")

	ok[any](c, patch(1), object{"base": true})
	ok[any](c, patch(1), object{"aside": true})
	wantBase(0, "only record", "260")
	c.refused(patch(1), object{"base": true}, http.StatusUnprocessableEntity, "set aside")
	c.refused(patch(2), object{"base": true}, http.StatusUnprocessableEntity, "same edition")
	ok[any](c, patch(1), object{"base": true, "aside": false})
	ok[any](c, patch(2), object{"reference": true})
	if base := ok[edition.Explanation](c, "GET "+path+"/proposal", nil).Base; base.Record != columns[2].ID {
		t.Errorf("the base is of another edition than the reference: %+v", base)
	}
	ok[any](c, "DELETE "+path+"/records/"+columns[0].ID, nil)
	c.refused(patch(0), object{"base": true}, http.StatusUnprocessableEntity, "not in the grid")
}

func TestProposalKeepsTheCurrentSubject(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	path := c.edition("Mills", fullMills)
	if subject := fieldWith(c.change(path, object{"op": "propose"}), "650"); subject.Field.Get("a") != "Cookery" {
		t.Errorf("with no file loaded: %+v", subject)
	}
	const lcsh = "http://id.loc.gov/authorities/subjects/"
	must(c.Authorities.Load(c.Context(), func(yield func(authority.Heading, error) bool) {
		_ = yield(authority.Heading{URI: lcsh + "sh1", Scheme: authority.LCSubjects, Label: "Cooking", Variants: []string{"Cookery"}}, nil) &&
			yield(authority.Heading{URI: lcsh + "sh2", Scheme: authority.LCSubjects, Label: "Mud flats", ReplacedBy: laneURI}, nil) &&
			yield(authority.Heading{URI: laneURI, Scheme: authority.LCNames, Kind: authority.Place, Label: "Tide Flats"}, nil)
	}, func(err error) { t.Error(err) }))
	draft := c.change(path, object{"op": "propose"}, object{"op": "accept"})
	for tag, want := range map[string]string{"650": "650 #0 $a Cooking $z Wessex.", "651": "651 #0 $a Tide Flats."} {
		if f := fieldWith(draft, tag); f.Field.String() != want || !f.Origin.Altered || !strings.Contains(f.Origin.Reason, "replaced") {
			t.Errorf("%s is %s, from %+v", tag, f.Field, f.Origin)
		}
	}
	if !slices.ContainsFunc(ok[edition.Explanation](c, "GET "+path+"/proposal", nil).Fields, func(f edition.ProposedField) bool {
		return f.Change == merge.Changed && f.Given != nil && f.Given.Field.Get("a") == "Cookery"
	}) {
		t.Error("the explanation lacks the base's own subject")
	}
}

func TestNewReasonsLeaveAnEditionApproved(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	path := c.edition("Mills", fullMills)
	before := c.change(path, object{"op": "propose"}, object{"op": "accept"})
	ok[any](c, "POST "+path+"/records", document(briefMills))
	ok[any](c, "POST "+path+"/approve", object{"version": before.Version})
	after := c.change(path, object{"op": "propose"})
	if e := ok[edition.Edition](c, "GET "+path, nil); e.State != edition.Approved || fieldWith(after, "245").Origin.Reason == fieldWith(before, "245").Origin.Reason {
		t.Errorf("it is %s, with %+v", e.State, after.Fields)
	}
}
