package main

import (
	"strings"
	"testing"
)

func TestDumpsAreReplacedListedAndDeleted(t *testing.T) {
	s := newShell(t).withDatabase()
	_, said := s.run(0, "catalog", "load", "--ours", s.file("old.mrk", nana("a", "1880")+nana("b", "1881")+nana("b", "1881")))
	s.contains(said, `into "main": 2`, "Exact copies, kept once: 1")

	fresh := s.file("new.mrk", nana("c", "1882"))
	_, said = s.run(exitFailed, "catalog", "load", "--replace", fresh, s.file("letter.txt", "Dear all"))
	s.contains(said, "letter.txt", "The dump is as it was")
	list, _ := s.run(0, "catalog", "list")
	s.contains(list, "main  2 ")

	_, said = s.run(0, "catalog", "load", "--replace", fresh)
	s.contains(said, "Records removed: 2")
	_, said = s.run(0, "catalog", "delete", "main")
	s.contains(said, "with 1 record.")
	if list, _ = s.run(0, "catalog", "list"); strings.Contains(list, "main") {
		t.Errorf("still listed:\n%s", list)
	}
	s.run(exitFailed, "catalog", "delete", "main")
}
