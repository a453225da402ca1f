package main

import (
	"strings"
	"testing"
)

func nana(id, year string) string {
	return "=LDR  00000nam a2200000 i 4500\n=001  " + id + "\n=003  XxT\n=100  1\\$aZola, Émile\n=245  10$aNana\n=260  \\\\$aParis$bCharpentier$c" + year + "\n"
}

func TestCompareAndMerge(t *testing.T) {
	s := newShell(t)
	file := s.file("nana.mrk", nana("a", "1880")+nana("b", "1922")+nana("c", "1922"))
	grid, _ := s.run(0, "compare", file)
	s.contains(grid, "[2] nana.mrk (2): related (different dates: 1880 against 1922", "2  Paris Charpentier 1922  [2 3]")
	record, reasons := s.run(0, "merge", "--to", "mrk", "--explain", file)
	s.contains(record, "$c1880\n", "=035  \\\\$a(XxT)a\n=040")
	s.contains(reasons, "Base: nana.mrk. It is the only record", "260  kept     sure        From the base.", "Left out of nana.mrk (2):", "260  other-edition  It is about another edition.")
	_, warning := s.run(0, "merge", file, s.file("other.mrk", "=245  00$aCookery for one\n"))
	s.contains(warning, "left out 1 record of other works")
}

func TestMergeFromAChosenBase(t *testing.T) {
	s := newShell(t)
	full, later := s.file("full.mrk", nana("a", "1880")+"=300  \\\\$a524 p.\n"), s.file("later.mrk", nana("c", "1922"))
	brief := s.file("brief.mrk", nana("b", "1880")+"=440  \\0$aRougon-Macquart\n")
	for _, name := range []string{"2", "brief.mrk", brief} {
		_, reasons := s.run(0, "merge", "--explain", "--base", name, full, brief, later)
		s.contains(reasons, "Base: brief.mrk. A person chose it.", "300  added ", "490  changed", "was  440 #0 $a Rougon-Macquart")
	}
	for name, want := range map[string]string{"3": "same edition", "4": "from 1 to 3"} {
		_, message := s.run(exitWrongCall, "merge", "--base", name, full, brief, later)
		s.contains(message, want)
	}
}

func TestMatch(t *testing.T) {
	s := newShell(t)
	left, right := s.file("left.mrk", nana("a", "1880")+nana("b", "1922")+nana("c", "1880")), s.file("right.mrk", nana("d", "1922"))
	for args, want := range map[[2]string]string{{left, "--related=false"}: `"id":"a".*"id":"c"`, {left, right}: `"id":"b".*"id":"d"`} {
		out, _ := s.run(0, "match", args[0], args[1])
		if s.contains(out, append(strings.Split(want, ".*"), `"verdict":"same"`)...); strings.Count(out, "\n") != 1 {
			t.Errorf("%v gives:\n%s", args, out)
		}
	}
	out, _ := s.run(0, "match", "--paired", s.file("one.mrk", nana("a", "1880")), right)
	s.contains(out, `"verdict":"related"`)
	_, message := s.run(exitFailed, "match", "--paired", left, right)
	s.contains(message, "as many in each")
}
