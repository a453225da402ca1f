package api_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

// joining returns the path that joins one edition to another, or parts them.
func joining(kept, other string) string {
	return kept + "/joined" + strings.TrimPrefix(other, "/editions")
}

func (c *client) wantEditions(query string, names ...string) {
	c.Helper()
	var got []string
	for _, e := range ok[editions.EditionPage](c, "GET /editions?"+query, nil).Items {
		got = append(got, e.Name)
	}
	if slices.Sort(got); !slices.Equal(got, names) {
		c.Errorf("%q lists %q, want %q", query, got, names)
	}
}

func (c *client) wantSources(path string, want int) {
	c.Helper()
	if got, e := len(ok[grid.Grid](c, "GET "+path+"/grid", nil).Columns), ok[edition.Edition](c, "GET "+path, nil); got != want || e.Sources != want {
		c.Errorf("%s has %d columns and counts %d, want %d", e.Name, got, e.Sources, want)
	}
}

func (c *client) markHome(path string, column int) {
	c.Helper()
	ok[any](c, "PUT "+path+"/home", object{"record": c.column(path, column).ID})
}

func TestJoiningAndParting(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	kept, other := c.edition("Kept", nana("1880", "")), c.edition("Other", nana("1955", "020 ## $a 0123400058"), nana("1880", ""), nana("1999", ""))
	ok[any](c, "PATCH "+other+"/records/"+c.column(other, 2).ID, object{"aside": true})
	c.change(kept, object{"op": "propose"})
	c.change(other, object{"op": "propose"}, add("590 ## $a Signed."))
	ok[any](c, "POST "+other+"/comments", object{"text": "By whom?"})
	ok[any](c, "POST "+other+"/approve", object{})
	gifts := ok[edition.Collection](c, "POST /collections/empty", object{"name": "Gifts"}).ID.String()
	ok[any](c, "PUT /collections/"+gifts+other, nil)
	own := func() (bodies []string) {
		for _, part := range []string{"/record", "/changes", "/releases"} {
			status, body := c.call("GET "+other+part, nil)
			if bodies = append(bodies, string(body)); status != http.StatusOK {
				t.Errorf("%s answered %d", part, status)
			}
		}
		return bodies
	}
	before := own()

	ok[any](c, "POST "+joining(kept, other), nil)
	for _, query := range []string{"", "collection=" + gifts, "q=0123400058"} {
		c.wantEditions(query, "Kept")
	}
	c.wantEditions("deleted=true")
	c.wantEditions("deleted=true&q=nana")
	c.wantSources(kept, 3)
	c.wantVerdict(kept, 1, match.Same, auth.Cataloger)
	if !c.column(kept, 2).Aside {
		t.Error("a record that was set aside votes again")
	}
	if _, original := c.call("GET "+kept+"/records/"+c.column(kept, 1).ID+"/original", nil); !strings.Contains(string(original), "0123400058") {
		t.Errorf("the copy's original is %q", original)
	}
	if exported := c.fieldsAt("/export"); len(exported) != 1 {
		t.Errorf("exported %q", exported)
	}
	joined := ok[api.List[editions.Joined]](c, "GET "+kept+"/joined", nil).Items
	if len(joined) != 1 || joined[0].By != "cataloger" || "/editions/"+joined[0].Edition.JoinedTo.String() != kept || !slices.Equal(own(), before) {
		t.Errorf("the joined edition is %+v, and has %q", joined, own())
	}
	if notes := ok[api.List[edition.Comment]](c, "GET "+other+"/comments", nil).Items; len(notes) != 3 || notes[0].Text != "By whom?" || notes[2].Event != edition.Join {
		t.Errorf("its comments are %+v", notes)
	}
	c.refused("PATCH "+other, object{"name": "Changed"}, http.StatusConflict, "joined to another")
	c.refused("POST "+other+"/restore", nil, http.StatusConflict, "joined to another")
	c.refused("GET "+other+"/export", nil, http.StatusConflict, "joined to another")
	c.refused("POST "+joining(kept, other), nil, http.StatusConflict, "joined already")
	c.refused("POST "+joining(other, kept), nil, http.StatusConflict, "part them first")

	ok[any](c, "DELETE "+joining(kept, other), nil)
	c.wantEditions("", "Kept", "Other")
	c.wantEditions("collection="+gifts, "Other")
	c.wantEditions("q=0123400058&state=approved", "Other")
	c.wantSources(kept, 1)
	if given := c.answers(); len(given) != 2 || given[0].Verdict != "" || given[1].Stands || !slices.Equal(own(), before) {
		t.Errorf("the answers are %+v, and the edition has %q", given, own())
	}
	c.refused("DELETE "+joining(kept, other), nil, http.StatusConflict, "not joined")
}

