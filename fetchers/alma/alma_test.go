package alma_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/alma"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/ilstest"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const (
	id    = "99120001"
	brief = "001 99120001\n005 20100101000000.0\n245 00 $a SALT"
	full  = "245 10 $a Salt & sea."
)

func start(t *testing.T) (*ilstest.AlmaSystem, fetchers.Target) {
	system := ilstest.Alma(t)
	system.Put(id, brief)
	return system, fetchertest.Open[fetchers.Target](t, alma.Type, system.Settings)
}

func TestGet(t *testing.T) {
	system, a := start(t)
	_, err := a.Get(t.Context(), "99130001")
	fetchertest.WantError(t, err, "no record with the MMS ID", true)
	_, err = a.Get(t.Context(), "9.912E+7")
	fetchertest.WantError(t, err, "give an MMS ID", false)
	system.Settings.Key = "wrong"
	_, err = fetchertest.Open[fetchers.Target](t, alma.Type, system.Settings).Get(t.Context(), id)
	fetchertest.WantError(t, err, "refused the key", false)
}

func TestRecordedReplies(t *testing.T) {
	get := func(status int, name string) (fetchers.Target, fetchers.Record, error) {
		body := fetchertest.Recorded(t, "alma/"+name)
		a := fetchertest.Open[fetchers.Target](t, alma.Type, fetchers.Settings{Key: "k", URL: fetchertest.Serve(t, func(w http.ResponseWriter, _ *http.Request) {
			w.WriteHeader(status)
			_, _ = w.Write([]byte(body))
		})})
		r, err := a.Get(t.Context(), id)
		return a, r, err
	}
	for name, wantWarnings := range map[string]int{"bib-linked-to-nz.xml": 1, "bib-nz.xml": 0, "bib-with-availability.xml": 1} {
		a, r, err := get(http.StatusOK, name)
		if err != nil {
			t.Fatal(err)
		}
		sent, warnings, err := a.Prepare(fetchers.Write{Record: r.MARC, Over: &r})
		if err != nil || len(warnings) != wantWarnings || sent.Has("AVA", "INT") || sent.First("001").Value != r.Identifier {
			t.Errorf("%s: got %v, %q, %v", name, sent, warnings, err)
		}
	}
	_, _, err := get(http.StatusBadRequest, "error-402203.json")
	fetchertest.WantError(t, err, "no record", true)
	_, _, err = get(http.StatusTooManyRequests, "error-per-second.json")
	fetchertest.WantError(t, err, "too many requests this second", false)
}

func TestAReplacementKeepsTheSettingsAndSendsNothingAdded(t *testing.T) {
	for _, hidden := range []bool{false, true} {
		system, a := start(t)
		system.Suppressed[id] = hidden
		_, receipt, err := ilstest.Send(t, a, id, "001 other\n005 20250101000000.0\n035 ## $a (EXLNZ-X)991\n"+full+"\n852 ## $b MAIN $8 22123450001\nAVA ## $8 221")
		if err != nil || receipt.Identifier != id || strings.Join(receipt.Warnings, "") != "Field 008 is missing" || system.Suppressed[id] != hidden {
			t.Fatalf("got %+v, %v; hidden is %v", receipt, err, system.Suppressed[id])
		}
		ilstest.WantFields(t, system.Record(id), "001 "+id, full)
	}
}

func TestUnsafeDefaultsAreOverridden(t *testing.T) {
	system, a := start(t)
	w, _ := ilstest.Begin(t, a, id, full)
	system.Put(id, strings.Replace(brief, "2010", "2011", 1))
	_, err := a.Write(t.Context(), w)
	ilstest.WantError(t, err, "refused", "has been changed")

	_, _, err = ilstest.Send(t, a, id, "100 1# $a Vane, Ida.")
	ilstest.WantError(t, err, "refused", "found the record invalid (it said: Mandatory field 245 is missing)")

	system.Open[id] = true
	_, _, err = ilstest.Send(t, a, id, full)
	ilstest.WantError(t, err, "refused", "locked by another user")

	w, receipt, err := ilstest.Send(t, a, "", full)
	if err != nil || system.Record(receipt.Identifier) == nil || system.Suppressed[receipt.Identifier] {
		t.Errorf("got %+v, %v; want a new record that the public sees", receipt, err)
	}
	_, err = a.Trace(t.Context(), w)
	ilstest.WantError(t, err, "untraceable", "cannot tell")
}

func TestLinkedRecords(t *testing.T) {
	system, a := start(t)
	system.Put(id, brief+"\n035 ## $a (EXLCZ)991")
	_, _, err := ilstest.Send(t, a, id, full)
	ilstest.WantError(t, err, "refused", "Community Zone")

	system.Put(id, brief+"\n035 ## $a (EXLNZ-X)991\n500 ## $a Ours. $9 LOCAL")
	over, _ := a.Get(t.Context(), id)
	sent, warnings, err := a.Prepare(fetchers.Write{Record: marc.MustParse(full), Over: &over})
	if err != nil || len(warnings) != 1 {
		t.Fatalf("got %q, %v", warnings, err)
	}
	ilstest.WantFields(t, sent, "001 "+id, full, "500 ## $a Ours. $9 LOCAL")
}

func TestLimits(t *testing.T) {
	system, a := start(t)
	system.Answer(id, http.StatusBadRequest, ilstest.AlmaError("PER_SECOND_THRESHOLD", "Too fast"))
	_, _, err := ilstest.Send(t, a, id, full)
	ilstest.WantError(t, err, "not sent", "this second")
	system.Answer(id, http.StatusInternalServerError, ilstest.AlmaError("401652", "General error"))
	_, _, err = ilstest.Send(t, a, id, full)
	ilstest.WantError(t, err, "unknown", "500")

	system.Remaining = 150
	_, _, err = ilstest.Send(t, a, id, full)
	ilstest.WantError(t, err, "refused", "only 149 more requests today")
	system.Remaining = 0
	_, err = a.Get(t.Context(), id)
	fetchertest.WantError(t, err, "try again tomorrow", false)
	if system.Writes(id) != 0 {
		t.Error("the record was written")
	}
}
