package api_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

// worldCat stands in for WorldCat. It has the number 112233, under the title
// that is stored in title, and is out of order while that is empty.
func worldCat(t *testing.T, title *atomic.Value) fetchers.Settings {
	mux := http.NewServeMux()
	mux.HandleFunc("POST /token", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		fmt.Fprint(w, `{"access_token":"tk","token_type":"bearer","expires_in":1199}`)
	})
	mux.HandleFunc("GET /manage/bibs/112233", func(w http.ResponseWriter, _ *http.Request) {
		if title.Load() == "" {
			http.Error(w, "{}", http.StatusNotImplemented)
			return
		}
		must(w.Write(document(fmt.Sprint("001 ocm00112233\n003 OCoLC\n245 10 $a ", title.Load()))))
	})
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	return fetchers.Settings{Name: "worldcat", Type: "worldcat", Key: "k", Secret: "s", URL: server.URL, TokenURL: server.URL + "/token"}
}

func titled(title string) *atomic.Value {
	var v atomic.Value
	v.Store(title)
	return &v
}

func (c *client) fetch(path, source, identifier string) edition.Job {
	c.Helper()
	return c.await(ok[edition.Job](c, "POST "+path+"/imports", object{"source": source, "identifier": identifier}))
}

func TestEditionStartedFromANumberTakesItsTitle(t *testing.T) {
	c := newSite(t, worldCat(t, titled("Opera /"))).as(auth.Contributor)
	interpretation := ok[api.List[gather.Interpretation]](c, "GET /readings?text=ocm00112233", nil).Items[0]
	path := "/editions/" + ok[edition.Edition](c, "POST /editions", object{"source": interpretation.Source, "identifier": interpretation.Value}).ID.String()
	c.await(ok[api.List[edition.Job]](c, "GET "+path+"/jobs", nil).Items[0])
	if e := ok[edition.Edition](c, "GET "+path, nil); e.Name != "Opera" || e.Sources != 1 {
		t.Errorf("edition = %+v", e)
	}
}

func TestUnknownSourceLeavesNoEdition(t *testing.T) {
	c := newSite(t, worldCat(t, titled("Opera"))).as(auth.Contributor)
	c.refused("POST /editions", object{"source": "elsewhere", "identifier": "1"}, 422, "worldcat")
	c.wantListed("")
}

func TestChangedRecordTakesItsOldColumn(t *testing.T) {
	title := titled("Opra")
	c := newSite(t, worldCat(t, title)).as(auth.Contributor)
	path := c.edition("Opera")
	c.fetch(path, "worldcat", "112233")
	ok[api.Attached](c, "POST "+path+"/records", document("245 10 $a Werke"))
	title.Store("Opera")
	c.fetch(path, "worldcat", "(OCoLC)112233")
	c.wantColumns(path, "WorldCat: Opera", "Uploaded file: Werke")
}

func TestFailedIsNotNotFoundAndCanBeRetried(t *testing.T) {
	title := titled("")
	c := newSite(t, worldCat(t, title)).as(auth.Contributor)
	path := c.edition("Opera")
	missing, failed := c.fetch(path, "worldcat", "7"), c.fetch(path, "worldcat", "112233")
	if missing.State != edition.JobNotFound || failed.State != edition.JobFailed || !strings.Contains(failed.Message, "WorldCat") {
		t.Fatalf("jobs = %+v, %+v", missing, failed)
	}
	c.wantColumns(path)
	c.refused("GET /sources/worldcat/record?identifier=foo", nil, 422, "foo")
	if mistyped := c.fetch(c.edition("Werke"), "worldcat", "foo"); mistyped.State != edition.JobFailed || !strings.Contains(mistyped.Message, "foo") {
		t.Errorf("job = %+v", mistyped)
	}

	title.Store("Opera")
	c.await(ok[edition.Job](c, "POST /jobs/"+failed.ID.String()+"/retry", nil))
	ok[any](c, "DELETE /jobs/"+missing.ID.String(), nil)
	if jobs := ok[api.List[edition.Job]](c, "GET "+path+"/jobs", nil).Items; len(jobs) != 1 || jobs[0].State != edition.JobDone {
		t.Errorf("jobs = %+v", jobs)
	}
	c.wantColumns(path, "WorldCat: Opera")
}

func TestWithoutAKeyWorldCatSaysHowToSetOne(t *testing.T) {
	source := worldCat(t, titled("Opera"))
	source.Key, source.Secret = "", ""
	c := newSite(t, source).as(auth.Contributor)
	if r := ok[api.List[gather.Interpretation]](c, "GET /readings?text=ocm00112233", nil).Items[0]; !strings.Contains(r.Unavailable, "OCLC_KEY") {
		t.Errorf("interpretation = %+v", r)
	}
	if job := c.fetch(c.edition("Opera"), "worldcat", "112233"); job.State != edition.JobFailed || !strings.Contains(job.Message, "OCLC_KEY") {
		t.Errorf("job = %+v", job)
	}
}
