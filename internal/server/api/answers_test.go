package api_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/learning"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (c *client) column(path string, i int) grid.Column {
	c.Helper()
	return ok[grid.Grid](c, "GET "+path+"/grid", nil).Columns[i]
}

// wantVerdict checks a column's verdict, and who gave it: "" for the model.
func (c *client) wantVerdict(path string, i int, verdict match.Verdict, by auth.Role) {
	c.Helper()
	column, got := c.column(path, i), ""
	if column.Answer != nil {
		got = column.Answer.By
	}
	if column.Verdict != verdict || got != string(by) || column.Overruled != (by != "") {
		c.Errorf("column %d of %s is %s by %q, want %s by %q", i, path, column.Verdict, got, verdict, by)
	}
}

func (c *client) overrule(path string, i int, verdict match.Verdict) {
	c.Helper()
	ok[any](c, "PATCH "+path+"/records/"+c.column(path, i).ID, object{"verdict": verdict})
}

func (c *client) answers() []learning.AnswerItem {
	c.Helper()
	return ok[learning.AnswerPage](c, "GET /answers", nil).Items
}

func (c *client) mnemonic(path string) string {
	_, record := c.call("GET "+path+"/export?format=mrk", nil)
	return string(record)
}

func (c *client) approve(path string) {
	c.Helper()
	c.change(path, object{"op": "propose"}, object{"op": "accept"})
	ok[any](c, "POST "+path+"/approve", object{})
}

func TestTrayAnswersSetVerdictsAndHoldInALaterGather(t *testing.T) {
	const isbn = "020 ## $a 0123400058"
	s := newSite(t, standIn(t, "Union", holding(map[string]string{"112233": nana("1880", isbn)})))
	s.load(nana("1922", "001 a\n505 0# $a The theatre.\n"+isbn), nana("1950", "001 b\n"+isbn), nana("1960", "001 c\n"+isbn))
	c, other := s.as(auth.Contributor), s.as(auth.Cataloger)
	path, job := c.start("oclc", "112233")
	c.await(job)
	items := map[string]string{}
	for _, item := range ok[struct {
		Items []struct{ ID, Identifier string }
	}](c, "GET "+path+"/tray", nil).Items {
		items[item.Identifier] = "POST " + path + "/tray/" + item.ID + "/answer"
	}
	c.refused(items["a"], object{"verdict": "same", "reason": strings.Repeat("x", 501)}, 422, "at most 500")
	ok[any](c, items["a"], object{"verdict": "same"})
	ok[any](c, items["b"], object{"verdict": "related"})
	ok[any](c, items["c"], object{"verdict": "different", "reason": "A stage version."})
	c.refused(items["a"], object{"verdict": "related"}, 409, "not in the tray")
	c.wantVerdict(path, 1, match.Same, auth.Contributor)
	c.wantVerdict(path, 2, match.Related, auth.Contributor)
	if c.change(path, object{"op": "propose"}); !strings.Contains(c.mnemonic(path), "The theatre.") {
		t.Error("the proposal lacks the contents note of the record that was called the same")
	}
	if a := c.answers()[0]; !a.Stands || a.Shown.Verdict != match.Related || a.Shown.Model != match.Shipped().Version || a.Records[1].Date != "1960" {
		t.Errorf("answer = %+v", a)
	}

	// The source has changed one record since.
	s.load(nana("1922", "001 a\n500 ## $a Revised.\n"+isbn))
	later, job := other.start("oclc", "112233")
	if job = other.await(job); !strings.Contains(job.Message, "2 records attached. 1 record put in the tray.") {
		t.Errorf("job = %+v", job)
	}
	other.wantVerdict(later, 1, match.Same, auth.Contributor)
	tray := other.wantTray(later, "b related")
	if len(tray.Rejected) != 1 || tray.Rejected[0].Answer.Reason != "A stage version." || tray.Items[0].Answer.By != "contributor" {
		t.Fatalf("tray = %+v", tray)
	}
	ok[any](other, "POST "+later+"/tray/"+tray.Rejected[0].ID.String()+"/answer", object{"verdict": ""})
	if back := c.wantTray(path, "c related"); back.Items[0].Answer != nil || len(back.Rejected) > 0 {
		t.Errorf("after the answer was taken back, tray = %+v", back)
	}
}

