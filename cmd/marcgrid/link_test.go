package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const authorityFiles = "../../testdata/authorities/"

const unlinkedRecord = `=LDR  00000nam\a2200000\a\4500
=001  b1
=100  1\$aTwain, Mark,$d1835-1910,$eauthor.
=245  10$aWeather.
=650  \0$aMeteorology.
=650  \2$aMeteorology.
=650  \7$aWeather.$2fast
=700  1\$aTwain, Mark.
=700  0\$a=SUM(A1)
`

func TestLink(t *testing.T) {
	s := newShell(t).withDatabase()
	s.stdin = unlinkedRecord
	_, stderr := s.run(exitFailed, "link", "-")
	s.contains(stderr, "marcgrid authority load")

	s.run(0, "authority", "load", authorityFiles+"lc-names.madsrdf.jsonld", authorityFiles+"lc-subjects.skosrdf.nt", authorityFiles+"viaf-clusters-marc21.txt")
	report := filepath.Join(t.TempDir(), "unlinked.csv")
	once, stderr := s.run(0, "link", "--to", "mrk", "--report", report, "-")
	s.contains(once, "$eauthor.$0http://id.loc.gov/authorities/names/n79021164$1http://viaf.org/viaf/50566653",
		`\0$aMeteorology.$0http://id.loc.gov/authorities/subjects/sh85084334`)
	s.contains(stderr, "2 linked (2 of them now), 1 ambiguous, 1 unmatched", "not loaded: 1.")
	if n := strings.Count(once, "http:"); n != 3 {
		t.Errorf("%d links in:\n%s", n, once)
	}
	rows, err := os.ReadFile(report)
	if err != nil {
		t.Fatal(err)
	}
	s.contains(string(rows), `standard input,1,b1,700,"Twain, Mark.",ambiguous,"Twain, Mark, 1835-1910 <http://id.loc.gov/`, "'=SUM(A1),unmatched")

	s.stdin = once
	twice, stderr := s.run(exitFailed, "link", "--to", "mrk", "-", "missing.mrc")
	if s.contains(stderr, "(0 of them now)", "missing.mrc"); twice != once {
		t.Errorf("linked twice:\n%s", twice)
	}
}

func TestAuthorityLoadReplacesAndPrunes(t *testing.T) {
	s := newShell(t).withDatabase()
	subject := func(id, label string) string {
		return "<http://id.loc.gov/authorities/subjects/" + id + `> <http://www.w3.org/2004/02/skos/core#prefLabel> "` + label + "\" .\n"
	}
	load := func(status int, file string, flags ...string) string {
		s.stdin = file
		_, stderr := s.run(status, append([]string{"authority", "load", "-"}, flags...)...)
		return stderr
	}
	wantLinks := func(want string) {
		t.Helper()
		s.stdin = unlinkedRecord
		if out, _ := s.run(0, "link", "--to", "mrk", "-"); !strings.Contains(strings.ReplaceAll(out, "\r", ""), `\0$aMeteorology.`+want+"\n") {
			t.Errorf("want %q in:\n%s", want, out)
		}
	}
	const link = "$0http://id.loc.gov/authorities/subjects/"
	load(0, subject("sh1", "Meteorology"))
	load(0, subject("sh1", "Aerology")+subject("sh2", "Meteorology"))
	wantLinks(link + "sh2")

	stderr := load(exitFailed, subject("sh1", "Aerology")+"<broken\n"+subject("sh3", "Tides"), "--prune")
	s.contains(stderr, "line 2", "lcsh: 2.", "Nothing was pruned")
	wantLinks(link + "sh2")

	s.contains(load(0, subject("sh1", "Aerology"), "--prune"), "removed: 2.")
	wantLinks("")
}

func TestMergeWithCurrentSubjects(t *testing.T) {
	s := newShell(t).withDatabase()
	s.stdin = strings.Replace(unlinkedRecord, "Weather.$2", "Tidal mill engines.$2", 1)
	_, stderr := s.run(exitFailed, "merge", "--current-subjects", "-")
	s.contains(stderr, "marcgrid authority load")

	s.run(0, "authority", "load", authorityFiles+"replaced.nt")
	merged, stderr := s.run(0, "merge", "--current-subjects", "--explain", "--to", "mrk", "-")
	s.contains(merged, "$aTide mills.$2fast")
	s.contains(stderr, "has replaced “Tidal mill engines”")
}
