package main

import (
	"strings"
	"testing"
)

const scans = "OCLC number;Title;URL;Rights;Box\n112233;Nana;https://scans.example.org/1;Free, or $5;7\n445566;Nana;https://scans.example.org/2;n/a;8\n"

var feeding = []string{"--recipe", "print-to-online", "--option", "url={column:url}", "--option", "rights={column:Rights}"}

func scanned() string {
	return nana("a", "1880") + "=035  \\\\$a(OCoLC)112233\n\n" + nana("b", "1922") + "=035  \\\\$a(OCoLC)445566\n"
}

// wantFed checks that each of the scanned records has its own row's values.
func (s *shell) wantFed(records string) {
	s.Helper()
	each := strings.Split(strings.TrimSpace(records), "=LDR")[1:]
	if len(each) != 2 {
		s.Fatalf("want two records:\n%s", records)
	}
	for _, r := range each {
		if strings.Contains(r, "$c1880") {
			s.contains(r, "$uhttps://scans.example.org/1", `=540  \\$aFree, or {dollar}5`)
		} else if s.contains(r, "$uhttps://scans.example.org/2"); strings.Contains(r, "=540") {
			s.Errorf("a row without rights gave:\n%s", r)
		}
	}
}

func TestColumnsFeedTheExportsOfACollection(t *testing.T) {
	s := newShell(t).withDatabase()
	s.run(0, "catalog", "load", s.file("dump.mrk", scanned()))
	sheet := s.file("scans.csv", scans)
	_, said := s.run(exitFailed, "import", "--recipe", "print-to-online", "--option", "url={column:Link}", sheet)
	s.contains(said, `no column "Link"`, "OCLC number, Title, URL, Rights, Box")
	_, said = s.run(exitFailed, "import", "--recipe", "print-to-online", "--option", "rules={column:Box}", sheet)
	s.contains(said, "row 2", `the option rules is "7"`)

	report, said := s.run(0, append([]string{"import", "--profile", "csu-core", sheet}, feeding...)...)
	s.contains(said, "columns not read: Box.", "Collection 1,", "csu-core: 2 of 2 editions", "Rights (1)")
	if s.contains(report, "exported,lacks", "Date.Digital"); strings.Contains(report, "not a valid identifier") {
		t.Errorf("an address was taken for an identifier:\n%s", report)
	}
	records, said := s.run(0, "export", "--collection", "scans.csv", "--to", "mrk")
	s.wantFed(records)
	s.contains(said, "warning: incomplete by the profile csu-core")
	records, said = s.run(0, "export", "--collection", "scans.csv", "--lacks", "rights", "--to", "mrk")
	s.contains(records+said, "example.org/2", "Records exported: 1.")
}

func TestColumnsFeedTheRecordsOfAFile(t *testing.T) {
	s := newShell(t)
	convert := append([]string{"convert", "--to", "mrk", s.file("books.mrk", scanned())}, feeding...)
	with := func(status int, sheet string, more ...string) (string, string) {
		return s.run(status, append(append([]string{}, convert...), append(more, "--sheet", s.file("scans.csv", sheet))...)...)
	}
	records, said := with(0, scans)
	s.wantFed(records)
	s.contains(said, "columns not read: Box.")
	records, _ = with(0, "Satz,URL,Rights\nb,https://scans.example.org/2,\na,https://scans.example.org/1,\"Free, or $5\"", "--column", "Satz=001")
	s.wantFed(records)

	_, said = with(exitFailed, "OCLC,URL,Rights\n112233,x,\n112233,y,")
	s.contains(said, "record 1", "rows 2 and 3", "record 2", "no row of")
	_, said = with(exitFailed, "Title,URL,Rights\nNana,x,")
	s.contains(said, "does not say which record")
	_, said = s.run(exitWrongCall, convert...)
	s.contains(said, "--sheet")
}

func TestDescribeFeedsARecipeFromItsOwnSheet(t *testing.T) {
	s := newShell(t)
	sheet := s.file("backlog.csv", "Titel,language,dimensions,keywords,URL,Rights,Box\nWeirs,eng,28,Weirs,https://scans.example.org/1,Free,7\nDams,eng,28,Dams,https://scans.example.org/2,,8")
	records, said := s.run(0, append([]string{"describe", "--to", "mrk", "--column", "Titel=title", sheet}, feeding...)...)
	weirs, dams, _ := strings.Cut(records, "\n\n")
	s.contains(weirs, "$aWeirs", "example.org/1", "$aFree")
	s.contains(dams, "$aDams", "example.org/2")
	s.contains(said, "columns not read: Box.")
}
