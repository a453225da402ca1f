package fetchers_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
)

// get asks a service called Example for the text at an address.
func get(ctx context.Context, client *fetchers.Client, address string, header http.Header) (string, error) {
	return fetchers.Fetch(ctx, fetchers.Service{Label: "Example", Client: client}, address, header,
		func(reply []byte) (string, error) { return string(reply), nil })
}

func TestPassingTroubleIsRetried(t *testing.T) {
	var calls atomic.Int32
	address := fetchertest.Serve(t, func(w http.ResponseWriter, r *http.Request) {
		switch calls.Add(1) {
		case 1:
			w.WriteHeader(http.StatusTooManyRequests)
		case 2:
			w.WriteHeader(http.StatusRequestEntityTooLarge)
		case 3:
			w.Header().Set("Content-Length", "100")
			fmt.Fprint(w, "broken off")
		default:
			fmt.Fprint(w, r.UserAgent())
		}
	})
	client := fetchers.NewClient(fetchers.ClientOptions{UserAgent: "marcgrid/test", RetryWait: time.Microsecond})
	if body, err := get(t.Context(), client, address, nil); err != nil || body != "marcgrid/test" {
		t.Errorf("got %q, %v", body, err)
	}
}

func TestFailuresAreExplained(t *testing.T) {
	status := func(code int, retryAfter string) http.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Retry-After", retryAfter)
			http.Error(w, r.URL.RawQuery, code)
		}
	}
	for _, c := range []struct {
		want    string
		calls   int32
		handler http.HandlerFunc
	}{
		{"keeps failing with status 500", 4, status(500, "")},
		{"too many requests", 4, status(429, "")},
		{"is busy; try again in 1h0m0s", 1, status(503, "3600")},
		{"refused the request with status 400", 1, status(400, "")},
		{"status 403 (Forbidden); some services turn away", 1, status(403, "")},
		{"too large", 1, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, strings.Repeat("x", 1001)) }},
		{"redirected", 10, func(w http.ResponseWriter, r *http.Request) { http.Redirect(w, r, r.RequestURI, http.StatusFound) }},
		{"could not be reached", 4, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }},
	} {
		t.Run(c.want, func(t *testing.T) {
			var calls atomic.Int32
			address := fetchertest.Serve(t, func(w http.ResponseWriter, r *http.Request) {
				calls.Add(1)
				c.handler(w, r)
			})
			client := fetchers.NewClient(fetchers.ClientOptions{RetryWait: time.Microsecond, MaxReply: 1000})
			_, err := get(t.Context(), client, address+"/?key=hush", nil)
			fetchertest.WantError(t, err, c.want, false)
			if calls.Load() != c.calls || strings.Contains(err.Error(), "hush") {
				t.Errorf("%q after %d requests; want %d, and no key", err, calls.Load(), c.calls)
			}
		})
	}
}

func TestUntrustedCertificateIsNamed(t *testing.T) {
	server := httptest.NewUnstartedServer(http.NotFoundHandler())
	server.Config.ErrorLog = log.New(t.Output(), "", 0)
	server.StartTLS()
	defer server.Close()
	_, err := get(t.Context(), fetchertest.Client(), server.URL, nil)
	fetchertest.WantError(t, err, "has a certificate that cannot be trusted", false)
}

func TestHangingServiceIsGivenUp(t *testing.T) {
	address := fetchertest.Serve(t, func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	client := fetchers.NewClient(fetchers.ClientOptions{Timeout: 20 * time.Millisecond})
	_, err := get(t.Context(), client, address, nil)
	fetchertest.WantError(t, err, "Example did not answer in time", false)
}

func TestCancellingEndsALookUp(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	address := fetchertest.Serve(t, func(_ http.ResponseWriter, r *http.Request) {
		cancel()
		<-r.Context().Done()
	})
	_, err := get(ctx, fetchertest.Client(), address, nil)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestOfflineMakesNoRequest(t *testing.T) {
	address := fetchertest.Serve(t, func(http.ResponseWriter, *http.Request) { t.Error("a request arrived") })
	_, err := get(t.Context(), fetchers.NewClient(fetchers.ClientOptions{Offline: true}), address, nil)
	if !errors.Is(err, fetchers.ErrOffline) {
		t.Errorf("got %v", err)
	}
}

func TestRedirectKeepsCredentialsAtTheirOrigin(t *testing.T) {
	echo := func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprint(w, r.Header["Accept"], r.Header["Authorization"], r.Header["X-Api-Key"], r.Referer() != "")
	}
	elsewhere := fetchertest.Serve(t, echo)
	origin := fetchertest.Serve(t, func(w http.ResponseWriter, r *http.Request) {
		switch r.URL.Path {
		case "/near":
			http.Redirect(w, r, "/echo", http.StatusTemporaryRedirect)
		case "/far":
			http.Redirect(w, r, elsewhere, http.StatusTemporaryRedirect)
		default:
			echo(w, r)
		}
	})
	client := fetchertest.Client()
	header := http.Header{"Accept": {"text/xml"}, "Authorization": {"Bearer t"}, "X-Api-Key": {"k"}}
	for path, want := range map[string]string{"/near": "[text/xml] [Bearer t] [k] true", "/far": "[text/xml] [] [] false"} {
		if body, err := get(t.Context(), client, origin+path, header); err != nil || body != want {
			t.Errorf("%s: got %q, %v; want %q", path, body, err, want)
		}
	}

	form, err := http.NewRequest(http.MethodPost, origin+"/far", strings.NewReader("secret=s"))
	if err != nil {
		t.Fatal(err)
	}
	if resp, err := client.RoundTrip(form); err == nil {
		resp.Body.Close()
		t.Error("a form was passed on to another origin")
	}
}

func TestTheOldNamesOfTimeoutStillWork(t *testing.T) {
	client := fetchers.NewClient(fetchers.ClientOptions{Patience: 48 * time.Hour})
	ctx, cancel := client.WithPatience(t.Context())
	defer cancel()
	if deadline, _ := ctx.Deadline(); time.Until(deadline).Round(time.Hour) != 48*time.Hour {
		t.Errorf("the deadline is %s", deadline)
	}
}