func TestAnotherEditionDoesNotBecomeTheReference(t *testing.T) {
	s := newSite(t, standIn(t, "Union", http.NotFound))
	s.load("001 a\n245 00 $a Nana : $b a play in five acts\n700 1# $a Busnach, William\n260 ## $c 1881")
	c := s.as(auth.Contributor)
	start := func() string {
		path, job := c.start("search", "Nana")
		c.await(job)
		return path
	}
	path := start()
	answer := "POST " + path + "/tray/" + c.wantTray(path, "a possible").Items[0].ID.String() + "/answer"
	ok[any](c, answer, object{"verdict": "related"})
	c.wantTray(path, "a related")
	c.wantColumns(path)
	ok[any](c, answer, object{"verdict": "same"})
	c.wantColumns(path, "Local catalogue: Nana : a play in five acts")
	c.wantTray(start(), "a possible") // another book may be sought by that title
}

func TestAnswerHoldsInEitherOrderUntilItIsTakenBack(t *testing.T) {
	s := newSite(t)
	c, other := s.as(auth.Contributor), s.as(auth.Cataloger)
	first := c.edition("First", nana("1880", "005 20200101000000.0"), nana("1922", ""), nana("1950", ""))
	second := c.edition("Second", nana("1922", ""), nana("1880", "005 20240101000000.0"), nana("1880", "500 ## $a Another record."))
	c.overrule(first, 1, match.Same)
	c.overrule(first, 1, match.Same)
	c.wantVerdict(second, 1, match.Same, auth.Contributor)
	c.wantVerdict(second, 2, match.Related, "")

	other.overrule(second, 1, match.OtherFormat)
	c.wantVerdict(first, 1, match.OtherFormat, auth.Cataloger)
	ok[any](c, "PATCH "+first+"/records/"+c.column(first, 2).ID, object{"reference": true})
	c.wantVerdict(first, 1, match.OtherFormat, auth.Cataloger)

	given := c.answers()
	if len(given) != 2 || given[1].Stands || given[0].Shown.Verdict != match.Same {
		t.Fatalf("answers = %+v", given)
	}
	c.refused(fmt.Sprintf("POST /answers/%d/take-back", given[1].ID), nil, 409, "already")
	ok[any](c, fmt.Sprintf("POST /answers/%d/take-back", given[0].ID), nil)
	c.wantVerdict(first, 1, match.Related, "")
	c.wantVerdict(second, 1, match.Related, "")
	page := ok[learning.AnswerPage](c, "GET /answers?limit=2", nil)
	rest := ok[learning.AnswerPage](c, "GET /answers?before="+page.Next.String(), nil)
	if all := slices.Concat(page.Items, rest.Items); len(all) != 3 || all[0].Verdict != "" || all[0].By != "contributor" || rest.Next != 0 {
		t.Errorf("answers = %+v", all)
	}
}

func TestAnswersNeverChangeAnApprovedExportInSilence(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	records := []string{nana("1880", ""), nana("1880", "035 ## $a (OCoLC)998877")}
	approved, elsewhere := c.edition("Approved", records...), c.edition("Elsewhere", records...)
	state := func() edition.State { return ok[edition.Edition](c, "GET "+approved, nil).State }
	c.approve(approved)
	before := c.mnemonic(approved)
	c.overrule(elsewhere, 1, match.Related)
	if c.mnemonic(approved) != before || !strings.Contains(before, "998877") || state() != edition.Approved {
		t.Errorf("an answer elsewhere changed %s", before)
	}
	ok[any](c, "POST "+approved+"/return", object{"reason": "Look again."})
	c.wantVerdict(approved, 1, match.Related, auth.Cataloger)

	c.approve(approved)
	before = c.mnemonic(approved)
	c.overrule(approved, 1, match.Different)
	c.wantListed("changedSinceApproval=true")
	if c.overrule(approved, 1, match.Same); state() != edition.Approved || c.mnemonic(approved) != before {
		t.Error("an answer took back the approval, or changed the release")
	}
	c.wantListed("changedSinceApproval=true", "Approved")
}

