package fetchers

import (
	"context"
	"net"
	"net/http"
	"net/netip"
	"slices"
)

const maxRedirects = 10

// guardRedirect keeps credentials at the origin they were meant for. net/http
// would pass them on to a subdomain, to another port, and from HTTPS to HTTP.
func guardRedirect(req *http.Request, via []*http.Request) error {
	if len(via) >= maxRedirects {
		return errRedirect
	}
	if origin := via[0].URL; req.URL.Scheme == origin.Scheme && req.URL.Host == origin.Host {
		return nil
	}
	if req.Method != http.MethodGet || isPublicToPrivate(req.Context(), net.DefaultResolver, via[0].URL.Hostname(), req.URL.Hostname()) {
		return errRedirect
	}
	for name := range req.Header {
		if name != "Accept" && name != "User-Agent" {
			req.Header.Del(name)
		}
	}
	return nil
}

// A resolver gives the addresses of a host; [net.Resolver] is one.
type resolver interface {
	LookupNetIP(ctx context.Context, network, host string) ([]netip.Addr, error)
}

var sharedAddressSpace = netip.MustParsePrefix("100.64.0.0/10")

func isPrivate(a netip.Addr) bool {
	a = a.Unmap()
	return !a.IsGlobalUnicast() || a.IsPrivate() || sharedAddressSpace.Contains(a)
}

// isPublicToPrivate reports whether a redirect goes from a public host to a private one,
// which would let an outside service read the institution's own network. A host
// that cannot be resolved here is left to a proxy, or to fail.
func isPublicToPrivate(ctx context.Context, r resolver, from, to string) bool {
	private := func(host string) bool {
		if a, err := netip.ParseAddr(host); err == nil {
			return isPrivate(a)
		}
		addresses, _ := r.LookupNetIP(ctx, "ip", host)
		return slices.ContainsFunc(addresses, isPrivate)
	}
	return from != to && !private(from) && private(to)
}
