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

var (
	sharedAddressSpace = netip.MustParsePrefix("100.64.0.0/10")
	thisNetwork        = netip.MustParsePrefix("0.0.0.0/8")
	// A gateway passes an address of this range on to the IPv4 address at its end.
	nat64 = netip.MustParsePrefix("64:ff9b::/96")
)

func isPrivate(a netip.Addr) bool {
	if a = a.Unmap().WithZone(""); nat64.Contains(a) {
		a = netip.AddrFrom4([4]byte(a.AsSlice()[12:]))
	}
	return !a.IsGlobalUnicast() || a.IsPrivate() || sharedAddressSpace.Contains(a) || thisNetwork.Contains(a)
}

// addressesOf returns none for a host that cannot be resolved.
func addressesOf(ctx context.Context, r resolver, host string) []netip.Addr {
	if a, err := netip.ParseAddr(host); err == nil {
		return []netip.Addr{a}
	}
	addresses, _ := r.LookupNetIP(ctx, "ip", host)
	return addresses
}

// isPublicToPrivate reports whether a redirect goes from a public host to a private one,
// which would let an outside service read the institution's own network. A host
// that cannot be resolved here is left to a proxy, or to fail.
func isPublicToPrivate(ctx context.Context, r resolver, from, to string) bool {
	private := func(host string) bool { return slices.ContainsFunc(addressesOf(ctx, r, host), isPrivate) }
	return from != to && !private(from) && private(to)
}
