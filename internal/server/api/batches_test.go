package api_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func (c *client) collect(file []byte) (path string, outcomes []string) {
	collection := ok[edition.Collection](c, "POST /collections?collection=Scans", file)
	path = "/collections/" + collection.ID.String()
	for collection.Finished < collection.Rows {
		time.Sleep(20 * time.Millisecond)
		collection = ok[edition.Collection](c, "GET "+path, nil)
	}
	for _, row := range ok[api.List[edition.BatchRow]](c, "GET "+path+"/rows", nil).Items {
		outcomes = append(outcomes, fmt.Sprint(row.Number, " ", row.State))
	}
	return path, outcomes
}

func TestBatchFromASheetToAnExport(t *testing.T) {
	const fixed = "008 750101s1880    fr            000 1 fre d"
	c := newSite(t, standIn(t, "Union", holding(map[string]string{"112233": nana("1880", fixed)}))).as(auth.Contributor)
	c.edition("Known", "035 ## $a (OCoLC)778899\n245 10 $a Germinal")
	path, outcomes := c.collect([]byte("Spring scans\n\nOCLC number;ISBN;Title\n445566;;=1+1\nocm00112233;;\n778899;;\n;9.78012E+12;\n"))
	if diff := cmp.Diff([]string{"4 not-found", "5 created", "6 existing", "7 skipped"}, outcomes); diff != "" {
		t.Error(diff)
	}
	within := "collection=" + strings.TrimPrefix(path, "/collections/")
	next := c.wantListed(within+"&limit=2", "Known", "=1+1")
	c.wantListed(within+"&after="+next, "Nana")
	needy := ok[editions.EditionPage](c, "GET /editions?"+within, nil).Items[1]
	if needy.NeedsPerson != "No record was found." || needy.NeedCode != edition.NeedRecord {
		t.Errorf("edition = %+v", needy)
	}
	if _, report := c.call("GET "+path+"/report", nil); bytes.Contains(report, []byte(",=1")) || bytes.Count(report, []byte("\n")) != 5 {
		t.Errorf("report:\n%s", report)
	}
	if _, export := c.call("GET /export?format=mrk&"+within, nil); bytes.Count(export, []byte("=LDR")) != 1 || !bytes.Contains(export, []byte("$aNana")) {
		t.Errorf("export:\n%s", export)
	}
	c.change("/editions/"+needy.ID.String(), add("245 10 $a Typed"))
	if e := ok[edition.Edition](c, "GET /editions/"+needy.ID.String(), nil); e.NeedsPerson != "" || e.NeedCode != "" {
		t.Errorf("after a change, edition = %+v", e)
	}
}

func TestBatchOfRecordsThatNameOneEditionTwice(t *testing.T) {
	c := newSite(t, standIn(t, "Union", http.NotFound)).as(auth.Contributor)
	const record = "=LDR  00000nam a2200000 i 4500\n=035  \\\\$a(OCoLC)112233\n=245  00$a"
	_, outcomes := c.collect([]byte(record + "Nana\n" + record + "Nana.\n"))
	editions := ok[editions.EditionPage](c, "GET /editions", nil).Items
	if len(editions) != 1 || editions[0].Sources != 2 || editions[0].Fields == 0 || !strings.Contains(fmt.Sprint(outcomes), "existing") {
		t.Errorf("outcomes %v, editions %+v", outcomes, editions)
	}
}

// needs returns the outcome of each row of a collection, and why it needs a person.
func (c *client) needs(path string) (rows []string) {
	report := strings.TrimPrefix(c.exported(path+"/report"), "\ufeff")
	for _, row := range must(csv.NewReader(strings.NewReader(report)).ReadAll())[1:] {
		rows = append(rows, row[2]+": "+row[5])
	}
	return rows
}

func TestARowHasFailedIfNothingIsKnown(t *testing.T) {
	broken := standIn(t, "Broken", func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusNotImplemented) })
	if _, outcomes := newSite(t, broken).as(auth.Contributor).collect([]byte("ocm00112233\n")); fmt.Sprint(outcomes) != "[1 failed]" {
		t.Errorf("outcomes = %v", outcomes)
	}
}

func TestANumberThatHasSlippedIsNotBelieved(t *testing.T) {
	c := newSite(t, standIn(t, "Union", holding(map[string]string{"112233": nana("1880", ""), "778899": nana("1922", "")}))).as(auth.Contributor)
	c.edition("Scan 12", "035 ## $a (OCoLC)778899\n"+nana("1922", ""))
	path, _ := c.collect([]byte("OCLC number;Title\n112233;Tide mills\n778899;Weirs of Kent\n"))
	const doubt = "created: The identifier leads to another title, which waits in the tray."
	if diff := cmp.Diff([]string{doubt, doubt}, c.needs(path)); diff != "" {
		t.Error(diff)
	}
	if export := c.exported("/export"); strings.Contains(export, "Nana") {
		t.Errorf("export:\n%s", export)
	}
}

func TestATitleThatSeveralRecordsFitNeedsAPerson(t *testing.T) {
	s := newSite(t, standIn(t, "Union", http.NotFound))
	s.load(nana("1880", "001 first\n250 ## $a 1re éd."), nana("1880", "001 second\n250 ## $a 2e éd."))
	c := s.as(auth.Contributor)
	path, _ := c.collect([]byte("Title;Author;Date\nNana;Zola, Émile;1880\n"))
	if needs := c.needs(path); !strings.Contains(needs[0], "Several records fit") {
		t.Errorf("needs = %q", needs)
	}
}

func TestOnePartOfASetNeedsAPersonUnlessTheRowNamesIt(t *testing.T) {
	s := newSite(t, standIn(t, "Union", http.NotFound))
	s.load("001 a\n245 00 $a Census of housing. $p Vermont.\n260 ## $a Washington : $b Census Bureau, $c 1993.",
		"001 b\n245 00 $a Census of farms. $p Maine.\n260 ## $a Washington : $b Census Bureau, $c 1977.")
	c := s.as(auth.Contributor)
	path, _ := c.collect([]byte("Title;Date\nCensus of housing;1993\nCensus of farms. Maine;1977\n"))
	if needs := c.needs(path); !strings.Contains(needs[0], "of one part") || needs[1] != "created: " {
		t.Errorf("needs = %q", needs)
	}
}

func TestTheYearIsFoundAmongManyEditions(t *testing.T) {
	s := newSite(t, standIn(t, "Union", http.NotFound))
	var editions []string
	for year := 1900; year < 1930; year++ {
		editions = append(editions, nana(fmt.Sprint(year), fmt.Sprint("001 ", year)))
	}
	s.load(editions...)
	c := s.as(auth.Contributor)
	c.collect([]byte("Title;Author;Date\nNana;Zola, Émile;1929\n"))
	if export := c.exported("/export?format=mrk"); !strings.Contains(export, "$c1929") {
		t.Errorf("export:\n%s", export)
	}
}
