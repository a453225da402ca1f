package api_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/mrk"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

// onOrder is a brief record as Koha exports it.
func onOrder(number, more string) string {
	return "001 " + number + "\n" + more + "\n590 ## $a Signed.\n942 ## $c BK\n952 ## $p 3100" + number + "\n999 ## $c " + number + " $d " + number
}

// fullCopy is another library's record, with its own number and barcode.
func fullCopy(title, more string) string {
	return "001 x9\n008 800101s1880    fr            000 1 fre d\n" + more + "\n100 1# $a Zola, Émile, $d 1840-1902.\n245 10 $a " + title + " / $c par Émile Zola.\n" +
		"260 ## $a Paris : $b Charpentier, $c 1880.\n300 ## $a 524 p. ; $c 19 cm.\n650 #0 $a Courtesans $v Fiction.\n952 ## $p theirs\n999 ## $c theirs $d 9"
}

// fieldsAt downloads records, and returns the fields of each as lines.
func (c *client) fieldsAt(address string) (records [][]string) {
	c.Helper()
	status, data := c.call("GET "+address, nil)
	if status != http.StatusOK {
		c.Fatalf("%s answered %d: %s", address, status, data)
	}
	for item, err := range format.Read(bytes.NewReader(data), "export") {
		records = append(records, fieldLines(must(item, err).Record))
	}
	return records
}

func fieldLines(r *marc.Record) (lines []string) {
	for _, f := range r.Fields {
		lines = append(lines, f.String())
	}
	return lines
}

func (c *client) wantFields(lines []string, has []string, lacks ...string) {
	c.Helper()
	all := strings.Join(lines, "\n")
	for _, want := range has {
		if n := strings.Count("\n"+all+"\n", "\n"+want+"\n"); n != 1 {
			c.Errorf("%q stands %d times in:\n%s", want, n, all)
		}
	}
	for _, text := range lacks {
		if strings.Contains(all, text) {
			c.Errorf("%q stands in:\n%s", text, all)
		}
	}
}

func (c *client) homes(path string) (homes []string) {
	for _, column := range ok[grid.Grid](c, "GET "+path+"/grid", nil).Columns {
		homes = append(homes, column.Home)
	}
	return homes
}

func TestAHomeRecordKeepsItsNumberAndLocalFields(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	ours := onOrder("77", "035 ## $a (OCoLC)5077\n245 00 $a NANA\n852 0# $b main $8 22\n866 #0 $8 22 $a v.1")
	path := c.edition("Nana")
	c.refused("POST "+path+"/records?ours=true&system=kohaa", document(ours), 422, "Choose from")
	c.refused("POST "+path+"/records?system=koha", document(ours), 422, "Mark them as ours")
	c.refused("POST "+path+"/records?ours=true", marcFile(ours, nana("1880", "")), 422, "one home record")
	home := ok[api.Attached](c, "POST "+path+"/records?ours=true", document(ours)).Records[0].ID
	if diff := cmp.Diff([][]string{fieldLines(marc.MustParse(ours))}, c.fieldsAt(path+"/export")); diff != "" {
		t.Errorf("with an empty draft: %s", diff)
	}

	ok[api.Attached](c, "POST "+path+"/records", document(fullCopy("Nana", "003 XxU\n035 ## $a (OCoLC)5077")))
	view := c.change(path, object{"op": "propose"}, add("591 ## $a Typed here."), add("999 ## $c typed"))
	if h := view.Home; h == nil || h.System != "koha" || h.Number != "77" || len(h.Protected) != 8 || h.Unchanged {
		t.Fatalf("home = %+v", h)
	}
	for _, f := range view.Fields {
		if f.LeftOut != (f.Field.Tag == "999") {
			t.Errorf("%s: leftOut = %v", f.Field, f.LeftOut)
		}
	}
	exported := c.fieldsAt(path + "/export")[0]
	protected := slices.DeleteFunc(fieldLines(marc.MustParse(ours)), func(line string) bool { return strings.HasPrefix(line, "245") })
	c.wantFields(exported, append(protected, "300 ## $a 524 p. ; $c 19 cm.", "591 ## $a Typed here."), "theirs", "typed", "t001")
	c.wantFields(c.fieldsAt(path + "/export?withoutItems=true")[0], []string{"999 ## $c 77 $d 77"}, "952")

	// The draft and the listed changes add up to the export.
	var shown []string
	for _, f := range view.Fields {
		shown = append(shown, f.Field.String())
	}
	for _, change := range ok[editions.ExportChanges](c, "GET "+path+"/export/changes", nil).Changes {
		if change.Before != nil {
			shown = slices.DeleteFunc(shown, func(line string) bool { return line == change.Before.Field.String() })
		}
		if change.After != nil && change.After.Field.Tag != marc.LeaderTag {
			shown = append(shown, change.After.Field.String())
		}
	}
	if diff := cmp.Diff(slices.Sorted(slices.Values(exported)), slices.Sorted(slices.Values(shown))); diff != "" {
		t.Error(diff)
	}

	ok[object](c, "DELETE "+path+"/home", nil)
	c.wantFields(c.fieldsAt(path + "/export")[0], []string{"001 t001"})
	c.refused("PUT "+path+"/home", object{"record": "999"}, 404, "source record")
	ok[object](c, "PUT "+path+"/home", object{"record": home, "system": "Voyager"})
	if diff := cmp.Diff([]string{"voyager", ""}, c.homes(path)); diff != "" {
		t.Error(diff)
	}
	ok[object](c, "DELETE "+path+"/records/"+home.String(), nil)
	c.wantFields(c.fieldsAt(path + "/export")[0], []string{"001 t001"})
}

