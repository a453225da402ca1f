package identifier_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

func TestStandardNumbers(t *testing.T) {
	for kind, cases := range map[identifier.Kind]map[string]string{
		identifier.ISBN: {
			"0-12-340005-8": "9780123400055", "ISBN-13: 978-0-12-340005-5": "9780123400055", "0123400058 (v. 1 : pbk.)": "9780123400055",
			"123400058": "9780123400055", "urn:isbn:012340004x": "9780123400048", "0123400058(set)": "9780123400055",
			"0123400059": "", "9.78012E+12": "", "4001234000554": "", "B0123400058": "", "01234000581": "",
		},
		identifier.ISSN: {"0378-5955": "0378-5955", "ISSN 2434561x": "2434-561X", "0378-5954": "", "0378-59551": ""},
		identifier.LCCN: {
			"   77023494 //r842": "77023494", "n 78-890351": "n78890351", "85-2": "85000002", "2001-1114": "2001001114",
			"(DLC)sn 85000002": "sn85000002", "1234567890": "", "vendor85000002": "", "1234": "",
		},
	} {
		for text, want := range cases {
			if id, _ := kind.Parse(text); id.Value != want {
				t.Errorf("%s %q = %q, want %q", kind, text, id.Value, want)
			}
		}
	}
	if got := identifier.ISBN10("9780123400048"); got != "012340004X" {
		t.Errorf("ISBN10 = %q", got)
	}
}

func TestGuessOfStandardNumbers(t *testing.T) {
	for text, want := range map[string]identifier.Kind{
		"0123400058": identifier.ISBN, "978-0-12-340005-5": identifier.ISBN, "123400058": identifier.OCLC,
		"0378-5955": identifier.ISSN, "77-23494": identifier.LCCN, "lccn 77023494": identifier.LCCN, "1914-1918": "",
		"1234567881": identifier.ISBN, "1234567882": identifier.OCLC, "(OCoLC)1234567881": identifier.OCLC,
		"urn:cts:greekLit:tlg0012.tlg001:1.1": identifier.CTS,
	} {
		if ids := append(identifier.Guess(text), identifier.ID{}); ids[0].Kind != want {
			t.Errorf("%q is taken for %v, want %q", text, ids[0], want)
		}
	}
}
