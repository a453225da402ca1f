package api_test

import (
	"fmt"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

const (
	printNana = "035 ## $a (OCoLC)5001\n300 ## $a 524 p."
	laterNana = "100 1# $a Zola, Émile\n245 10 $a Nana\n260 ## $a Lausanne $b Rencontre $c 1961\n300 ## $a 431 p.\n035 ## $a (OCoLC)5002"
	weirs     = "100 1# $a Marsh, Ada\n245 10 $a Weirs of Kent\n260 ## $a London $b Lane $c 1901"
)

// batch imports a file and runs its rows in order, on a site that has no workers.
func (c *client) batch(file []byte) (path string, rows []edition.BatchRow) {
	c.Helper()
	collection := ok[edition.Collection](c, "POST /collections", file)
	path = "/collections/" + collection.ID.String()
	for _, row := range c.rows(path) {
		if err := c.Collections.RunRow(c.Context(), collection.ID, row.Number); err != nil {
			c.Fatal(err)
		}
	}
	return path, c.rows(path)
}

func (c *client) rows(collection string) []edition.BatchRow {
	return ok[api.List[edition.BatchRow]](c, "GET "+collection+"/rows", nil).Items
}

func (c *client) wantNeed(path string, want edition.NeedCode) {
	c.Helper()
	if e := ok[edition.Edition](c, "GET "+path, nil); e.NeedCode != want {
		c.Errorf("need = %q %q, want %q", e.NeedCode, e.NeedsPerson, want)
	}
}

func (c *client) gatherNow(path string) edition.Job {
	c.Helper()
	job := ok[edition.Job](c, "POST "+path+"/gather", nil)
	if err := c.Gather.RunJob(c.Context(), job.ID); err != nil {
		c.Fatal(err)
	}
	return c.await(job)
}

func TestARowDoesNotJoinAnEditionThatOnlyMentionsItsNumber(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	c.load(nana("1880", printNana))
	c.edition("Later", laterNana, nana("1880", printNana))
	ebook := weirs + "\n020 ## $a 9780123400048\n300 ## $a 1 online resource\n776 08 $i Print version: $z 9780123400048"
	c.edition("E-book", ebook)
	c.loadDump("vendor", "001 e1\n"+ebook)
	_, rows := c.batch([]byte("ocm00005001\nocm00005002\n9780123400048\n"))
	if got := fmt.Sprint(rows[0].State, " ", rows[1].State, " ", rows[2].State); got != "created existing created" {
		t.Fatalf("rows = %+v", rows)
	}
	if export := c.exported("/export?format=mrk&collection=1"); !strings.Contains(export, "1880") || strings.Contains(export, "Weirs") {
		t.Errorf("export:\n%s", export)
	}
	c.wantNeed("/editions/"+rows[2].Edition.String(), edition.NeedChoice)
}

func TestRecordsOfTwoBooksWithOneNumberStayApart(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	const lccn = "\n010 ## $a 77023494"
	if _, rows := c.batch(marcFile(laterNana+lccn, weirs+lccn)); rows[0].Edition == rows[1].Edition {
		t.Errorf("rows = %+v", rows)
	}
}

func TestRecordsThatDoNotMatchEachOtherAreNotMerged(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	const isbn = "020 ## $a 9780192827609\n"
	c.load(nana("1880", isbn+"001 a\n250 ## $a 1re éd.\n300 ## $a 524 p."), nana("1880", isbn+"001 b\n250 ## $a 2e éd.\n300 ## $a 212 p."))
	_, rows := c.batch(marcFile(nana("1880", isbn)))
	if export := c.exported("/export?format=mrk"); !strings.Contains(rows[0].NeedsPerson, "not each other") || strings.Contains(export, "=250") {
		t.Errorf("rows = %+v, export:\n%s", rows, export)
	}
}

func TestAnISBNThatBeginsWithOneIsAnISBN(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	c.load(weirs + "\n020 ## $a 1234567881")
	if _, rows := c.batch([]byte("1234567881\n")); !rows[0].Exported || !strings.Contains(rows[0].Message, "write (OCoLC)1234567881") {
		t.Errorf("rows = %+v", rows)
	}
}

func TestTheReportSaysWhatIsExported(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	known := c.edition("Known", laterNana)
	path, _ := c.batch([]byte("ocm00005002\n"))
	if report := c.exported(path + "/report"); !strings.Contains(report, "Its record is empty") || !strings.Contains(report, ",t001,no\n") {
		t.Errorf("report:\n%s", report)
	}
	c.change(known, object{"op": "propose"})
	if report := c.exported(path + "/report"); !strings.Contains(report, ",,t001,yes\n") {
		t.Errorf("report:\n%s", report)
	}
}

func TestRowsThatFailedAreTriedAgain(t *testing.T) {
	var mended atomic.Bool
	c := newSite(t, standIn(t, "Union", func(w http.ResponseWriter, r *http.Request) {
		if !mended.Load() {
			w.WriteHeader(http.StatusNotImplemented)
			return
		}
		holding(map[string]string{"5002": laterNana, "5003": weirs})(w, r)
	})).as(auth.Contributor)
	path, _ := c.collect([]byte("OCLC number;ISBN\n5002;123\n5003;\n"))
	rows := c.rows(path)
	if !strings.Contains(rows[0].NeedsPerson, "A source failed") || ok[edition.Collection](c, "GET "+path, nil).Failed != 2 {
		t.Errorf("rows = %+v", rows)
	}
	c.change("/editions/"+rows[1].Edition.String(), add("245 10 $a Typed"))
	mended.Store(true)
	for collection := ok[edition.Collection](c, "POST "+path+"/retry", nil); collection.Finished < collection.Rows; {
		time.Sleep(20 * time.Millisecond)
		collection = ok[edition.Collection](c, "GET "+path, nil)
	}
	if row := c.rows(path)[0]; row.State != edition.RowCreated || !row.Exported || !strings.Contains(row.Message, "not a valid ISBN") || strings.Contains(row.Message, "Nothing") {
		t.Errorf("row = %+v", row)
	}
	if export := c.exported("/export?format=mrk"); !strings.Contains(export, "Typed") || strings.Contains(export, "Marsh") {
		t.Errorf("export:\n%s", export)
	}
	c.refused("POST "+path+"/retry", nil, 409, "No row")
}

func TestABatchIsStoppedRenamedAndDeleted(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	id := ok[edition.Collection](c, "POST /collections", []byte("ocm00005001\nocm00005002\n")).ID
	path := "/collections/" + id.String()
	run := func(row int) {
		if err := c.Collections.RunRow(t.Context(), id, row); err != nil {
			t.Fatal(err)
		}
	}
	run(1)
	stopped := ok[edition.Collection](c, "POST "+path+"/stop", nil)
	run(2)
	if row := c.rows(path)[1]; stopped.Stopped != 1 || row.State != edition.RowStopped || row.Edition != 0 {
		t.Errorf("collection = %+v, row = %+v", stopped, row)
	}
	if resumed := ok[edition.Collection](c, "POST "+path+"/retry", nil); resumed.Finished != 1 || resumed.Stopped != 0 {
		t.Errorf("collection = %+v", resumed)
	}
	c.refused("PATCH "+path, object{"name": " "}, 422, "needs a name")
	if renamed := ok[edition.Collection](c, "PATCH "+path, object{"name": "Autumn"}); renamed.Name != "Autumn" {
		t.Errorf("collection = %+v", renamed)
	}
	ok[object](c, "DELETE "+path, nil)
	run(2)
	c.refused("GET "+path, nil, 404, "collection")
	c.wantListed("", "OCLC number 5001")
}

func TestANeedGoesWhenItIsMet(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	c.load("001 a\n" + laterNana)
	collection, rows := c.batch([]byte("OCLC number;Title\n5002;Tide mills\n5003;\n"))
	misled, unknown := "/editions/"+rows[0].Edition.String(), "/editions/"+rows[1].Edition.String()
	c.wantNeed(misled, edition.NeedOtherTitle)
	if job := c.gatherNow(misled); !strings.Contains(job.Message, "in the tray") || job.State != edition.JobDone {
		t.Errorf("job = %+v", job)
	}
	ok[object](c, "DELETE "+misled+"/tray/"+ok[gather.Tray](c, "GET "+misled+"/tray", nil).Items[0].ID.String(), nil)
	c.wantNeed(misled, edition.NeedRecord)
	if job := c.gatherNow(misled); !strings.Contains(job.Message, "was removed") {
		t.Errorf("job = %+v", job)
	}

	ok[api.Attached](c, "POST "+unknown+"/records", document(weirs))
	c.wantNeed(unknown, edition.NeedEmptyRecord)
	c.change(unknown, object{"op": "propose"})
	if row := c.rows(collection)[1]; row.State != edition.RowCreated || row.NeedsPerson != "" || strings.Contains(row.Message, "No source") {
		t.Errorf("row = %+v", row)
	}
}

func TestSubmittingAgainResolvesAReturn(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	path := c.edition("Weirs")
	c.change(path, add("245 10 $a Weirs"))
	ok[object](c, "POST "+path+"/submit", object{})
	ok[object](c, "POST "+path+"/return", object{"reason": "Give the date."})
	ok[object](c, "POST "+path+"/submit", object{})
	if returned := ok[api.List[edition.Comment]](c, "GET "+path+"/comments", nil).Items[1]; returned.Event != edition.Return || returned.ResolvedBy == "" {
		t.Errorf("comment = %+v", returned)
	}
}

func TestTheStartBoxWarns(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	first := func(text string) gather.Interpretation {
		return ok[api.List[gather.Interpretation]](c, "GET /readings?text="+text, nil).Items[0]
	}
	for text, mistyped := range map[string]bool{"9780123400049": true, "0-12-340005-9": true, "9780123400048": false, "1234567882": false, "1914-1918": false} {
		if got := first(text); (got.Warning != "") != mistyped || got.Existing != nil {
			t.Errorf("%s: %+v", text, got)
		}
	}
	path, _ := c.start("isbn", "9780123400048")
	if got := first("012340004X").Existing; got == nil || "/editions/"+got.ID.String() != path {
		t.Errorf("existing = %+v", got)
	}
}

func TestFindAndGatherReadTheOwnRecord(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	c.load("001 a\n"+laterNana, "001 b\n"+weirs)
	byNumber, byTitle := c.edition("Box 1"), c.edition("Box 2")
	c.change(byNumber, add("035 ## $a (OCoLC)5002"))
	c.change(byTitle, add("100 1# $a Marsh, Ada"), add("245 10 $a Weirs of Kent"), add("260 ## $c 1901"))
	c.wantListed("q=ocm00005002", "Box 1")
	c.wantListed("q=weirs", "Box 2")
	for _, path := range []string{byNumber, byTitle} {
		if job := c.gatherNow(path); job.Message != "1 record attached." {
			t.Errorf("%s: %+v", path, job)
		}
	}
}

func TestANameThatNobodyChoseFollowsTheReference(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := "/editions/" + ok[edition.Edition](c, "POST /editions/from-files", document(laterNana)).ID.String()
	c.wantListed("", "Nana")
	ok[api.Attached](c, "POST "+path+"/records", document(weirs))
	ok[object](c, "DELETE "+path+"/records/1", nil)
	c.wantListed("", "Weirs of Kent")
	ok[object](c, "PATCH "+path, object{"name": "Box 1"})
	ok[object](c, "DELETE "+path+"/records/2", nil)
	if found := ok[editions.EditionPage](c, "GET /editions", nil).Items; found[0].Name != "Box 1" {
		t.Errorf("editions = %+v", found)
	}
}
