package folio_test

import (
	"net/http"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/folio"
	"github.com/marcgrid/marcgrid/fetchers/ilstest"
)

const (
	hrid = "in00000000007"
	uuid = "00000000-0000-4000-8000-000000000007"
	ids  = "999 ff $i " + uuid + " $s source-7"
	full = "245 10 $a Salt & sea."
)

func start(t *testing.T, adjust ...func(*fetchers.Settings)) (*ilstest.FOLIOSystem, fetchers.Target) {
	t.Parallel()
	system := ilstest.FOLIO(t)
	system.Put(hrid, "001 "+hrid+"\n245 00 $a SALT\n"+ids)
	for _, fn := range adjust {
		fn(&system.Settings)
	}
	return system, fetchertest.Open[fetchers.Target](t, folio.Type, system.Settings)
}

func TestGet(t *testing.T) {
	system, f := start(t)
	for _, id := range []string{hrid, uuid} {
		if r, err := f.Get(t.Context(), id); err != nil || r.Identifier != hrid || r.MARC.Title() != "SALT" {
			t.Errorf("%s: got %+v, %v", id, r, err)
		}
		system.ExpireTokens()
	}
	_, err := f.Get(t.Context(), "in8")
	fetchertest.WantError(t, err, "no instance in8", true)
	_, err = f.Get(t.Context(), `in*" or id="1`)
	fetchertest.WantError(t, err, "give an instance's HRID", false)
	system.Sources[hrid] = "FOLIO"
	_, err = f.Get(t.Context(), hrid)
	fetchertest.WantError(t, err, "has no MARC record", false)
}

func TestAWrongPasswordIsTriedOnce(t *testing.T) {
	system, f := start(t, func(s *fetchers.Settings) { s.Password = "wrong" })
	for range 3 {
		_, err := f.Get(t.Context(), hrid)
		fetchertest.WantError(t, err, "check tenant, username and password", false)
	}
	// That it cannot sign in says nothing of an earlier write.
	_, err := f.Trace(t.Context(), fetchers.Write{Ticket: "job-1"})
	ilstest.WantError(t, err, "unknown", "refused to sign in")
	if system.SignIns() != 1 {
		t.Errorf("tried %d times", system.SignIns())
	}
}

func TestReplaceAndCreate(t *testing.T) {
	system, f := start(t)
	const record = "001 a1\n003 XxU\n" + full + "\n999 ff $i theirs"
	if _, receipt, err := ilstest.Send(t, f, hrid, record); err != nil || receipt.Identifier != hrid {
		t.Fatalf("got %+v, %v", receipt, err)
	}
	ilstest.WantFields(t, system.Record(hrid), "001 "+hrid, full, ids)
	_, receipt, err := ilstest.Send(t, f, "", record)
	if err != nil {
		t.Fatal(err)
	}
	if made, err := f.Get(t.Context(), receipt.Identifier); err != nil || made.Identifier == hrid || made.MARC.First("035").Get("a") != "(XxU)a1" {
		t.Errorf("got %+v, %v", made, err)
	}
}

func TestRefusals(t *testing.T) {
	system, f := start(t, func(s *fetchers.Settings) { s.CreateProfile = "ours" })
	_, _, err := ilstest.Send(t, f, "", full)
	ilstest.WantError(t, err, "refused", "refused the job profile ours (it said: Job profile was not found)")
	system.Answer("/jobExecutions", http.StatusForbidden, `{"errors":[{"message":"Access Denied"}]}`)
	_, _, err = ilstest.Send(t, f, hrid, full)
	ilstest.WantError(t, err, "refused", "run data import (it said: Access Denied)")
	system.Discard = "Invalid leader"
	_, _, err = ilstest.Send(t, f, hrid, full)
	ilstest.WantError(t, err, "refused", "discarded the record (it said: Invalid leader)")
	for source, words := range map[string]string{"LINKED_DATA": "linked data editor", "CONSORTIUM-MARC": "central tenant"} {
		system.Sources[hrid] = source
		_, _, err = ilstest.Send(t, f, hrid, full)
		ilstest.WantError(t, err, "refused", words)
	}
	if system.Writes(hrid) != 0 {
		t.Error("the record was written")
	}
}

func TestTrace(t *testing.T) {
	system, f := start(t)
	system.LoseAnswer("/records", false)
	w, _, err := ilstest.Send(t, f, hrid, full)
	ilstest.WantError(t, err, "unknown", "could not be reached")
	_, err = f.Trace(t.Context(), w)
	ilstest.WantError(t, err, "not sent", "did not reach")

	system.LoseAnswer("/records", true)
	w, _, _ = ilstest.Send(t, f, hrid, full)
	if receipt, err := f.Trace(t.Context(), w); err != nil || receipt.Identifier != hrid || system.Writes(hrid) != 1 {
		t.Errorf("got %+v, %v, after %d writes", receipt, err, system.Writes(hrid))
	}
}
