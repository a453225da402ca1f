package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/tidwall/gjson"
)

func TestEditionsApprovedUnderSchema9GetTheirRelease(t *testing.T) {
	s := newShell(t).withEmptyDatabase()
	s.run(0, "restore", filepath.Join(fixtures, "schema-0009.backup"))
	// This is all that an approval stored then.
	s.sql(`UPDATE editions SET state = 'approved' WHERE field_count > 0;
		INSERT INTO comments (edition_id, row_key, tag, text, event, made_by, made_at)
		SELECT id, '', '', '', 'approved', 'head', '2020-02-02 12:00Z' FROM editions WHERE state = 'approved'`)
	before, _ := s.run(0, "export", "--collection", "Loaded", "--to", "mrk")

	r := s.serveAs("desk")
	edition := "/editions/" + gjson.Get(r.api("GET", "/editions?q=1882", ""), "items.0.id").String()
	s.contains(r.api("GET", edition+"/release", ""), `"approvedBy":"head"`, `"approvedAt":"2020-02-0`, `"changed":false`)
	r.api("POST", edition+"/records", nana("later2", "1882"))
	r.stop()

	r = s.serveWith(r.token)
	defer r.stop()
	s.contains(gjson.Get(r.api("GET", edition+"/release", ""), "changes").Raw, "later2")
	if count := gjson.Get(r.api("GET", edition+"/releases", ""), "items.#").Int(); count != 1 {
		t.Errorf("two starts made %d releases", count)
	}
	if after, _ := s.run(0, "export", "--collection", "Loaded", "--to", "mrk"); after != before || !strings.Contains(after, "=005") {
		t.Errorf("the export went from\n%s\nto\n%s", before, after)
	}
}
