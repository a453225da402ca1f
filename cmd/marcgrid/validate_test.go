package main

import (
	"strings"
	"testing"
)

// untitled is a record in MARCMaker's form that lacks only a 245.
const untitled = "=LDR  00000nam a2200000 i 4500\n=001  n1\n=008  240131s1880    fr a          000 1 eng d\n"

func TestValidateNamesTheRecordAndExits1(t *testing.T) {
	s := newShell(t)
	s.stdin = untitled + "=245  00$aNana.\n\n" + untitled
	out, summary := s.run(exitFailed, "validate", "-")
	if want := "standard input: record 2 (001 n1): error: The record has no title. Add a 245. [field-missing]\n"; out != want {
		t.Errorf("output = %q", out)
	}
	if summary != "2 records checked: 1 error, 0 warnings\n" {
		t.Errorf("summary = %q", summary)
	}
}

func TestValidatePassesWarningsAndWritesJSON(t *testing.T) {
	s := newShell(t)
	s.stdin = untitled + "=245  00$aThe kill.\n"
	out, _ := s.run(0, "validate", "--json", "-")
	const want = `{"file":"standard input","record":1,"id":"n1","severity":"warning","rule":"nonfiling","tag":"245",` +
		`"message":"245 opens with an article, so its nonfiling indicator should be 4, not 0."}` + "\n"
	if out != want {
		t.Errorf("output = %s", out)
	}
}

func TestValidateFailsOnAFileItCannotRead(t *testing.T) {
	s := newShell(t)
	_, errs := s.run(exitFailed, "validate", "missing.mrc", s.file("sound.mrk", untitled+"=245  00$aNana.\n"))
	if !strings.Contains(errs, "missing.mrc: no such file") || !strings.Contains(errs, "1 record checked: 0 errors") {
		t.Errorf("errors:\n%s", errs)
	}
}
