package fetchers_test

import (
	"context"
	"errors"
	"net/http"
	"net/url"
	"strconv"
	"sync/atomic"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/authoritytest"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
)

// listing is a type whose service has the same hits for everything.
func listing(hits ...authority.Heading) fetchers.Type {
	return fetchers.Type{Name: "listing", New: fetchers.AuthorityService{
		Label: "The list", Schemes: []authority.Scheme{authority.FAST},
		Find: func(ctx context.Context, ask fetchers.Ask, q fetchers.AuthorityQuery) ([]authority.Heading, error) {
			_, err := ask(ctx, "/", url.Values{"q": {q.Text}}, "hits")
			return hits, err
		},
	}.New}
}

func TestExactHeadingsComeFirst(t *testing.T) {
	hits := []authority.Heading{{URI: "dog", Label: "Congo dog", Kind: authority.Topic}}
	for i := range 30 {
		hits = append(hits, authority.Heading{URI: strconv.Itoa(i), Label: "Congo Club", Kind: authority.Body})
	}
	hits = append(hits,
		authority.Heading{URI: "9", Label: "Congo Club", Variants: []string{"Congo"}},
		authority.Heading{URI: "land", Label: "Congo", Kind: authority.Place})
	got := authoritytest.Suggest(t, listing(hits...), fetchers.AuthorityQuery{Text: "congo.", Kind: authority.Body}, authoritytest.Always(`{"hits":[]}`))
	if len(got) != fetchers.MaxSuggestions {
		t.Fatalf("got %d headings", len(got))
	}
	authoritytest.Want(t, got[:3], "land place: Congo", "9 body: Congo Club", "0 body: Congo Club")
}

func TestAnAuthorityIsAskedOnlyWhenItMustBe(t *testing.T) {
	var asked atomic.Int32
	count := func(string, url.Values) string {
		asked.Add(1)
		return `{"hits":[]}`
	}
	for _, q := range []fetchers.AuthorityQuery{{Text: ` "*" `}, {Text: "Dogs", Scheme: authority.VIAF}} {
		authoritytest.Want(t, authoritytest.Suggest(t, listing(), q, count))
	}
	if n := asked.Load(); n != 0 {
		t.Errorf("asked %d times", n)
	}
}

func TestAuthoritiesShareTheClient(t *testing.T) {
	var asked atomic.Int32
	address := fetchertest.Serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.FormValue("q") == "Cats" {
			w.WriteHeader(http.StatusTooManyRequests)
			return
		}
		asked.Add(1)
		_, _ = w.Write([]byte(`{"hits":[]}`))
	})
	suggest := func(client *fetchers.Client, text string) error {
		registry, err := fetchers.NewRegistry(client, []fetchers.Type{listing()}, []fetchers.Settings{{Name: "list", Type: "listing", URL: address}})
		if err != nil {
			t.Fatal(err)
		}
		_, err = registry.All()[0].(fetchers.Authority).Suggest(t.Context(), fetchers.AuthorityQuery{Text: text})
		return err
	}
	if err := suggest(fetchers.NewClient(fetchers.ClientOptions{Offline: true}), "Dogs"); !errors.Is(err, fetchers.ErrOffline) {
		t.Errorf("offline: got %v", err)
	}
	client := fetchertest.Client()
	if err := errors.Join(suggest(client, "Dogs"), suggest(client, "Dogs")); err != nil || asked.Load() != 1 {
		t.Errorf("asked %d times: %v", asked.Load(), err)
	}
	fetchertest.WantError(t, suggest(client, "Cats"), "The list has had too many requests", false)
}

func TestAReplyWithoutHeadingsIsAFailure(t *testing.T) {
	for _, body := range []string{`<html>Are you a person?</html>`, `{"message":"?"}`, `{"hits":[`} {
		_, err := authoritytest.StandIn(t, listing(), authoritytest.Always(body)).Suggest(t.Context(), fetchers.AuthorityQuery{Text: "Dogs"})
		fetchertest.WantError(t, err, "The list sent something other than headings", false)
	}
}