func TestWhatTwoJoinsGaveStaysUntilBothAreParted(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	kept, first, second := c.edition("Kept", nana("1880", "")), c.edition("First", nana("1955", "")), c.edition("Second", nana("1955", ""))
	ok[any](c, "POST "+joining(kept, first), nil)
	ok[any](c, "POST "+joining(kept, second), nil)

	// A kept edition can be joined in its turn, and is parted in the reverse order.
	last := c.edition("Last")
	ok[any](c, "POST "+joining(last, kept), nil)
	c.wantSources(last, 2)
	c.refused("DELETE "+joining(kept, first), nil, http.StatusConflict, "joined to another")
	ok[any](c, "DELETE "+joining(last, kept), nil)

	ok[any](c, "DELETE "+joining(kept, first), nil)
	c.wantVerdict(kept, 1, match.Same, auth.Cataloger)
	ok[any](c, "DELETE "+joining(kept, second), nil)
	c.wantSources(kept, 1)
	if given := c.answers(); len(given) != 2 || given[1].Stands {
		t.Errorf("the answers are %+v", given)
	}
}

func TestAHomeRecordFollowsAJoin(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	ours := onOrder("77", nana("1880", "500 ## $a On order."))
	kept, other, third := c.edition("Kept", fullCopy("Nana", ""), ours), c.edition("Other", ours), c.edition("Third", onOrder("78", nana("1880", "500 ## $a A gift.")))
	c.markHome(other, 0)
	c.markHome(third, 0)
	c.change(kept, object{"op": "propose"})
	const item = "952 ## $p 310077"

	ok[any](c, "POST "+joining(kept, other), nil)
	if fields := c.fieldsAt(kept + "/export")[0]; !slices.Contains(fields, item) {
		t.Errorf("the joined edition's item is not among %q", fields)
	}
	c.refused("POST "+joining(kept, third), nil, http.StatusConflict, "(77 and 78)")

	ok[any](c, "DELETE "+joining(kept, other), nil)
	if c.wantSources(kept, 2); c.column(kept, 1).Home != "" || c.column(other, 0).Home == "" {
		t.Error("the home record did not go back")
	}
}

func TestJoinsThatAreRefused(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	kept, other := c.edition("Kept", nana("1880", "")), c.edition("Other", nana("1955", ""))
	c.refused("POST "+joining(kept, kept), nil, http.StatusUnprocessableEntity, "one and the same")
	c.refused("POST "+joining(kept, "/editions/999"), nil, http.StatusNotFound, "no such edition")

	c.overrule(c.edition("Both", nana("1880", ""), nana("1955", "")), 1, match.Related)
	c.refused("POST "+joining(kept, other), nil, http.StatusConflict, `the verdict "related"`)
	c.wantSources(kept, 1)

	c.change(other, object{"op": "propose"})
	c.refused("POST "+joining(kept, other), nil, http.StatusConflict, "Keep t002 instead")
	ok[any](c, "POST "+other+"/gather", nil) // this site has no worker
	c.refused("POST "+joining(kept, other), nil, http.StatusConflict, "Wait until")
	ok[any](c, "DELETE "+other, nil)
	c.refused("POST "+joining(kept, other), nil, http.StatusConflict, "Restore it")
}
