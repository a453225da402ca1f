package oaipmh_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/oaipmh"
)

const (
	now       = "2024-03-01T10:20:30Z"
	firstPage = "metadataPrefix=marc21&verb=ListRecords"
	noChanges = `<error code="noRecordsMatch"/>`
)

var marc21 = fetchers.Settings{Schema: "marc21"}

func wrap(body string) string {
	return "<OAI-PMH><responseDate>" + now + "</responseDate>" + body + "</OAI-PMH>"
}

func list(token string, entries ...string) string {
	return wrap("<ListRecords>" + strings.Join(entries, "") + "<resumptionToken>" + token + "</resumptionToken></ListRecords>")
}

func entry(id, metadata string) string {
	return "<record><header><identifier>" + id + "</identifier></header><metadata>" + metadata + "</metadata></record>"
}

func record(kind, title string) string {
	return `<record><leader>00000n` + kind + `m a2200000 a 4500</leader><datafield tag="245" ind1="0" ind2="0"><subfield code="a">` +
		title + `</subfield></datafield></record>`
}

// answers serves a reply for each query, and refuses any other.
func answers(replies map[string]string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if reply, ok := replies[r.URL.RawQuery]; ok {
			fmt.Fprint(w, reply)
		} else {
			fmt.Fprint(w, wrap(`<error code="badArgument"/>`))
		}
	}
}

func open(t *testing.T, s fetchers.Settings, handler http.HandlerFunc) *oaipmh.Source {
	t.Helper()
	s.Name, s.URL = "stacks", fetchertest.Serve(t, handler)
	return fetchertest.Open[*oaipmh.Source](t, oaipmh.Type, s)
}

func harvest(ctx context.Context, s *oaipmh.Source, from, token string) (pages []oaipmh.Page, err error) {
	for page, err := range s.Harvest(ctx, from, token) {
		if err != nil {
			return pages, err
		}
		pages = append(pages, page)
	}
	return pages, nil
}

func TestHarvest(t *testing.T) {
	s := open(t, fetchers.Settings{Set: "books"}, answers(map[string]string{
		"verb=ListMetadataFormats": wrap(`<ListMetadataFormats><metadataFormat><metadataPrefix>oai_dc</metadataPrefix></metadataFormat>
			<metadataFormat><metadataPrefix>m</metadataPrefix><metadataNamespace>http://www.loc.gov/MARC21/slim</metadataNamespace></metadataFormat></ListMetadataFormats>`),
		"metadataPrefix=m&set=books&verb=ListRecords": list("a&amp;b",
			entry("held", "<collection>"+record("x", "Holdings")+record("a", "Salt & pepper")+"</collection>"),
			entry("bad", "<unknown>\xff"),
			`<record><header status="deleted"><identifier>gone</identifier></header></record>`),
		"resumptionToken=a%26b&verb=ListRecords": list("", entry("last", record("a", "Typee"))),
	}))
	pages, err := harvest(t.Context(), s, "", "")
	if err != nil || len(pages) != 2 || len(pages[0].Entries) != 3 || pages[0].Token != "a&b" || pages[0].ResponseDate != now {
		t.Fatalf("got %+v, %v", pages, err)
	}
	held, bad, gone := pages[0].Entries[0], pages[0].Entries[1], pages[0].Entries[2]
	if held.Identifier != "held" || string(held.Item.Original) != record("a", "Salt & pepper") {
		t.Errorf("got %+v; want the bibliographic record", held)
	}
	if bad.Item.Err == nil || !gone.Deleted || gone.Item.Err != nil {
		t.Errorf("got %+v and %+v; want an error and a deletion", bad, gone)
	}
	pages, err = harvest(t.Context(), s, now, "a&b")
	if err != nil || len(pages) != 1 || pages[0].Entries[0].Item.Record.Title() != "Typee" {
		t.Errorf("resumed: got %+v, %v; want the last page", pages, err)
	}
}

func TestFromIsCutToGranularity(t *testing.T) {
	for granularity, from := range map[string]string{"YYYY-MM-DD": "2024-03-01", "YYYY-MM-DDThh:mm:ssZ": "2024-03-01T10%3A20%3A30Z"} {
		s := open(t, marc21, answers(map[string]string{
			"verb=Identify":                  wrap("<Identify><granularity>" + granularity + "</granularity></Identify>"),
			"from=" + from + "&" + firstPage: wrap(noChanges),
		}))
		if pages, err := harvest(t.Context(), s, now, ""); err != nil || len(pages) != 1 || pages[0].ResponseDate != now {
			t.Errorf("%s: got %+v, %v; want one empty page", granularity, pages, err)
		}
	}
}