func TestOnlyWhatIsMarkedAsOursGivesAHomeRecord(t *testing.T) {
	catalogue := standIn(t, "catalogue", holding(map[string]string{"3": "001 991234567890123\n035 ## $a (OCoLC)3\n245 00 $a Germinal"}))
	catalogue.Ours = true
	s := newSite(t, catalogue)
	c := s.as(auth.Contributor)
	s.loadDump("main", onOrder("77", "035 ## $a (OCoLC)1\n245 00 $a NANA"), onOrder("78", "035 ## $a (OCoLC)4\n"+nana("1955", "250 ## $a 3e éd.\n300 ## $a 310 p.")))
	s.loadDump("partner", fullCopy("Nana", "035 ## $a (OCoLC)1"), strings.Replace(fullCopy("La terre", "035 ## $a (OCoLC)2"), "x9", "x10", 1))
	exportOf := func(number string) (path string, lines []string) {
		path, job := c.start("oclc", number)
		c.await(job)
		c.change(path, object{"op": "propose"})
		return path, c.fieldsAt(path + "/export")[0]
	}

	_, lines := exportOf("2")
	c.wantFields(lines, []string{"001 t001", "952 ## $p theirs"}) // while no dump is marked, merge.own_sources holds
	if system := must(s.LocalCatalog.MarkOurs(t.Context(), "main", "", s.Editions.Systems())); system.Name != "koha" {
		t.Errorf("the dump is taken for %s", system.Name)
	}
	path, lines := exportOf("2")
	c.wantFields(lines, []string{"001 t002"}, "theirs")
	c.await(ok[edition.Job](c, "POST "+path+"/imports", object{"source": "local", "identifier": "78"}))
	if homes := c.homes(path); len(homes) < 2 || strings.Join(homes, "") != "" {
		t.Errorf("with our record of another book, homes = %q", homes)
	}
	_, lines = exportOf("1")
	c.wantFields(lines, []string{"001 77", "952 ## $p 310077", "300 ## $a 524 p. ; $c 19 cm."}, "theirs")
	if path, _ = exportOf("3"); !slices.Equal(c.homes(path), []string{"alma"}) {
		t.Errorf("from a source that is ours, homes = %q", c.homes(path))
	}
}

func marcFile(records ...string) (file []byte) {
	for _, record := range records {
		file = append(must(mrk.Append(file, marc.MustParse(record))), '\n')
	}
	return file
}

