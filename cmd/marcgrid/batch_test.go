package main

import (
	"strings"
	"testing"
)

func TestFromACatalogueAndAListToAnExport(t *testing.T) {
	s := newShell(t).withDatabase()
	s.run(0, "catalog", "load", s.file("dump.mrk", nana("a", "1880")+"=035  \\\\$a(OCoLC)112233\n"))
	list := s.file("list.txt", "ocm00112233\n")

	// What one command queues, the next works on without doubling it.
	s.run(0, "import", "--no-wait", list)
	report, _ := s.run(0, "import", "--collection", "Again", list)
	wantIn(t, report, "row,given,outcome,edition,message\n1,ocm00112233,")
	records, _ := s.run(0, "export", "--collection", "Again", "--to", "mrk")
	wantIn(t, records, "$aNana")
	if all, _ := s.run(0, "export", "--to", "json"); strings.Count(all, "\n") != 1 {
		t.Errorf("all editions:\n%s", all)
	}
	s.run(exitFailed, "export", "--collection", "Unknown")
	s.run(exitFailed, "catalog", "harvest")
}
