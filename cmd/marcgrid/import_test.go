package main

import (
	"bytes"
	"io"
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
	s.contains(report, "row,given,outcome,edition,message", "\n1,ocm00112233,")
	records, _ := s.run(0, "export", "--collection", "Again", "--to", "mrk")
	s.contains(records, "$aNana")
	if all, _ := s.run(0, "export", "--to", "json"); strings.Count(all, "\n") != 1 {
		t.Errorf("all editions:\n%s", all)
	}
	_, refusal := s.run(exitFailed, "export", "--collection", "Unknown")
	s.contains(refusal, `the latest are "Again", "list.txt"`)
	_, refusal = s.run(exitFailed, "catalog", "harvest", "alma")
	s.contains(refusal, "add {name: alma, type: oai")
}

func TestOurRecordsKeepTheirNumbersBesideAnotherLibrarysDump(t *testing.T) {
	s := newShell(t).withDatabase()
	ours := s.file("ours.mrk", nana("77", "1880")+"=952  \\\\$p3100\n=999  \\\\$c77$d77\n")
	_, said := s.run(0, "catalog", "load", "--ours", ours)
	s.contains(said, `"main" is marked as ours, from Koha`)
	s.run(0, "catalog", "load", "--name", "partner", s.file("theirs.mrk", nana("b", "1880")+"=650  \\0$aCourtesans.\n=999  \\\\$ctheirs\n"))
	s.run(0, "catalog", "mark", "--theirs", "partner")
	_, said = s.run(exitFailed, "catalog", "mark", "--ours", "partnre")
	s.contains(said, `no records in a dump named "partnre"`)

	report, _ := s.run(0, "import", "--ours", "--collection", "Orders", ours)
	s.contains(report, "Upgraded from Local catalogue partner/")
	records, _ := s.run(0, "export", "--collection", "Orders", "--without-items", "--to", "mrk")
	if s.contains(records, "=001  77", "$aCourtesans", "$c77$d77"); strings.Contains(records, "theirs") || strings.Contains(records, "=952") {
		t.Errorf("exported:\n%s", records)
	}
}

func TestReportFinishesWhatWasQueued(t *testing.T) {
	s := newShell(t).withDatabase()
	s.run(0, "catalog", "load", s.file("dump.mrk", nana("a", "1880")))
	s.stdin = "Title;Author;Year\nNana;Zola, \xC9mile;1880\nGerminal;Zola;1885\n"
	_, said := s.run(0, "import", "--no-wait", "--collection", "Gifts", "-")
	s.contains(said, "warning: standard input:", "Windows-1252", "“Émile”", "has 2 rows")
	_, said = s.run(0, "export", "--collection", "Gifts")
	s.contains(said, "have no record yet: 2")

	report, said := s.run(0, "report", "Gifts")
	s.contains(report, "\n2,", "Windows-1252", "\n3,Germinal")
	s.contains(said, "Editions that need a person: ")
	if again, _ := s.run(0, "report", "1"); again != report {
		t.Errorf("the report was\n%s\nand is now\n%s", report, again)
	}
	records, _ := s.run(0, "export", "--collection", "Gifts", "--to", "mrk")
	s.contains(records, "$aNana")

	s.stdin = strings.Replace(nana("b", "1881"), "É", "\xC9", 1)
	if _, said := s.run(0, "import", "--no-wait", "-"); strings.Contains(said, "CSV") {
		t.Errorf("a file of records got the advice for a sheet: %s", said)
	}
}

// An endlessList never ends, as the output of yes does not.
type endlessList struct{}

func (endlessList) Read(p []byte) (int, error) {
	return copy(p, bytes.Repeat([]byte("Nana\n"), len(p)/5+1)), nil
}

func TestASheetIsNotReadPastItsLimit(t *testing.T) {
	s := newShell(t).withDatabase()
	var said bytes.Buffer
	p := s.program(io.Discard, &said)
	p.stdin = endlessList{}
	if status := run(t.Context(), []string{"import", "-"}, p); status != exitFailed {
		t.Errorf("import exited %d", status)
	}
	s.contains(said.String(), "standard input is larger than 64 MB")
}
