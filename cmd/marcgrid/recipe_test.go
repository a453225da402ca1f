package main

import (
	"strings"
	"testing"
)

const budget = `=LDR  00000nam a2200000 a 4500
=100  1\$aMarsh, Edith.
=245  10$aAnnual budget report /$cEdith Marsh.
=260  \\$aSaltmarsh :$bExample University,$c1961.
=520  \\$aIncome and spending.
=650  \4$aMajor mathematics.
=830  \0$aBudget reports ;$v12.
`

// The mapping has the shape of table 1 in Ilik, Storlien and Olivarez, "Metadata Makeover" (2014).
func TestARecipeMapsToDublinCore(t *testing.T) {
	s := newShell(t)
	s.stdin = budget
	s.write("recipes/Budgets.yml", `
description: For the repository
dublin_core:
  elements:
    - {element: dc.creator, from: [100, 110, 111]}
    - {element: dc.title, from: 245ab}
    - {element: dc.date.created, from: 260c}
    - {element: dc.description, from: [500, 650 *4]}
    - {element: dc.description.abstract, from: 520}
    - {element: dc.relation.isPartOfSeries, from: 830}
    - {element: dc.format.digitalOrigin, value: reformatted digital}`)
	table, _ := s.run(0, "convert", "--to", "csv", "--recipe", "budgets", "-")
	s.contains(strings.ReplaceAll(table, `"`, ""), "dc.creator,dc.title,dc.date.created,dc.description,dc.description.abstract,dc.relation.isPartOfSeries,dc.format.digitalOrigin",
		`Marsh, Edith,Annual budget report,1961,Major mathematics,Income and spending.,Budget reports ; 12,reformatted digital`)
	list, _ := s.run(0, "recipe", "list")
	s.contains(list, "budgets          disk      For the repository", "print-to-online  built-in")

	constants := s.write("constants.yaml", "dublin_core: {keep_standard: true, elements: [{element: dc.publisher, value: Our Press}]}")
	dc, _ := s.run(0, "convert", "--to", "dc", "--recipe", constants, "-")
	if s.contains(dc, "<dc:title>Annual budget report<", "<dc:publisher>Our Press<"); strings.Contains(dc, "Example University") {
		t.Errorf("the standard publisher is still there:\n%s", dc)
	}
}

func TestRecipePreview(t *testing.T) {
	s := newShell(t)
	s.stdin = budget
	out, _ := s.run(0, "recipe", "preview", "print-to-online", "--option", "rules=aacr2", "-")
	s.contains(out, "- 245 10 $a Annual budget report / $c Edith Marsh.\n+ 245 10 $a Annual budget report $h [electronic resource] / $c")
	_, stderr := s.run(exitWrongCall, "recipe", "preview", s.write("wrong.yaml", "steps:\n- remove: title"), "-")
	s.contains(stderr, "The recipe wrong cannot be used:\nline 2:")
}

func TestARecipeOnDiskRunsAStylesheet(t *testing.T) {
	if testing.Short() {
		t.Skip("it needs xsltproc")
	}
	s := newShell(t)
	s.stdin = budget
	const sheet = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:marc="http://www.loc.gov/MARC21/slim">
		<xsl:template match="@*|node()"><xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy></xsl:template>
		<xsl:template match="marc:datafield[@tag='520']">BODY</xsl:template>
	</xsl:stylesheet>`
	s.write("recipes/own.yaml", "steps:\n- stylesheet: own.xsl\n- add: 590 0# $a Done.")
	s.write("recipes/own.xsl", strings.Replace(sheet, "BODY", "", 1))
	out, _ := s.run(0, "convert", "--to", "mrk", "--recipe", "own", "-")
	if s.contains(out, "=245", "=590"); strings.Contains(out, "=520") {
		t.Errorf("the stylesheet did not remove 520:\n%s", out)
	}
	s.write("recipes/own.xsl", strings.Replace(sheet, "BODY", `<xsl:message terminate="yes">No summaries</xsl:message>`, 1))
	_, stderr := s.run(exitFailed, "convert", "--recipe", "own", "-")
	s.contains(stderr, "record 1", "line 2 of the recipe: own.xsl failed: No summaries")
}
