package api_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/collections"
	"github.com/marcgrid/marcgrid/internal/app/surveys"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

const (
	poorLeader = "=LDR  00000nam\\a22000005\\\\4500\n"
	poorWeirs  = poorLeader + "=001  77\n=100  1\\$aMarsh, Ada\n=245  10$aWEIRS OF WESSEX\n=260  \\\\$aLondon :$bReed,$c1921.\n=952  \\\\$p3100077\n=999  \\\\$c77$d77\n\n"
	poorMills  = poorLeader + "=001  78\n=020  \\\\$a0-306-40615-2\n=245  00$aMill cuttings\n=999  \\\\$c78$d78\n\n"
	fullWeirs  = "=LDR  00000cam\\a2200000\\a\\4500\n=001  w1\n=008  990101s1921\\\\\\\\enk\\\\\\\\\\\\\\\\\\\\\\000\\0\\eng\\d\n=100  1\\$aMarsh, Ada.\n" +
		"=245  10$aWeirs of Wessex /$cby Ada Marsh.\n=260  \\\\$aLondon :$bReed,$c1921.\n=300  \\\\$a340 p. ;$c22 cm.\n=650  \\0$aWeirs$zEngland.\n\n"
)

// surveyed runs a pass a step at a time, as a server that kept being restarted would.
func (c *client) surveyed(request string, body any) (surveys.Survey, string) {
	c.Helper()
	id := ok[surveys.Survey](c, request, body).ID
	for must(c.Surveys.Run(c.Context(), id, 0)) {
		continue
	}
	path := "/surveys/" + id.String()
	return ok[surveys.Survey](c, "GET "+path, nil), path
}

// upgraded works on every row of an upgrade, and returns the collection's path.
func (c *client) upgraded(survey string, selection object) string {
	c.Helper()
	batch := ok[edition.Collection](c, "POST "+survey+"/upgrade", selection)
	for row := range batch.Rows {
		if err := c.Collections.RunRow(c.Context(), batch.ID, row+1); err != nil {
			c.Fatal(err)
		}
	}
	return "/collections/" + batch.ID.String()
}

func (c *client) downloadHas(request string, wanted ...string) string {
	c.Helper()
	_, data := c.call(request, nil)
	for _, want := range wanted {
		if !strings.Contains(string(data), want) {
			c.Errorf("%s lacks %q:\n%s", request, want, data)
		}
	}
	return string(data)
}

func TestADumpIsScoredAgainOnlyWhereItChanged(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	var filler strings.Builder
	for i := range 2100 {
		fmt.Fprintf(&filler, "%s=001  a%d\n=245  00$aLeaflet %[2]d\n\n", poorLeader, i)
	}
	ok[object](c, "POST /dumps/east", []byte(filler.String()+poorWeirs+fullWeirs))
	s, path := c.surveyed("POST /surveys", object{"dump": "east"})
	if s.State != surveys.Done || s.Total != 2102 || s.Scored != 2102 || s.Stale {
		t.Fatalf("got %+v", s)
	}

	count := func(query string) (records int) {
		for after, last := "", 0; ; {
			page := ok[surveys.ScoredRecords](c, "GET "+path+"/records?limit=1000&"+query+"&after="+url.QueryEscape(after), nil)
			for _, r := range page.Items {
				if r.Points < last {
					t.Fatalf("%+v stands after a better record", r)
				}
				records, last = records+1, r.Points
			}
			if after = page.Next; after == "" {
				return records
			}
		}
	}
	figures, total := ok[surveys.SurveyFigures](c, "GET "+path+"/figures", nil), 0
	promised := map[string]int{"lacks=subjects": 2101, "fault=title-in-capitals": 1, "lacks=" + figures.Lacks[0].Code: figures.Lacks[0].Records}
	for _, b := range figures.Bands {
		promised[fmt.Sprintf("min=%d&below=%d", b.Min, b.Max+1)], total = b.Records, total+b.Records
	}
	for query, want := range promised {
		if got := count(query); got != want {
			t.Errorf("%s leads to %d records, want %d", query, got, want)
		}
	}
	if total != 2102 {
		t.Errorf("the bands hold %d records", total)
	}

	ok[object](c, "POST /dumps/east/replace", []byte(filler.String()+strings.Replace(poorWeirs, "WEIRS OF WESSEX", "Weirs of Wessex", 1)))
	c.refused("POST "+path+"/upgrade", object{"worst": 1}, http.StatusConflict, "has changed")
	if s, _ = c.surveyed("POST /surveys", object{"dump": "east"}); s.Total != 2101 || s.Scored != 1 || count("") != 2101 || count("fault=title-in-capitals") != 0 {
		t.Errorf("got %+v", s)
	}
	c.refused("GET "+path+"/records?lacks=subjcts", nil, http.StatusUnprocessableEntity, `no gap "subjcts"`)
	c.refused("POST "+path+"/upgrade", object{"keys": []string{"none"}}, http.StatusUnprocessableEntity, "No record fits")
	c.refused("POST /surveys", object{}, http.StatusUnprocessableEntity, "either a dump or a collection")
	ok[object](c, "DELETE /dumps/east", nil)
	c.refused("GET "+path, nil, http.StatusNotFound, "no such survey")
}