func TestABatchOfOurRecordsComesOutWholeAndInOrder(t *testing.T) {
	s := newSite(t, standIn(t, "union", holding(nil)))
	c := s.as(auth.Contributor)
	ours := []string{
		onOrder("1", "035 ## $a (OCoLC)1\n245 00 $a NANA"),
		onOrder("2", "035 ## $a (OCoLC)2\n245 00 $a <b>Held by us alone</b>"),
		onOrder("3", "035 ## $a (OCoLC)1\n245 00 $a NANA"),
		onOrder("4", "100 1# $a Zolla, Emile\n245 10 $a La fortune des Rougon\n260 ## $a Paris : $b Charpentier, $c 1880.\n300 ## $a 524 p."),
		onOrder("5", "245 00 $a La curée"),
	}
	s.loadDump("main", ours...)
	s.loadDump("partner", fullCopy("Nana", "035 ## $a (OCoLC)1"), strings.Replace(fullCopy("La fortune des Rougon", ""), "x9", "x10", 1), strings.Replace(fullCopy("La curée", ""), "x9", "x11", 1))
	c.refused("POST /collections?ours=true", []byte("(OCoLC)1\n"), 422, "records")

	collection := ok[edition.Collection](c, "POST /collections?ours=true&collection=Orders", marcFile(ours...))
	path := "/collections/" + collection.ID.String()
	for ; collection.Finished < collection.Rows; collection = ok[edition.Collection](c, "GET "+path, nil) {
		time.Sleep(20 * time.Millisecond)
	}

	exported := c.fieldsAt("/export?collection=" + collection.ID.String())
	if len(exported) != len(ours) || collection.OurSystem != "koha" || collection.NeedPerson == 0 {
		t.Fatalf("%d records came out of %+v", len(exported), collection)
	}
	for i, lines := range exported {
		if i == 1 || i == 4 {
			if diff := cmp.Diff(fieldLines(marc.MustParse(ours[i])), lines); diff != "" {
				t.Error(diff)
			}
		} else {
			c.wantFields(lines, []string{fmt.Sprint("001 ", i+1), fmt.Sprint("952 ## $p 3100", i+1), "650 #0 $a Courtesans $v Fiction."}, "theirs")
		}
	}
	if row := ok[api.List[edition.BatchRow]](c, "GET "+path+"/rows", nil).Items[1]; row.State != edition.RowNotFound || row.Message != "Unchanged: no copy was found." {
		t.Errorf("row = %+v", row)
	}

	_, data := c.call("GET "+path+"/changes", nil)
	var outcomes []string
	for _, row := range must(csv.NewReader(bytes.NewReader(data)).ReadAll())[1:] {
		outcomes = append(outcomes, strings.Join([]string{row[1], row[3], row[4][strings.LastIndex(row[4], " ")+1:]}, "|"))
	}
	want := []string{
		"1|upgraded|partner/x9", "2|no-copy|", "3|upgraded|partner/x9",
		"4|upgraded|partner/x10", "5|doubtful|partner/x11",
	}
	if diff := cmp.Diff(want, slices.Compact(outcomes)); diff != "" {
		t.Errorf("%s\n%s", diff, data)
	}
	if _, page := c.call("GET "+path+"/changes?format=html", nil); !bytes.Contains(page, []byte("&lt;b&gt;Held")) || !bytes.Contains(page, []byte("3 upgraded")) {
		t.Errorf("page = %s", page)
	}
}

func TestABriefRecordThatFitsTwoEditionsIsUpgradedOnlyByItsNumber(t *testing.T) {
	s := newSite(t)
	c := s.as(auth.Contributor)
	const isbn = "020 ## $a 9780192827609\n"
	first := fullCopy("Nana", isbn+"035 ## $a (OCoLC)1")
	other := strings.NewReplacer("x9", "x10", "524 p.", "212 p.", "Courtesans", "Actresses").Replace(fullCopy("Nana", isbn+"050 00 $a PQ2510\n250 ## $a 2e éd."))
	s.loadDump("partner", strings.Replace(first, "\n260", "\n250 ## $a 1re éd.\n260", 1), other)
	brief := isbn + nana("1880", "")
	collection := ok[edition.Collection](c, "POST /collections?ours=true", marcFile(onOrder("1", brief), onOrder("2", "035 ## $a (OCoLC)1\n"+brief)))
	for row := range 2 {
		if err := s.Collections.RunRow(t.Context(), collection.ID, row+1); err != nil {
			t.Fatal(err)
		}
	}
	exported := c.fieldsAt("/export?collection=" + collection.ID.String())
	c.wantFields(exported[0], []string{"001 1"}, "300", "650")
	c.wantFields(exported[1], []string{"001 2", "300 ## $a 524 p. ; $c 19 cm."}, "Actresses", "2e éd.")
	if e := ok[edition.Edition](c, "GET /editions/1", nil); !strings.Contains(e.NeedsPerson, "also fits") {
		t.Errorf("needsPerson = %q", e.NeedsPerson)
	}
}

func TestLoadingOurRecordsAsTheyAreChangesNothing(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	const holding = "AVA ## $0 991234567890123 $8 221234567890123 $b MAIN"
	alma := "001 991234567890123\n005 20200101000000.0\n035 ## $a (OCoLC)ocm00000001\n500 ## $a Out of order.\n245 00 $a Nana\n" + holding
	ours := ok[edition.Collection](c, "POST /collections/load?ours=true&collection=Ours", document(alma))
	if diff := cmp.Diff([][]string{fieldLines(marc.MustParse(alma))}, c.fieldsAt("/export?collection="+ours.ID.String())); diff != "" {
		t.Error(diff)
	}
	c.change("/editions/1", add("500 ## $a Added."))
	c.wantFields(c.fieldsAt("/editions/1/export")[0], []string{"001 991234567890123", "035 ## $a (OCoLC)ocm00000001", holding, "500 ## $a Added."})

	other := ok[edition.Collection](c, "POST /collections/load?collection=Other", document(alma))
	c.wantFields(c.fieldsAt("/export?collection=" + other.ID.String())[0], []string{"001 t002", holding})
}
