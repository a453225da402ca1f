package api_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func TestChangeIsLoggedWithSourceAndAuthor(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera", "245 10 $a Opera")
	g := ok[grid.Grid](c, "GET "+path+"/grid", nil)
	title := c.change(path, object{"op": "pick", "record": g.Columns[0].ID, "index": 1}).Fields[0]
	if title.Row == "" || title.Row != g.Rows[len(g.Rows)-1].Key {
		t.Errorf("245 stands in row %q", title.Row)
	}
	c.change(path, object{"op": "edit", "id": title.ID, "field": marc.MustParseField("245 10 $a Opera omnia")})
	c.refused("POST "+path+"/changes", object{"base": 1, "ops": []object{{"op": "remove", "id": title.ID}}}, 409, "Someone changed field 245")

	log := ok[api.List[edition.Change]](c, "GET "+path+"/changes", nil).Items
	if len(log) != 2 || log[0].By != "contributor" || log[1].Summary != "Picked 245 from Uploaded file" ||
		log[0].Edits[0].Before.Field.Get("a") != "Opera" || log[0].Edits[0].After.Field.Get("a") != "Opera omnia" {
		t.Errorf("log = %+v", log)
	}
}

func TestWritersAtOnceAllLand(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera")
	const writers = 20
	var group sync.WaitGroup
	for n := range writers {
		group.Go(func() {
			if status, body := c.call("POST "+path+"/changes", object{"base": 0, "ops": []object{add(fmt.Sprint("500 ## $a Note ", n))}}); status != 200 {
				t.Errorf("writer %d: %s", n, body)
			}
		})
	}
	group.Wait()
	if r := ok[editions.DraftView](c, "GET "+path+"/record", nil); r.Version != writers || len(r.Fields) != writers {
		t.Errorf("version %d with %d fields", r.Version, len(r.Fields))
	}
}

func TestExportIsStableAndKeepsMarkupAsText(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera", "001 b12\n003 XxT\n245 10 $a Opera")
	const typed = `</subfield><b>&amp; "Ὀδύσσεια"`
	c.change(path, add("500 ## $a "+typed))
	_, first := c.call("GET "+path+"/export?format=marcxml", nil)
	if _, second := c.call("GET "+path+"/export", nil); !bytes.Equal(first, second) {
		t.Errorf("two exports differ:\n%s\n%s", first, second)
	}
	r := must(format.One(first, "export")).Record
	if r.First("001").Value != "t001" || r.First("035").Get("a") != "(XxT)b12" || r.First("500").Get("a") != typed {
		t.Errorf("export:\n%s", r)
	}
}

func TestExportsOfRealRecordsAreValid(t *testing.T) {
	shared := os.Getenv("MARCGRID_CORPUS")
	if shared == "" {
		t.Skip("MARCGRID_CORPUS is not set")
	}
	c := newSite(t).as(auth.Contributor)
	files := must(filepath.Glob(filepath.Join(shared, "corpus/formats/*/*")))
	exports := []string{"--nonet", "--noout", "--schema", filepath.Join(shared, "corpus/schemas/MARC21slim.xsd")}
	folder := t.TempDir()
	for _, file := range files {
		item, err := format.One(must(os.ReadFile(file)), file)
		if err != nil || filepath.Ext(file) == ".ndjson" {
			continue
		}
		path := c.edition(file)
		c.change(path, object{"op": "take", "record": ok[api.Attached](c, "POST "+path+"/records", item.Original).Records[0].ID})
		_, xml := c.call("GET "+path+"/export", nil)
		exports = append(exports, filepath.Join(folder, filepath.Base(file)))
		if err := os.WriteFile(exports[len(exports)-1], xml, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if out, err := exec.Command("xmllint", exports...).CombinedOutput(); err != nil || len(exports) < 80 {
		t.Errorf("xmllint on %d files: %v\n%s", len(exports), err, out)
	}
}

func TestCollectHoldings(t *testing.T) {
	c := newSite(t, standIn(t, "Union", holding(map[string]string{"12345": printed + "\n955 ## $b 999 $d Theirs"}))).as(auth.Contributor)
	path := c.edition("Tide mills", printed+"\n852 ## $a Elsewhere $p 7")
	if job := c.fetch(path, "Union", "12345"); job.State != edition.JobDone {
		t.Fatalf("job = %+v", job)
	}
	c.change(path, object{"op": "propose"})
	c.refused("POST "+path+"/previews", object{"ops": []object{{"op": "holdings"}}}, 422, "describes a copy in field 955")
	for _, volume := range []string{"$b 301 $v v.1 $d Stacks", "$b 302 $v v.2 $d Stacks"} {
		ok[api.Attached](c, "POST "+path+"/records", document(printed+"\n955 ## "+volume))
	}
	first := c.change(path, object{"op": "holdings"})
	if again := c.change(path, object{"op": "holdings"}); again.Version != first.Version {
		t.Error("collecting again changed the record")
	}
	text := c.exported(path + "/export?format=mrk")
	if strings.Count(text, "=852") != 2 || !strings.Contains(text, "$p302") || strings.Contains(text, "Elsewhere") {
		t.Errorf("got\n%s", text)
	}
}

func TestRetriedRequestAppliesOnce(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera")
	c.header.Set("Idempotency-Key", "first")
	for range 2 {
		if r := ok[editions.DraftView](c, "POST "+path+"/changes", object{"base": 0, "ops": []object{add("500 ## $a Once.")}}); r.Version != 1 || len(r.Fields) != 1 {
			t.Errorf("record = %+v", r)
		}
	}
}

func TestTwoPeopleMayUseTheSameKey(t *testing.T) {
	s := newSite(t)
	ann, bob := s.as(auth.Contributor), s.as(auth.Cataloger)
	path := ann.edition("Opera")
	for i, c := range []*client{ann, bob, ann, bob} {
		c.header.Set("Idempotency-Key", "1")
		if got, want := len(c.change(path, add("500 ## $a Note.")).Fields), min(i+1, 2); got != want {
			t.Errorf("request %d left %d fields, want %d", i+1, got, want)
		}
	}
}

func TestEarlierVersionIsViewedAndRestored(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera")
	c.change(path, object{"op": "remove", "id": c.change(path, add("500 ## $a First.")).Fields[0].ID})
	earlier, restored := ok[editions.DraftView](c, "GET "+path+"/record?version=1", nil), c.change(path, object{"op": "restore", "version": 1})
	c.refused("GET "+path+"/record?version=4", nil, 404, "no version 4")
	if len(earlier.Fields) != 1 || restored.Version != 3 || len(restored.Fields) != 1 || len(c.change(path, object{"op": "undo"}).Fields) != 0 {
		t.Errorf("earlier %+v, restored %+v", earlier, restored)
	}
}
