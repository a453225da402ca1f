package api

import (
	"net/http"
	"net/http/httptest"
	"net/netip"
	"testing"
)

func TestOnlyANamedProxyIsBelieved(t *testing.T) {
	proxies := []netip.Prefix{netip.MustParsePrefix("10.0.0.7/24"), netip.MustParsePrefix("fd00::1/128")}
	for peer, want := range map[string]string{
		"10.0.0.9:1": "192.0.2.5", "[fd00::1]:1": "192.0.2.5", "10.0.1.9:1": "10.0.1.9", "127.0.0.1:1": "127.0.0.1",
	} {
		r := httptest.NewRequest(http.MethodPost, "/", nil)
		r.RemoteAddr = peer
		r.Header.Set("X-Forwarded-For", "192.0.2.5")
		if got := clientAddress(proxies)(r); got != want {
			t.Errorf("a request by way of %s is from %s, want %s", peer, got, want)
		}
	}
}
