package main

import (
	"path/filepath"
	"testing"
)

func TestScore(t *testing.T) {
	s := newShell(t)
	file := s.file("brief.mrk", briefRecords)
	out, errs := s.run(0, "score", file)
	s.contains(out, "file,record,id,title,score,lacks,faults", ",1,77,THE SALT ROAD,", "Publisher (26X $b); ", ",Title all in capitals,\n", ",2,78,ODES,")
	s.contains(errs, "Records scored: 2.", "2 lack: Class number")
	out, _ = s.run(0, "score", "--json", "--profile", "csu-core", file)
	s.contains(out, `"id":"78"`, `"faults":[]`, `"profileLacks":["`)
}

func TestValidateFix(t *testing.T) {
	s, report := newShell(t), filepath.Join(t.TempDir(), "fixes.csv")
	file := s.file("old.mrk", "=LDR  00000nam\\a2200000\\a\\4500\n=001  5\n=100  10$aQuill, Ada.\n=245  10$aOdes.\n=852  99$aMain$b\n")
	out, errs := s.run(0, "validate", "--fix", "--to", "mrk", "--report", report, file, s.file("sound.mrk", millsRecord("6", "1950")))
	s.contains(out, `=100  1\$aQuill`, "=852  99$aMain$b", "=001  6")
	s.contains(errs, "2 records: 1 fixed; 1 unchanged, nothing certain to fix.")
	s.contains(s.read(report), "1,5,Odes,fixed,", `changed,100,"100 10 $a Quill, Ada.","100 1# $a Quill, Ada."`)
	s.run(2, "validate", "-o", report, file)
}
