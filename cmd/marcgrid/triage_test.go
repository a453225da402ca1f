package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestTriage(t *testing.T) {
	s := newShell(t)
	ours, theirs, folder := s.file("ours.mrk", briefRecords), s.file("offer.mrk", fullCopy), filepath.Join(t.TempDir(), "parts")
	_, errs := s.run(1, "triage", "--against", ours, "--against", "absent.mrc", "-o", folder, theirs)
	s.contains(errs, "absent.mrc: no such file")
	if _, err := os.Stat(folder); err == nil {
		t.Error("parts were written without all of the catalogue")
	}
	_, errs = s.run(0, "triage", "--against", ours, "-o", folder, theirs)
	s.contains(errs, "1 record: 1 held.")
	for name, want := range map[string]string{"held.mrk": "$a(XxU)77", "report.csv": ",held,77,,ours.mrk: record 1,", "report.html": "Our record: <bdi>77</bdi>"} {
		text, err := os.ReadFile(filepath.Join(folder, name))
		if err != nil {
			t.Fatal(err)
		}
		s.contains(string(text), want)
	}
	_, errs = s.run(2, "triage", "--against", ours, theirs)
	s.contains(errs, "name a folder")
	_, errs = s.run(2, "triage", "-o", folder, theirs)
	s.contains(errs, "with --against")
}
