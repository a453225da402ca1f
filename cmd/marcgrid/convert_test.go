package main

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestConvertGivesWhatYazReads(t *testing.T) {
	if testing.Short() {
		t.Skip("it needs yaz")
	}
	s := newShell(t)
	for _, to := range []string{"marc", "marcxml"} {
		out, _ := s.run(0, "convert", "--to", to, "--unicode", "NFC", sample("marc8.mrc"), sample("sound.json"))
		lines, err := exec.Command("yaz-marcdump", "-i", to, s.file("out", out)).CombinedOutput()
		if err != nil || strings.Count(string(lines), "245 10 $a Thérèse Raquin\n") != 2 {
			t.Errorf("yaz-marcdump on %s: %v\n%s", to, err, lines)
		}
	}
}

func TestConvertKeepsOrderAndSumsUpWarnings(t *testing.T) {
	s := newShell(t)
	var file, want strings.Builder
	for n := range 5000 {
		fmt.Fprintf(&file, "=LDR  00000nam a2200000 i 4500\n=001  %d\n=008  short\n", n)
		fmt.Fprintf(&want, `{"leader":"00000nam a2200000 i 4500","fields":[{"001":"%d"},{"008":"short"}]}`+"\n", n)
	}
	s.stdin = file.String()
	out, warnings := s.run(0, "convert", "--to", "json", "-")
	if out != want.String() {
		t.Error("the records came out changed or in another order")
	}
	if !strings.HasPrefix(warnings, "warning: standard input: record 1 (001 0): field 008") || !strings.Contains(warnings, "4990 more records") || strings.Count(warnings, "\n") != 11 {
		t.Errorf("warnings:\n%s", warnings)
	}
}

func TestConvertCarriesOnAndExits1(t *testing.T) {
	s := newShell(t)
	s.stdin = "=LDR  00000nam a2200000 i 4500\n=001  long\n=505  0\\$a" + strings.Repeat("x", 10_000)
	out, errs := s.run(exitFailed, "convert", "--to", "marc", "missing.mrc", "-", sample("cut-off-record.mrc"))
	if strings.Count(out, "\x1d") != 2 {
		t.Errorf("output = %q", out)
	}
	for _, want := range []string{"missing.mrc: no such file", "(001 long)", "field 505", "record 2: the record is cut off"} {
		if !strings.Contains(errs, want) {
			t.Errorf("errors lack %q:\n%s", want, errs)
		}
	}
}

func TestConvertReplacesAFileOnlyWithRecords(t *testing.T) {
	s := newShell(t)
	path := s.file("records.mrk", "=001  1\n=245  10$aNana")
	s.run(exitFailed, "convert", "-o", path, s.file("list.csv", "title,isbn\nNana,1\n"))
	s.run(0, "convert", "-o", path, path, sample("sound.xml"))
	if got, _ := os.ReadFile(path); strings.Count(string(got), "=245  10$a") != 4 {
		t.Errorf("the file holds:\n%s", got)
	}
}
