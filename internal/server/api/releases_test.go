package api_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

// givenOut returns an edition in each way that it leaves.
func (c *client) givenOut(path, collection string) map[string]string {
	c.Helper()
	replies := map[string]string{}
	for _, route := range []string{
		path + "/export", path + "/export?format=mods", path + "/export?provenance=true", path + "/export?recipe=linked", path + "/export/changes",
		path + "/elements?profile=numbers", "/export?format=mrk", "/export?provenance=true&recipe=linked&collection=" + collection,
	} {
		status, data := c.call("GET "+route, nil)
		if replies[route] = string(data); status != 200 {
			c.Fatalf("%s answered %d: %s", route, status, data)
		}
	}
	return replies
}

func TestAnApprovedEditionLeavesAsItsRelease(t *testing.T) {
	s := newSite(t)
	c, helper := s.as(auth.Cataloger), s.as(auth.Contributor)
	ok[any](c, "PUT /recipes/linked", object{"text": "steps:\n  - add: \"590 ## $a Scan: {scan}\"\n"})
	ok[any](c, "PUT /profiles/numbers", object{"text": "elements:\n  - {name: Identifier, obligation: mandatory, from: 035a}\n"})
	path := c.edition("Nana", nana("1880", "001 a\n003 One"))
	c.change(c.edition("A draft", nana("1922", "")), object{"op": "propose"})
	collection := ok[edition.Collection](c, "POST /collections/empty", object{"name": "Novels"}).ID.String()
	ok[any](c, "PUT /collections/"+collection+path, nil)
	c.change(path, object{"op": "propose"})
	c.refused("GET "+path+"/release", nil, 409, "not approved")
	since := func() editions.SinceApproval { return ok[editions.SinceApproval](c, "GET "+path+"/release", nil) }
	evidence := document(nana("1880", "001 b\n003 Two\n856 40 $u https://archive.org/details/nana00zola"))

	seen := c.givenOut(path, collection)
	ok[any](c, "POST "+path+"/approve", object{})
	c.refused("POST "+path+"/approve", object{}, 409, "has not changed")
	first := since()
	upload := ok[api.Attached](helper, "POST "+path+"/records", evidence)
	if diff := cmp.Diff(seen, c.givenOut(path, collection)); diff != "" {
		t.Errorf("what leaves is not what was approved (-approved +now):\n%s", diff)
	}
	changed := since()
	if shown := string(must(json.Marshal(changed.Changes))); first.Changed || !changed.Changed || !strings.Contains(shown, "(Two)b") || !strings.Contains(changed.Scan, "nana00zola") {
		t.Errorf("changed is %t, then %t with %s and the scan %q", first.Changed, changed.Changed, shown, changed.Scan)
	}
	c.wantListed("state=approved&changedSinceApproval=true&collection="+collection, "Nana")

	ok[any](helper, "DELETE "+path+"/records/"+upload.Records[0].ID.String(), nil)
	c.wantListed("changedSinceApproval=true")
	ok[any](helper, "POST "+path+"/records", evidence)
	c.refused("POST "+path+"/approve", object{"revision": changed.Revision}, 409, "since you read it")
	ok[any](c, "POST "+path+"/approve", object{"revision": since().Revision})
	c.wantListed("changedSinceApproval=true")
	if got := c.givenOut(path, collection)[path+"/export?recipe=linked"]; !strings.Contains(got, "(Two)b") || !strings.Contains(got, "Scan: https://archive.org/details/nana00zola") {
		t.Errorf("approved again, it leaves as %s", got)
	}

	ok[any](c, "POST "+path+"/return", object{"reason": "By mistake."})
	ok[any](c, "POST "+path+"/approve", object{})
	releases := ok[api.List[edition.Release]](c, "GET "+path+"/releases", nil).Items
	if len(releases) != 3 || !releases[2].Record.Equal(first.Release.Record) || !releases[0].Record.Equal(releases[1].Record) {
		t.Fatalf("releases = %+v", releases)
	}
	if was, is := releases[2].Record.First("005").Value, releases[1].Record.First("005").Value; is <= was {
		t.Errorf("005 went from %s to %s", was, is)
	}

	c.change(path, add("500 ## $a Later."))
	if got := c.mnemonic(path); !strings.Contains(got, "Later.") {
		t.Errorf("a reopened edition leaves as %s", got)
	}
}
