package api_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func TestLoadAFileAsItIs(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	var file bytes.Buffer
	for n := range 1201 {
		fmt.Fprintf(&file, `{"leader":"00000nam a2200000 i 4500","fields":[{"035":{"subfields":[{"a":"(OCoLC)%d"}]}},{"245":{"ind1":"0","ind2":"0","subfields":[{"a":"Report %d"}]}}]}`+"\n", 7000+n, n)
		if n == 600 {
			file.WriteString("{\"leader\":\"cut\n")
		}
	}
	var packed bytes.Buffer
	zip := gzip.NewWriter(&packed)
	must(zip.Write(file.Bytes()))
	must(0, zip.Close())
	const load = "POST /collections/load?name=reports.json.gz"
	c.refused(load, []byte("no records"), 422, "no MARC records")
	c.refused(load, packed.Bytes()[:packed.Len()-100], 422, "The first 1000 records are stored")
	if cut := ok[api.List[edition.Collection]](c, "GET /collections", nil).Items; len(cut) != 1 || !cut[0].Loading {
		t.Errorf("collections = %+v", cut)
	}
	c.refused(load, bytes.Replace(file.Bytes(), []byte("Report 7"), []byte("Survey 7"), 1), 409, "not its file")
	c.refused(load, document(printed), 409, "not its file")

	collection := ok[edition.Collection](c, load, packed.Bytes())
	if collection.Name != "reports.json.gz" || collection.Loading || collection.Rows != 1202 || collection.Finished != 1202 {
		t.Errorf("collection = %+v", collection)
	}
	c.wantListed("q=ocm00008200", "Report 1200")
	c.wantListed("limit=2&collection="+collection.ID.String(), "Report 0", "Report 1")
	if report := c.exported("/collections/" + collection.ID.String() + "/report"); !strings.Contains(report, "\n602,,skipped,,") {
		t.Error("the report does not have the bad record")
	}
	var titles, want []string
	for line := range strings.Lines(c.exported("/export?format=mrk")) {
		if _, title, ok := strings.Cut(line, "=245  00$a"); ok {
			titles, want = append(titles, strings.TrimSpace(title)), append(want, fmt.Sprint("Report ", len(want)))
		}
	}
	if diff := cmp.Diff(want, titles); diff != "" || len(titles) != 1201 {
		t.Errorf("%d records: %s", len(titles), diff)
	}
}

func TestALoadedRecordIsLikeATakenOne(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	const record = printed + "\n500 ## $6 880-01 $a Note.\n880 ## $6 500-01 $a Прим."
	ok[edition.Collection](c, "POST /collections/load", document(record))
	path := "/editions/" + ok[editions.EditionPage](c, "GET /editions", nil).Items[0].ID.String()
	taken := c.edition("Taken", record)
	c.change(taken, object{"op": "propose"})
	body := func(path string) string {
		_, after, _ := strings.Cut(c.exported(path+"/export?format=mrk"), "=008")
		return after
	}
	if diff := cmp.Diff(body(taken), body(path)); diff != "" {
		t.Error(diff)
	}

	first := ok[editions.DraftView](c, "GET "+path+"/record", nil)
	history := ok[api.List[edition.Change]](c, "GET "+path+"/changes", nil).Items
	if len(history) != 1 || first.Version != 1 || first.Fields[0].Row == "" {
		t.Fatalf("%d changes made %+v", len(history), first)
	}
	// The record outlasts its source, and the first edit stores what stood for it.
	ok[any](c, "DELETE "+path+"/records/"+first.Fields[0].Origin.Record, nil)
	if !strings.Contains(body(path), "Прим.") {
		t.Errorf("without its source the export is %s", body(path))
	}
	c.change(path, object{"op": "remove", "id": first.Fields[1].ID})
	if strings.Contains(body(path), "=100") {
		t.Errorf("the edit is not in %s", body(path))
	}
	if diff := cmp.Diff(history, ok[api.List[edition.Change]](c, "GET "+path+"/changes", nil).Items[1:]); diff != "" {
		t.Error(diff)
	}
	if restored := c.change(path, object{"op": "restore", "version": 1}); len(restored.Fields) != len(first.Fields) {
		t.Errorf("restored %+v", restored)
	}
}

func TestALoadedRecordWithoutFieldsIsAtItsFirstVersion(t *testing.T) {
	s := newSite(t)
	ok[edition.Collection](s.as(auth.Cataloger), "POST /collections/load", document("001 b12"))
	if version, err := s.Editions.DraftVersion(t.Context(), 1); version != 1 || err != nil {
		t.Errorf("version %d, error %v", version, err)
	}
}
