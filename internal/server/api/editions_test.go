package api_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (c *client) wantListed(query string, want ...string) (next string) {
	c.Helper()
	page := ok[editions.EditionPage](c, "GET /editions?"+query, nil)
	var names []string
	for _, e := range page.Items {
		names = append(names, e.Name)
	}
	if diff := cmp.Diff(want, names); diff != "" {
		c.Errorf("?%s: %s", query, diff)
	}
	return page.Next
}

func TestRenameDeleteAndRestore(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	c.refused("POST /editions", object{"name": " \t"}, 422, "needs a name")
	path := c.edition("Opra")
	if e := ok[edition.Edition](c, "PATCH "+path, object{"name": " Opera\n omnia "}); e.Name != "Opera omnia" || e.UpdatedBy != "cataloger" {
		t.Errorf("edition = %+v", e)
	}
	c.wantListed("q=opra", "Opera omnia")
	ok[any](c, "DELETE "+path, nil)
	c.wantListed("")
	c.wantListed("deleted=true", "Opera omnia")
	c.refused("POST "+path+"/changes", object{"base": 0, "ops": []object{add("500 ## $a Note.")}}, 409, "Restore it")
	ok[any](c, "POST "+path+"/restore", nil)
	c.wantListed("q=omnia", "Opera omnia")
	c.refused("GET /editions/999/grid", nil, 404, "no such edition")
	c.refused("GET /editions/opera", nil, 404, "no such edition")
	c.refused("PATCH "+path, object{"name": 5}, 422, "body.name: expected string")
}

func TestFindByWordsAndIdentifiers(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	c.edition("Scan 12", "035 ## $a (OCoLC)ocm00112233\n100 0# $a Horace.\n245 10 $a Zwei Bücher Satiren")
	c.edition("Analects", "245 10 $6 880-01 $a Lun yu\n880 10 $6 245-01 $a 論語集注")
	for text, want := range map[string][]string{
		"HORACE bucher sat": {"Scan 12"},
		"ocm00112233":       {"Scan 12"},
		"112233":            {"Scan 12"},
		"t002":              {"Analects"},
		"論語":                {"Analects"},
		"horace analects":   nil,
		"oclc":              nil,
		`x' | \ :* & !(`:    nil,
		"x\x00\xff":         nil,
	} {
		c.wantListed("q="+url.QueryEscape(text), want...)
	}
}

func TestListPagesLatestFirst(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	first := c.edition("One")
	c.edition("Two")
	c.edition("Three")
	c.change(first, add("500 ## $a Note."))
	next := c.wantListed("limit=2", "One", "Three")
	if next = c.wantListed("limit=2&after="+next, "Two"); next != "" {
		t.Errorf("the last page has next %q", next)
	}
	c.refused("GET /editions?after=x", nil, 422, "start again")
}

func TestASearchAllowsForATypingError(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	c.change(c.edition("Tide mills of Brittany"), add("245 00 $a Tide mills"))
	c.edition("Tidy mills of Normandy")
	c.edition("Водяные мельницы")
	for text, want := range map[string]string{
		"tide milsl": "Tide mills of Brittany", "tdie mills": "Tide mills of Brittany", "britany": "Tide mills of Brittany",
		"tidy brittany": "Tide mills of Brittany", "мельнецы": "Водяные мельницы",
	} {
		if page := ok[editions.EditionPage](c, "GET /editions?q="+strings.ReplaceAll(text, " ", "+"), nil); len(page.Items) != 1 || page.Items[0].Name != want || !page.Approximate {
			t.Errorf("%s finds %+v", text, page)
		}
	}
	c.wantListed("q=tidy+mills", "Tidy mills of Normandy")
	c.wantListed("q=windmills")
	if !strings.Contains(c.exported("/export?q=britany&approximate=true"), "Tide mills") || strings.Contains(c.exported("/export?q=britany"), "Tide mills") {
		t.Error("an export should allow for the error only when asked to")
	}
}
