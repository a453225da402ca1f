package main

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
)

func TestDescribeReportsBadRowsAndKeepsTheRest(t *testing.T) {
	s := newShell(t)
	s.write("config.yaml", "form: {defaults: {language: French}}")
	s.stdin = "Title;Dimensions;Keywords;Note\nLes moulins;21;Moulins;Voir la couverture\nSans hauteur;;Moulins;\n"
	out, stderr := s.run(exitFailed, "describe", "--to", "mrk", "-")
	s.contains(out, "=245  04$aLes moulins.", "$aVoir la couverture.")
	if s.contains(stderr, "row 3 is left out: dimensions: This is required."); strings.Contains(out, "Sans hauteur") {
		t.Errorf("the bad row is there:\n%s", out)
	}
	s.write("config.yaml", "form: {defaults: {language: Elvish}}")
	_, stderr = s.run(exitFailed, "describe", "-")
	s.contains(stderr, `form: the default of language, "Elvish", is not one that MARC knows`)
}

func TestDescribesHelpNamesTheColumnsOfABook(t *testing.T) {
	s := newShell(t)
	help, _ := s.run(0, "describe", "--help")
	book, err := describe.FormNamed("book")
	if err != nil {
		t.Fatal(err)
	}
	for _, element := range book.Elements {
		s.contains(help, element.Name)
	}
}
