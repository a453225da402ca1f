package worldcat_test

import (
	"cmp"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/worldcat"
)

const (
	secret = "hu+sh=="
	emma   = `<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000cam a2200000 a 4500</leader>
		<controlfield tag="001">ocm00000077</controlfield>
		<datafield tag="245" ind1="0" ind2="0"><subfield code="a">Emma.</subfield></datafield></record>`
)

// A standIn issues the tokens tk_1, tk_2 and so on, and honours only the last.
type standIn struct {
	expiresIn string
	signIn    http.HandlerFunc
	bibs      http.HandlerFunc
	issued    atomic.Int32
}

func (s *standIn) serve(w http.ResponseWriter, r *http.Request) {
	key, password, _ := r.BasicAuth()
	switch {
	case r.URL.Path != "/token" && r.Header.Get("Authorization") == fmt.Sprint("Bearer tk_", s.issued.Load()):
		s.bibs(w, r)
	case s.signIn != nil:
		s.signIn(w, r)
	case key != "key" || password != secret || r.FormValue("scope") != "WorldCatMetadataAPI" || r.FormValue("grant_type") != "client_credentials":
		w.WriteHeader(http.StatusUnauthorized)
	default:
		w.Header().Set("Content-Type", "application/json")
		fmt.Fprintf(w, `{"access_token": "tk_%d", "token_type": "bearer", "expires_in": %s, "expires_at": "2000-01-01 00:00:00Z"}`,
			s.issued.Add(1), cmp.Or(s.expiresIn, `"1199"`))
	}
}

func (s *standIn) source(t *testing.T) fetchers.Getter {
	address := fetchertest.Serve(t, s.serve)
	return fetchertest.Open[fetchers.Getter](t, worldcat.Type, fetchers.Settings{URL: address, TokenURL: address + "/token", Key: "key", Secret: secret})
}

func reply(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		fmt.Fprint(w, body)
	}
}

func TestGet(t *testing.T) {
	service := standIn{bibs: func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/manage/bibs/77" || r.Header.Get("Accept") != "application/marcxml+xml" {
			t.Errorf("asked for %s as %s", r.URL.Path, r.Header.Get("Accept"))
		}
		fmt.Fprint(w, emma)
	}}
	r, err := service.source(t).Get(t.Context(), "(OCoLC)ocm00000077")
	if err != nil {
		t.Fatal(err)
	}
	if r.MARC.Title() != "Emma" || r.Identifier != "77" || r.Format != "marcxml" || len(r.Warnings) > 0 ||
		r.Link != "https://worldcat.org/oclc/77" || !strings.Contains(string(r.Original), "Emma.") {
		t.Errorf("got %+v", r)
	}
}

func TestMergedNumberGivesTheSurvivor(t *testing.T) {
	service := standIn{bibs: reply(200, emma)}
	r, err := service.source(t).Get(t.Context(), "55")
	if err != nil || r.Identifier != "77" || !strings.Contains(fmt.Sprint(r.Warnings), "55 was merged into 77") {
		t.Errorf("got %q with %q, %v", r.Identifier, r.Warnings, err)
	}
}

func TestTokenIsKeptUntilItExpires(t *testing.T) {
	for expiresIn, want := range map[string]int32{`"1199"`: 1, `1199`: 1, `"-1"`: 2} {
		service := standIn{expiresIn: expiresIn, bibs: reply(200, emma)}
		source := service.source(t)
		for range 2 {
			if _, err := source.Get(fetchers.Fresh(t.Context()), "77"); err != nil {
				t.Fatal(err)
			}
		}
		if got := service.issued.Load(); got != want {
			t.Errorf("expires_in %s: %d tokens for two look-ups; want %d", expiresIn, got, want)
		}
	}
}

func TestWithdrawnTokenIsRenewedOnceForAll(t *testing.T) {
	service := standIn{bibs: reply(200, emma)}
	source := service.source(t)
	get := func() {
		if _, err := source.Get(fetchers.Fresh(t.Context()), "77"); err != nil {
			t.Error(err)
		}
	}
	get()
	service.issued.Store(10)
	var group sync.WaitGroup
	for range 8 {
		group.Go(get)
	}
	group.Wait()
	if renewals := service.issued.Load() - 10; renewals != 1 {
		t.Errorf("%d renewals", renewals)
	}
}

func TestFailures(t *testing.T) {
	for _, c := range []struct {
		want, number string
		signIn, bibs http.HandlerFunc
		tokens       int32
		notFound     bool
	}{
		{want: "is not an OCLC number", number: "ABC-77"},
		{want: "has no record with OCLC number 77", bibs: reply(404, "<error/>"), tokens: 1, notFound: true},
		{want: "WorldCat keeps failing", bibs: reply(500, ""), tokens: 1},
		{want: "401 (Unauthorized); ask OCLC", bibs: reply(401, ""), tokens: 2},
		{want: "403 (Forbidden); ask OCLC", bibs: reply(403, ""), tokens: 1},
		{want: "something other than a record", bibs: reply(200, "<html><p>Back soon</p></html>"), tokens: 1},
		{want: "refused the key and secret", signIn: reply(401, "wrong secret "+secret)},
		{want: "refused the scope", signIn: reply(403, "")},
		{want: "status 404; check token_url", signIn: reply(404, "")},
		{want: "sign-in service keeps failing", signIn: reply(502, secret)},
		{want: "sent no token", signIn: reply(200, secret)},
	} {
		t.Run(c.want, func(t *testing.T) {
			service := standIn{signIn: c.signIn, bibs: c.bibs}
			_, err := service.source(t).Get(t.Context(), cmp.Or(c.number, "77"))
			fetchertest.WantError(t, err, c.want, c.notFound)
			if strings.Contains(err.Error(), secret) || service.issued.Load() != c.tokens {
				t.Errorf("%q after %d tokens; want %d, and no secret", err, service.issued.Load(), c.tokens)
			}
		})
	}
}

func TestUnavailableSourceSaysWhy(t *testing.T) {
	address := fetchertest.Serve(t, func(http.ResponseWriter, *http.Request) { t.Error("a request arrived") })
	for want, offline := range map[string]bool{"set OCLC_KEY and OCLC_SECRET": false, "without --offline": true} {
		client := fetchers.NewClient(fetchers.ClientOptions{Offline: offline})
		source, err := worldcat.Type.New(fetchers.Settings{URL: address, TokenURL: address, Key: "key"}, client)
		if err != nil {
			t.Fatal(err)
		}
		_, err = source.(fetchers.Getter).Get(t.Context(), "77")
		fetchertest.WantError(t, err, want, false)
		if got := source.About().Unavailable; got != err.Error() {
			t.Errorf("About says %q, Get says %q", got, err)
		}
	}
}

func TestRecordedReply(t *testing.T) {
	service := standIn{bibs: reply(200, fetchertest.Recorded(t, "worldcat/manage-bibs-311684437.xml"))}
	r, err := service.source(t).Get(t.Context(), "311684437")
	if err != nil {
		t.Fatal(err)
	}
	if r.Identifier != "311684437" || !strings.HasPrefix(r.MARC.Title(), "Pride and prejudice") || len(r.Warnings) > 0 {
		t.Errorf("got %s, %q with %q", r.Identifier, r.MARC.Title(), r.Warnings)
	}
}
