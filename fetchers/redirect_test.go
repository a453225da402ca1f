package fetchers

import (
	"context"
	"net/netip"
	"testing"
)

// hosts resolves names without asking anyone.
type hosts map[string]string

func (h hosts) LookupNetIP(_ context.Context, _, host string) ([]netip.Addr, error) {
	return []netip.Addr{netip.MustParseAddr(h[host])}, nil
}

func TestRedirectFromPublicToPrivateIsRecognised(t *testing.T) {
	names := hosts{"archive.example": "198.51.100.7", "files.example": "203.0.113.9", "intranet.example": "10.1.2.3"}
	for hop, want := range map[[2]string]bool{
		{"archive.example", "files.example"}:    false,
		{"archive.example", "intranet.example"}: true,
		{"archive.example", "127.0.0.1"}:        true,
		{"archive.example", "169.254.0.1"}:      true,
		{"archive.example", "::ffff:10.0.0.1"}:  true,
		{"intranet.example", "192.168.0.2"}:     false,
	} {
		if got := isPublicToPrivate(t.Context(), names, hop[0], hop[1]); got != want {
			t.Errorf("%v: %v", hop, got)
		}
	}
}
