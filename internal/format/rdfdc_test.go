package format_test

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// triplesOf has Raptor read an export of RDF Dublin Core, and takes a warning for a failure.
func triplesOf(t *testing.T, file []byte) string {
	t.Helper()
	if _, err := exec.LookPath("rapper"); err != nil {
		t.Skip("install Raptor (raptor2-utils), whose rapper reads RDF/XML")
	}
	var complaints bytes.Buffer
	cmd := exec.Command("rapper", "--quiet", "-f", "noNet", "-i", "rdfxml", "-o", "ntriples", "-", "file:///records")
	cmd.Stdin, cmd.Stderr = bytes.NewReader(file), &complaints
	out, err := cmd.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("rapper: %v: %.2000s", err, &complaints)
	}
	return string(out)
}

func TestRaptorReadsRDFDublinCore(t *testing.T) {
	got := triplesOf(t, document(t, format.RDFDC,
		marc.MustParse("LDR "+marc.BookLeader+"\n100 1# $a Marsh, Ada.\n245 10 $a Weirs & <i>mills</i>.\n264 #1 $c 1931."),
		marc.MustParse("LDR "+marc.BookLeader+"\n245 00 $a The\u0301re\u0300se.")))
	for _, want := range []string{
		`_:genid1 <http://purl.org/dc/elements/1.1/title> "Weirs & <i>mills</i>" .`,
		`_:genid1 <http://purl.org/dc/elements/1.1/creator> "Marsh, Ada" .`,
		`_:genid1 <http://purl.org/dc/terms/issued> "1931" .`,
		`_:genid2 <http://purl.org/dc/elements/1.1/title> "The\u0301re\u0300se" .`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in\n%s", want, got)
		}
	}
}

func TestEachElementOfOddRecordsIsATriple(t *testing.T) {
	var records []*marc.Record
	for seed := range 200 {
		records = append(records, oddRecord.Example(seed))
	}
	file := document(t, format.RDFDC, records...)
	if got, want := strings.Count(triplesOf(t, file), "\n"), bytes.Count(file, []byte("</dc")); got != want || want == 0 {
		t.Errorf("%d triples of %d elements", got, want)
	}
}