func TestLoadedEditionsAreUpgradedInPlace(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	ok[object](c, "POST /dumps/partner", []byte(fullWeirs))
	loaded := ok[edition.Collection](c, "POST /collections/load", []byte(poorWeirs+poorMills))
	before, path := c.surveyed("POST /surveys", object{"collection": loaded.ID})
	batch := c.upgraded(path, object{})

	rows := ok[collections.Improvements](c, "POST "+batch+"/improvements/approve", nil).Items
	for _, m := range rows {
		if m.Number == "77" && (m.Standing != collections.Approved || *m.After <= *m.Before) || m.Number != "77" && (m.Standing != collections.Unchanged || *m.After != *m.Before) {
			t.Errorf("got %+v", m)
		}
	}
	c.downloadHas("GET /export?format=mrk&collection="+loaded.ID.String(), "=001  77", "$aWeirs of Wessex", "$aWeirs$zEngland", "$p3100077", "=001  78")
	if !ok[surveys.Survey](c, "GET "+path, nil).Stale {
		t.Error("the scores are not said to be out of date")
	}
	if after, _ := c.surveyed("POST /surveys", object{"collection": loaded.ID}); len(rows) != 2 || after.Total != 2 || after.Mean <= before.Mean || after.Stale {
		t.Errorf("%+v became %+v", before, after)
	}
	c.downloadHas("GET "+c.upgraded(path, object{"min": 50})+"/rows", "Unchanged: it is approved.")
}

func TestAnUpgradeThatWouldScoreLessIsNotSaved(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	ok[object](c, "POST /dumps/partner", []byte(strings.Replace(fullWeirs, "=300", "=250  \\\\$aFirst edition.\n=300", 1)))
	// The copy adds what earns nothing, and any change costs the record its authentication.
	ours := strings.NewReplacer("w1", "77", "=100", "=042  \\\\$apcc\n=100", "=650", "=336  \\\\$atext\n=337  \\\\$aunmediated\n=338  \\\\$avolume\n=650").Replace(fullWeirs)
	ok[object](c, "POST /dumps/main", []byte(ours))
	_, path := c.surveyed("POST /surveys", object{"dump": "main"})
	m := ok[collections.Improvements](c, "GET "+c.upgraded(path, object{})+"/improvements", nil).Items[0]
	if m.Standing != collections.Unchanged || *m.After != *m.Before || !strings.Contains(m.Message, "is no better") {
		t.Errorf("got %+v, from %d to %d", m, *m.Before, *m.After)
	}
}

func TestADoubtfulUpgradeIsNotApproved(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	ok[object](c, "POST /dumps/partner", []byte(fullWeirs+strings.NewReplacer("w1", "w2", "1921", "1950", "340", "512").Replace(fullWeirs)))
	ok[object](c, "POST /dumps/main", []byte(strings.Replace(poorWeirs, ",$c1921.", "", 1)))
	_, path := c.surveyed("POST /surveys", object{"dump": "main"})
	m := ok[collections.Improvements](c, "POST "+c.upgraded(path, object{})+"/improvements/approve", nil).Items[0]
	if m.Standing != collections.Doubtful || *m.After != *m.Before {
		t.Errorf("got %+v", m)
	}
}

func TestCertainFixesForAll(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	ok[object](c, "POST /dumps/main", []byte(poorMills+fullWeirs))
	_, path := c.surveyed("POST /surveys", object{"dump": "main"})
	if fixed := c.downloadHas("GET "+path+"/fixed?format=mrk&changed=true", "=001  78", "$a0306406152", "$c78$d78"); strings.Contains(fixed, "Weirs") {
		t.Errorf("an unchanged record is among:\n%s", fixed)
	}
	c.downloadHas("GET "+path+"/fixed?format=mrk", "=001  78", "=001  w1")
	c.downloadHas("GET "+path+"/fixes", "78,Mill cuttings,fixed", "0-306-40615-2")
	c.refused("POST "+path+"/fix", nil, http.StatusUnprocessableEntity, "never changed here")

	// The draft of one is the record as it was loaded, and that of the other is empty.
	for _, making := range []string{"POST /collections/load?ours=true", "POST /collections?ours=true"} {
		id := ok[edition.Collection](c, making, []byte(poorMills+fullWeirs)).ID
		_, path = c.surveyed("POST /surveys", object{"collection": id})
		was := ok[surveys.SurveyFigures](c, "GET "+path+"/figures", nil).Fixable
		s, _ := c.surveyed("POST "+path+"/fix", nil)
		if is := ok[surveys.SurveyFigures](c, "GET "+path+"/figures", nil).Fixable; was != 1 || is != 0 || s.Scored != 1 || !s.HasFixes {
			t.Errorf("%s: %d fixable became %d in %+v", making, was, is, s)
		}
		c.downloadHas("GET "+path+"/fixes", "78,Mill cuttings,fixed", "0306406152")
		c.downloadHas("GET /export?format=mrk&collection="+id.String(), "=001  78", "$a0306406152", "$c78$d78")
		mills := ok[surveys.ScoredRecords](c, "GET "+path+"/records", nil).Items[0].Edition.String()
		c.downloadHas("GET /editions/"+mills+"/changes", "Made the certain fixes")
		c.downloadHas("GET /editions/"+mills+"/grid", `"quality":{"points":`)
	}
}
