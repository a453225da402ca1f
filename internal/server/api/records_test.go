package api_test

import (
	"bytes"
	"mime/multipart"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

// form makes the client send files as a browser does, and returns the body.
func (c *client) form(files ...editions.File) []byte {
	var body bytes.Buffer
	w := multipart.NewWriter(&body)
	for _, file := range files {
		must(must(w.CreateFormFile("file", file.Name)).Write(file.Data))
	}
	w.Close()
	c.header.Set("Content-Type", w.FormDataContentType())
	return body.Bytes()
}

func (c *client) wantColumns(path string, want ...string) {
	c.Helper()
	var got []string
	for _, column := range ok[grid.Grid](c, "GET "+path+"/grid", nil).Columns {
		got = append(got, column.Label+": "+column.Title)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		c.Error(diff)
	}
}

func TestUploadOfSeveralFilesAndFormats(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera")
	binary := must(iso2709.Append(nil, marc.MustParse("245 10 $a Werke")))
	both := marcxml.Document(marc.MustParse("245 10 $a Opera"), marc.MustParse("245 10 $a Œuvres"))
	attached := ok[api.Attached](c, "POST "+path+"/records", c.form(editions.File{Name: "a.xml", Data: both}, editions.File{Name: "b.mrc", Data: binary}))
	c.wantColumns(path, "a.xml (1): Opera", "a.xml (2): Œuvres", "b.mrc: Werke")
	if _, got := c.call("GET "+path+"/records/"+attached.Records[2].ID.String()+"/original", nil); !bytes.Equal(got, binary) {
		t.Errorf("original = %q", got)
	}
}

func TestFileThatIsNotMARCStoresNothing(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera")
	body := c.form(editions.File{Name: "good.xml", Data: document("245 10 $a Opera")}, editions.File{Name: "scan.pdf", Data: []byte("%PDF-1.7\n")})
	c.refused("POST "+path+"/records", body, 422, "scan.pdf")
	c.refused("POST "+path+"/records", body[:len(body)-30], 422, "did not arrive whole")
	c.refused("POST "+path+"/records", c.form(), 422, "No file")
	c.wantColumns(path)
}

func TestRemovedSourceIsPutBackAsItWas(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera", "245 10 $a Opera", "245 10 $a Werke", "245 10 $a Works")
	columns := func() []grid.Column { return ok[grid.Grid](c, "GET "+path+"/grid", nil).Columns }
	removed := func() []gather.RemovedRecord { return ok[gather.Tray](c, "GET "+path+"/tray", nil).Removed }
	id := columns()[1].ID
	record := path + "/records/" + id
	ok[any](c, "PATCH "+record, object{"aside": true})
	ok[any](c, "DELETE "+record, nil)
	if got := removed(); len(got) != 1 || got[0].ID.String() != id || got[0].Dismissed {
		t.Errorf("removed = %+v", got)
	}
	ok[any](c, "POST "+record+"/restore", nil)
	if got := columns(); len(got) != 3 || got[1].ID != id || !got[1].Aside || ok[edition.Edition](c, "GET "+path, nil).Sources != 3 {
		t.Errorf("columns = %+v", got)
	}
	c.refused("POST "+record+"/restore", nil, 409, "back already")

	ok[any](c, "DELETE "+record, nil)
	ok[api.Attached](c, "POST "+path+"/records", document("245 10 $a Werke"))
	c.refused("POST "+record+"/restore", nil, 409, "back already")
	if got := removed(); len(got) != 0 {
		t.Errorf("after a new upload, removed = %+v", got)
	}
}

func TestRecordAttachedTwiceIsOneColumn(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera", "245 10 $a Opera")
	again := ok[api.Attached](c, "POST "+path+"/records", document("245 10 $a Opera"))
	if len(again.Records) != 1 || !strings.Contains(strings.Join(again.Warnings, ""), "attached already") {
		t.Errorf("second upload = %+v", again)
	}
	c.wantColumns(path, "Uploaded file: Opera")
}

func TestTooManyRecordsAreRefused(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	file := bytes.Repeat(must(iso2709.Append(nil, marc.MustParse("245 10 $a Opera"))), edition.MaxSourceRecords+1)
	c.refused("POST "+c.edition("Opera")+"/records", file, 413, "more than 500 records")
}

func TestRemovingASourceLeavesTheDraft(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Edition", "245 10 $a Opera")
	record := ok[grid.Grid](c, "GET "+path+"/grid", nil).Columns[0].ID
	c.change(path, object{"op": "take", "record": record})
	ok[any](c, "DELETE "+path+"/records/"+record, nil)
	c.wantColumns(path)
	c.wantListed("q=opera", "Edition")
	if fields := ok[editions.DraftView](c, "GET "+path+"/record", nil).Fields; len(fields) != 1 || fields[0].Origin.Source != "Uploaded file" {
		t.Errorf("fields = %+v", fields)
	}
}

func TestRulingsAreKeptAndSteerTheProposal(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	const opera = "100 0# $a Libanius.\n245 10 $a Opera\n260 ## $a Lipsiae $c "
	path := c.edition("Opera", opera+"1903", opera+"1963", opera+"1921")
	columns := ok[grid.Grid](c, "GET "+path+"/grid", nil).Columns
	date := func() string {
		fields := c.change(path, object{"op": "propose"}).Fields
		return fields[len(fields)-1].Field.Get("c")
	}
	first := date()
	ok[any](c, "PATCH "+path+"/records/"+columns[1].ID, object{"reference": true})
	ok[any](c, "PATCH "+path+"/records/"+columns[2].ID, object{"verdict": "different"})
	ok[any](c, "PATCH "+path+"/records/"+columns[2].ID, object{"aside": true})
	columns = ok[grid.Grid](c, "GET "+path+"/grid", nil).Columns
	if last := columns[2]; first != "1903" || date() != "1963" || columns[0].Verdict != "related" || last.Verdict != "different" || !last.Aside || !last.Overruled {
		t.Errorf("dates %s and %s, columns %+v", first, date(), columns)
	}
}
