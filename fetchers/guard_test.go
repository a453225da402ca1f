package fetchers

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"net/url"
	"testing"
)

// The dialer's check is called by itself, so nothing is dialled.
func TestGuardJudgesTheAddressThatWouldBeDialled(t *testing.T) {
	guard := &Guard{Allowed: []netip.Prefix{netip.MustParsePrefix("10.1.0.0/16")}}
	for address, refused := range map[string]bool{
		"127.0.0.1:80": true, "[::1]:80": true, "[::ffff:127.0.0.1]:80": true, "0.0.0.0:80": true, "0.1.2.3:80": true,
		"169.254.1.1:80": true, "[fe80::1%eth0]:80": true, "[fd00::1]:80": true, "[64:ff9b::a00:1]:80": true,
		"10.2.0.1:210": true, "172.16.0.1:80": true, "192.168.1.1:80": true, "100.64.0.1:80": true,
		"10.1.2.3:210": false, "[::ffff:10.1.2.3]:210": false, "192.0.2.1:443": false, "[2001:db8::1]:443": false,
	} {
		if err := guard.dialer().Control("tcp", address, nil); errors.Is(err, errPrivate) != refused || !refused && err != nil {
			t.Errorf("%s: got %v, want refused = %v", address, err, refused)
		}
	}
}

func TestGuardTellsOfAWrittenAddress(t *testing.T) {
	for address, refused := range map[string]bool{
		"z3950://10.0.0.1:210/db": true, "http://[::1]/{id}": true, "https://me:secret@example.org": true,
		"": false, "https://example.org/a@b?c=10.0.0.1": false,
	} {
		if err := new(Guard).checkWritten(address); (err != nil) != refused {
			t.Errorf("%q: got %v, want refused = %v", address, err, refused)
		}
	}
}

type countingTransport struct{ requests int }

func (c *countingTransport) RoundTrip(*http.Request) (*http.Response, error) {
	c.requests++
	return &http.Response{Body: http.NoBody}, nil
}

func TestGuardJudgesTheHostBehindAProxy(t *testing.T) {
	proxied := &countingTransport{}
	transport := guardedTransport{
		guard: &Guard{}, proxied: proxied, resolver: hosts{"inside.test": "10.0.0.1", "outside.test": "192.0.2.1"},
		proxy: func(*http.Request) (*url.URL, error) { return &url.URL{}, nil },
	}
	for host, want := range map[string]error{"inside.test": errPrivate, "outside.test": nil} {
		resp, err := transport.RoundTrip(&http.Request{URL: &url.URL{Host: host}})
		if err == nil {
			resp.Body.Close()
		}
		if !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", host, err, want)
		}
	}
	if proxied.requests != 1 {
		t.Errorf("the proxy got %d requests, want 1", proxied.requests)
	}
}

// Both servers are on 127.0.0.1, so the first withdraws the allowance before it redirects.
func TestGuardChecksARedirectAndOtherProtocols(t *testing.T) {
	guard := &Guard{Allowed: []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}}
	second := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("the redirect was followed") }))
	defer second.Close()
	first := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		guard.Allowed = nil
		http.Redirect(w, r, second.URL, http.StatusFound)
	}))
	defer first.Close()
	client := NewClient(ClientOptions{}).guarded(guard)
	if _, err := client.get(t.Context(), first.URL, nil); !errors.Is(err, errPrivate) || guard.Allowed != nil {
		t.Errorf("got %v, want the redirect refused", err)
	}
	if _, err := client.Dial(t.Context(), second.Listener.Addr().String()); !errors.Is(err, errPrivate) {
		t.Errorf("Dial gave %v, want it refused", err)
	}
}