// sized is a record whose height alone may differ from another's.
func sized(title, height string) string {
	return "100 1# $a Zola, Émile\n245 10 $a " + title + "\n260 ## $c 1880\n300 ## $c " + height + " cm\n035 ## $a (Xx)" + height
}

func TestModelIsFittedTriedAdoptedAndDropped(t *testing.T) {
	c := newSite(t).as(auth.Admin)
	pair := []string{sized("Germinal", "18"), sized("Germinal", "30")}
	draft, approved := c.edition("Draft", pair...), c.edition("Approved", pair...)
	c.approve(approved)
	shipped, export := c.column(draft, 1), c.mnemonic(approved)
	// This library's people say the opposite of the shipped model about such pairs.
	teach := func(from, to int, height string, verdict match.Verdict) {
		for i := from; i < to; i++ {
			title := fmt.Sprintf("Contes%c%c choisis", 'a'+i/20, 'a'+i%20)
			c.overrule(c.edition(title, sized(title, "18"), sized(title, height)), 1, verdict)
		}
	}
	theirs, opposite := match.Same, match.Related
	if shipped.Verdict.SameEdition() {
		theirs, opposite = opposite, theirs
	}
	c.refused("POST /models", nil, 422, "at least 50 more")
	teach(0, 50, "30", theirs)
	c.refused("POST /models", nil, 422, "at least 10 more")
	teach(50, 60, "19", opposite)
	c.approve(c.edition("Accepted", nana("1880", "001 a"), nana("1880", "001 b")))

	replaced := ok[edition.FittedModel](c, "POST /models", nil)
	fitted := ok[edition.FittedModel](c, "POST /models", nil)
	if was, is := fitted.Trial.Shipped, fitted.Trial.Fitted; fitted.Trial.Accepted == 0 || is.Pairs != 60+fitted.Trial.Accepted || is.WrongJoins+is.Misses >= was.WrongJoins+was.Misses {
		t.Errorf("trial = %+v", fitted.Trial)
	}
	c.refused("POST /models/"+replaced.ID.String()+"/adopt", nil, 409, "Fit a new one")
	c.wantVerdict(draft, 1, shipped.Verdict, "")

	ok[any](c, "POST /models/"+fitted.ID.String()+"/adopt", nil)
	own := c.column(draft, 1)
	if models := ok[learning.Models](c, "GET /models", nil); models.Adopted.Version != fitted.Version || models.OnTrial != nil || own.Verdict.SameEdition() != theirs.SameEdition() {
		t.Errorf("models = %+v, column = %+v", models, own)
	}
	if c.wantVerdict(approved, 1, shipped.Verdict, ""); c.mnemonic(approved) != export {
		t.Error("adopting a model changed an approved export")
	}
	answered := c.edition("Answered", sized("Nana", "18"), sized("Nana", "30"))
	if c.overrule(answered, 1, match.Different); c.answers()[0].Shown.Model != fitted.Version {
		t.Errorf("answer = %+v", c.answers()[0])
	}

	under := c.edition("Approved under the library's model", pair...)
	c.approve(under)
	ok[any](c, "DELETE /models/"+fitted.ID.String(), nil)
	c.wantVerdict(draft, 1, shipped.Verdict, "")
	c.wantVerdict(under, 1, own.Verdict, "")
}
