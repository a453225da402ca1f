package main

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestTheWorstOfADumpAreUpgradedByCommand(t *testing.T) {
	s := newShell(t).withDatabase()
	s.run(0, "catalog", "load", "--ours", s.file("ours.mrk", nana("77", "1880")+"=020  \\\\$a0-306-40615-2\n=999  \\\\$c77$d77\n"))
	s.run(0, "catalog", "load", "--name", "partner", s.file("theirs.mrk", nana("b", "1880")+"=650  \\0$aCourtesans.\n"))

	summary, said := s.run(0, "quality", "summary", "--dump", "main")
	s.contains(summary+said, "--lacks subjects", "New or changed: 1.")
	list, said := s.run(0, "quality", "list", "--dump", "main", "--lacks", "subjects")
	s.contains(list+said, "\n77,Nana,", "New or changed: 0.")
	fixed, said := s.run(0, "quality", "fix", "--dump", "main", "--to", "mrk")
	s.contains(fixed+said, "$a0306406152", "1 fixed")

	report := filepath.Join(t.TempDir(), "changes.html")
	scores, _ := s.run(0, "quality", "upgrade", "--dump", "main", "--worst", "1", "--name", "Worst", "--report", report)
	s.contains(scores, ",sure,Upgraded from")
	if page := s.read(report); !strings.Contains(page, "Courtesans") || strings.Count(page, "1 upgraded") != 1 {
		t.Errorf("the report:\n%s", page)
	}
	_, said = s.run(0, "quality", "approve", "Worst")
	s.contains(said, "Approved: 1.")
	records, _ := s.run(0, "quality", "fix", "--collection", "Worst", "--to", "mrk")
	s.contains(records, "=001  77", "$aCourtesans", "$c77$d77")
}
