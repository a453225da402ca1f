package worldcat_test

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// Except in TestRecordedBriefs, the replies in this file are made up.

func search(t *testing.T, bibs http.HandlerFunc, q fetchers.Query) ([]fetchers.Hit, error) {
	return (&standIn{bibs: bibs}).source(t).(fetchers.Searcher).Search(t.Context(), q)
}

func related(t *testing.T, bibs http.HandlerFunc) ([]identifier.ID, error) {
	return (&standIn{bibs: bibs}).source(t).(fetchers.Relater).Related(t.Context(), identifier.ID{Kind: identifier.OCLC, Value: "77"})
}

// endless lists records without end, each numbered as its place.
func endless(w http.ResponseWriter, r *http.Request) {
	offset, _ := strconv.Atoi(r.FormValue("offset"))
	limit, _ := strconv.Atoi(r.FormValue("limit"))
	if offset < 1 || limit > 50 {
		w.WriteHeader(http.StatusBadRequest)
	}
	var briefs []string
	for i := range limit {
		briefs = append(briefs, fmt.Sprintf(`{"oclcNumber":"%d"}`, offset+i))
	}
	fmt.Fprintf(w, `{"numberOfRecords":99999,"briefRecords":[%s]}`, strings.Join(briefs, ","))
}

func TestSearchEscapesWords(t *testing.T) {
	hits, err := search(t, func(w http.ResponseWriter, r *http.Request) {
		if got, want := r.FormValue("q"), `kw:"NOT" AND ti:"Who's" AND ti:"Emma" AND au:"Zola" AND au:"É"`; got != want {
			t.Errorf("asked %s; want %s", got, want)
		}
		fmt.Fprint(w, `{"numberOfRecords":1,"briefRecords":[{"oclcNumber":"7","title":"Emma","creator":"Austen","publisher":"Murray","date":"1816"}]}`)
	}, fetchers.Query{Words: "NOT #", Title: `Who's "Emma*"?`, Author: "Zola, É.", Limit: 5})
	want := fetchers.Hit{Identifier: "7", Title: "Emma", Author: "Austen", Imprint: "Murray, 1816", Link: "https://worldcat.org/oclc/7"}
	if err != nil || len(hits) != 1 || hits[0] != want {
		t.Errorf("got %+v, %v", hits, err)
	}
}

func TestPagingIsBounded(t *testing.T) {
	if hits, err := search(t, endless, fetchers.Query{Words: "emma", Limit: 60}); err != nil || len(hits) != 60 || hits[59].Identifier != "60" {
		t.Errorf("got %d hits, %v", len(hits), err)
	}
	if ids, err := related(t, endless); err != nil || len(ids) != fetchers.MaxResults-1 {
		t.Errorf("got %d numbers, %v", len(ids), err)
	}
}

func TestRelated(t *testing.T) {
	const own, other = `{"oclcNumber":"70","mergedOclcNumbers":["77","71"]}`, `{"oclcNumber":"80","mergedOclcNumbers":["81"]}`
	for _, list := range []string{other, other + "," + own} {
		mux := http.NewServeMux()
		mux.Handle("/search/brief-bibs/77", reply(200, own))
		mux.Handle("/search/brief-bibs/77/other-editions", reply(200, `{"numberOfRecords":1,"briefRecords":[`+list+`]}`))
		if ids, err := related(t, mux.ServeHTTP); err != nil || fmt.Sprint(ids) != "[OCLC number 70 OCLC number 71 OCLC number 80 OCLC number 81]" {
			t.Errorf("from %s got %v, %v", list, ids, err)
		}
	}
}

func TestNothingIsToldFromFailure(t *testing.T) {
	q := fetchers.Query{Words: "emma", Limit: 5}
	if hits, err := search(t, reply(200, `{"numberOfRecords":0}`), q); hits != nil || err != nil {
		t.Errorf("got %v, %v", hits, err)
	}
	if ids, err := related(t, reply(404, `{"type":"NOT_FOUND"}`)); len(ids) > 0 || err != nil {
		t.Errorf("got %v, %v", ids, err)
	}
	_, err := search(t, reply(404, ""), q)
	fetchertest.WantError(t, err, "check its address", false)
	_, err = related(t, reply(200, `{"message":"?"}`))
	fetchertest.WantError(t, err, "something other than a list of records", false)
}

func TestGetListsMergedNumbers(t *testing.T) {
	record := strings.Replace(emma, "<datafield", `<datafield tag="019" ind1=" " ind2=" "><subfield code="a">66</subfield></datafield><datafield`, 1)
	r, err := (&standIn{bibs: reply(200, record)}).source(t).Get(t.Context(), "55")
	if err != nil || fmt.Sprint(r.Identifiers) != "[OCLC number 77 OCLC number 55 OCLC number 66]" {
		t.Errorf("got %v, %v", r.Identifiers, err)
	}
}

func TestRecordedBriefs(t *testing.T) {
	q := fetchers.Query{Title: "zombies", Limit: 5}
	hits, err := search(t, reply(200, fetchertest.Recorded(t, "worldcat/brief-records-match.json")), q)
	if err != nil || len(hits) != 1 || hits[0].Imprint != "Philadelphia : Quirk Books, 2009" {
		t.Errorf("got %+v, %v", hits, err)
	}
	for _, file := range []string{"error-404.json", "error-404-detail-object.json"} {
		if ids, err := related(t, reply(404, fetchertest.Recorded(t, "worldcat/"+file))); len(ids) > 0 || err != nil {
			t.Errorf("%s: got %v, %v", file, ids, err)
		}
	}
	for _, status := range []int{400, 401} {
		_, err := search(t, reply(status, fetchertest.Recorded(t, fmt.Sprintf("worldcat/error-%d.json", status))), q)
		fetchertest.WantError(t, err, fmt.Sprint("status ", status), false)
	}
}
