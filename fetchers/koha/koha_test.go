package koha_test

import (
	"net/http"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/ilstest"
	"github.com/marcgrid/marcgrid/fetchers/koha"
)

const (
	brief = "245 00 $a SALT\n942 ## $c BK $n 1\n999 ## $c 7 $d 7"
	full  = "245 10 $a Salt & sea."
)

func start(t *testing.T, adjust ...func(*fetchers.Settings)) (*ilstest.System, fetchers.Target) {
	system := ilstest.Koha(t)
	system.Put("7", brief)
	for _, fn := range adjust {
		fn(&system.Settings)
	}
	return system, fetchertest.Open[fetchers.Target](t, koha.Type, system.Settings)
}

func TestGetIsNeverCachedAndOutlivesItsToken(t *testing.T) {
	system, k := start(t)
	for _, title := range []string{"One", "Two", "Three"} {
		system.Put("7", "245 00 $a "+title)
		if title == "Three" {
			system.ExpireTokens()
		}
		if r, err := k.Get(t.Context(), " 007"); err != nil || r.MARC.Title() != title || r.Identifier != "7" {
			t.Fatalf("got %+v, %v; want %s", r, err, title)
		}
	}
	if system.SignIns() != 2 {
		t.Errorf("signed in %d times, want 2", system.SignIns())
	}
	_, err := k.Get(t.Context(), "8")
	fetchertest.WantError(t, err, "no record with the biblionumber 8", true)
	_, err = k.Get(t.Context(), "7/items")
	fetchertest.WantError(t, err, "give a biblionumber", false)
}

func TestSigningIn(t *testing.T) {
	_, k := start(t, func(s *fetchers.Settings) { s.Key, s.Secret, s.Username, s.Password = "", "", "staff", "hush-hush" })
	if _, err := k.Get(t.Context(), "7"); err != nil {
		t.Error(err)
	}
	_, k = start(t, func(s *fetchers.Settings) { s.Secret = "wrong" })
	_, err := k.Get(t.Context(), "7")
	ilstest.WantError(t, err, "unknown", "refused the key and secret")
	system, k := start(t)
	system.Answer("/token", http.StatusBadRequest, `{"error":"Unimplemented grant type"}`)
	_, err = k.Get(t.Context(), "7")
	ilstest.WantError(t, err, "unknown", "RESTOAuth2ClientCredentials")
	_, err = koha.Type.New(fetchers.Settings{URL: system.Settings.URL}, fetchertest.Client())
	fetchertest.WantError(t, err, "give key and secret", false)
}

func TestAReplacementKeepsTheRecordHidden(t *testing.T) {
	system, k := start(t)
	w, receipt, err := ilstest.Send(t, k, "7", full+"\n952 ## $p 123")
	if err != nil || receipt.Identifier != "7" || w.Record.Has("952") || !w.Record.Has("005") {
		t.Fatalf("sent %v and got %+v, %v", w.Record, receipt, err)
	}
	ilstest.WantFields(t, system.Record("7"), full, "942 ## $c BK $n 1", "999 ## $c 7 $d 7")
	_, _, err = ilstest.Send(t, k, "7", full+"\n999 ## $c 8")
	ilstest.WantError(t, err, "refused", "this is record 8")
	_, _, err = ilstest.Send(t, k, "7", "999 ## $c 7")
	ilstest.WantError(t, err, "refused", "no title")
}

func TestCreate(t *testing.T) {
	system, k := start(t, func(s *fetchers.Settings) { s.ItemType = "BOOK" })
	const record = "020 ## $a 1566190932\n" + full + "\n999 ## $c 7"
	if _, receipt, err := ilstest.Send(t, k, "", record); err != nil || receipt.Identifier != "8" {
		t.Fatalf("got %+v, %v", receipt, err)
	}
	ilstest.WantFields(t, system.Record("8"), "020 ## $a 1566190932", full, "942 ## $c BOOK", "999 ## $c 8 $d 8")
	_, _, err := ilstest.Send(t, k, "", record)
	ilstest.WantError(t, err, "refused", "duplicate of its record 8")
}

func TestAFailedWriteIsExplainedAndNotRepeated(t *testing.T) {
	for _, c := range []struct {
		status            int
		body, kind, words string
	}{
		{400, `{"error":"Bad hush-hush","error_code":"bad_record"}`, "refused", "could not save the record (it said: Bad …)"},
		{400, `[{"path":"/x","message":"Malformed"}]`, "refused", "could not save"},
		{403, `{"error":"No","required_permissions":{"editcatalogue":"edit_catalogue"}}`, "refused", "permission edit_catalogue"},
		{403, `{"error":"You do not have permission to edit a locked record"}`, "refused", "locked"},
		{404, `{"error":"Object not found"}`, "refused", "no longer has record 7"},
		{406, `["application/json"]`, "refused", "23.05"},
		{301, ``, "refused", "redirected"},
		{429, ``, "not sent", "too many requests"},
		{503, `{"error":"Under maintenance"}`, "not sent", "maintenance"},
		{503, `<html>`, "unknown", "503"},
		{504, ``, "unknown", "504"},
		{200, `<html>Sign in`, "unknown", "something other"},
	} {
		system, k := start(t)
		system.Answer("/7", c.status, c.body)
		_, _, err := ilstest.Send(t, k, "7", full)
		ilstest.WantError(t, err, c.kind, c.words)
		if system.Writes("7") != 0 {
			t.Errorf("the write was repeated after status %d", c.status)
		}
	}
}

func TestTracingACreate(t *testing.T) {
	system, k := start(t)
	system.LoseAnswer("/biblios", false)
	w, _, err := ilstest.Send(t, k, "", "001 a1\n"+full)
	ilstest.WantError(t, err, "unknown", "could not be reached")
	_, err = k.Trace(t.Context(), w)
	ilstest.WantError(t, err, "not sent", "did not make")

	system.Put("8", "001 other\n"+full+"\n999 ## $c 8")
	_, err = k.Trace(t.Context(), w)
	ilstest.WantError(t, err, "untraceable", "cannot tell")

	system.LoseAnswer("/biblios", true)
	w, _, _ = ilstest.Send(t, k, "", "001 a1\n"+full)
	if receipt, err := k.Trace(t.Context(), w); err != nil || receipt.Identifier != "9" || system.Len() != 3 {
		t.Errorf("got %+v, %v, with %d records", receipt, err, system.Len())
	}
}