func TestFailures(t *testing.T) {
	for _, c := range [][2]string{
		{list("again"), "repeats its pages"},
		{wrap(`<error code="badResumptionToken"/>`), "start it again"},
		{wrap(`<error code="cannotDisseminateFormat"/>`), "correct schema"},
		{"<html>Closed</html>", "other than a whole OAI-PMH reply"},
		{strings.TrimSuffix(list("more"), "<resumptionToken>more</resumptionToken></ListRecords></OAI-PMH>"), "other than a whole OAI-PMH reply"},
	} {
		_, err := harvest(t.Context(), open(t, marc21, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, c[0]) }), "", "")
		if fetchertest.WantError(t, err, c[1], false); errors.Is(err, oaipmh.ErrBadToken) != (c[1] == "start it again") {
			t.Errorf("%v: wrong about ErrBadToken", err)
		}
	}
}

func TestErrorIsReadUnderAStatusOfFailure(t *testing.T) {
	s := open(t, marc21, func(w http.ResponseWriter, r *http.Request) {
		w.WriteHeader(http.StatusUnprocessableEntity)
		answers(map[string]string{
			firstPage:                              wrap(noChanges),
			"resumptionToken=old&verb=ListRecords": wrap(`<error code="badResumptionToken"/>`),
		})(w, r)
	})
	if pages, err := harvest(t.Context(), s, "", ""); err != nil || len(pages) != 1 {
		t.Errorf("got %+v, %v; want one empty page", pages, err)
	}
	if _, err := harvest(t.Context(), s, "", "old"); !errors.Is(err, oaipmh.ErrBadToken) {
		t.Errorf("got %v; want ErrBadToken", err)
	}
}

func TestRecordWithoutIdentifierIsUnreadable(t *testing.T) {
	pages, err := harvest(t.Context(), open(t, marc21, answers(map[string]string{firstPage: list("", entry("", record("a", "Typee")))})), "", "")
	if err != nil {
		t.Fatal(err)
	}
	fetchertest.WantError(t, pages[0].Entries[0].Item.Err, "without an identifier", false)
}

func TestBusyRepository(t *testing.T) {
	const attempts = 4 // the client's own, after which the harvest must do the waiting
	var asked atomic.Int32
	s := open(t, marc21, func(w http.ResponseWriter, _ *http.Request) {
		switch n := asked.Add(1); n {
		case attempts + 1:
			fmt.Fprint(w, wrap(noChanges))
			return
		case attempts:
			w.Header().Set("Retry-After", "1")
		case attempts + 2:
			w.Header().Set("Retry-After", "3600")
		}
		w.WriteHeader(http.StatusServiceUnavailable)
	})
	if _, err := harvest(t.Context(), s, "", ""); err != nil {
		t.Fatal(err)
	}
	_, err := harvest(t.Context(), s, "", "")
	fetchertest.WantError(t, err, "try again in 1h", false)
}

func TestRecorded(t *testing.T) {
	recorded := func(name string) string { return fetchertest.Recorded(t, "oai-pmh/"+name+".xml") }
	bibsys := recorded("list-records-bibsys")
	s := open(t, marc21, answers(map[string]string{
		firstPage: recorded("list-records-deleted-and-token"),
		"resumptionToken=ListRecords2.xml&verb=ListRecords": bibsys,
		"resumptionToken=old&verb=ListRecords":              recorded("bad-resumption-token"),
		"from=2024-03-01&" + firstPage:                      recorded("no-records-match"),
	}))
	pages, err := harvest(t.Context(), s, "", "")
	if err != nil || len(pages) != 2 || !pages[0].Entries[0].Deleted || len(pages[1].Entries) != strings.Count(bibsys, "</header>") {
		t.Fatalf("got %d pages, %v; want 2, with every entry", len(pages), err)
	}
	for _, e := range append(pages[0].Entries, pages[1].Entries...) {
		if !e.Deleted && (e.Item.Err != nil || e.Item.Record.Title() == "") {
			t.Errorf("%s has no title: %v", e.Identifier, e.Item.Err)
		}
	}
	if pages, err := harvest(t.Context(), s, "2024-03-01", ""); err != nil || len(pages) != 1 || len(pages[0].Entries) != 0 {
		t.Errorf("got %+v, %v; want one empty page", pages, err)
	}
	if _, err := harvest(t.Context(), s, "", "old"); !errors.Is(err, oaipmh.ErrBadToken) {
		t.Errorf("got %v; want ErrBadToken", err)
	}
}
