package fetchers

import (
	"context"
	"net"
	"net/netip"
	"slices"
)

// A resolver gives the addresses of a host; [net.Resolver] is one.
type resolver interface {
	LookupNetIP(ctx context.Context, network, host string) ([]netip.Addr, error)
}

var sharedAddressSpace = netip.MustParsePrefix("100.64.0.0/10")

func isPrivate(a netip.Addr) bool {
	a = a.Unmap()
	return !a.IsGlobalUnicast() || a.IsPrivate() || sharedAddressSpace.Contains(a)
}

// leadsInside reports whether a redirect goes from a public host to a private one,
// which would let an outside service read the institution's own network. A host
// that cannot be resolved here is left to a proxy, or to fail.
func leadsInside(ctx context.Context, r resolver, from, to string) bool {
	private := func(host string) bool {
		if a, err := netip.ParseAddr(host); err == nil {
			return isPrivate(a)
		}
		addresses, _ := r.LookupNetIP(ctx, "ip", host)
		return slices.ContainsFunc(addresses, isPrivate)
	}
	return from != to && !private(from) && private(to)
}

var systemResolver resolver = net.DefaultResolver
