package auth

import (
	"errors"
	"fmt"
	"maps"
	"net/netip"
	"net/url"
	"slices"
)

// SignOn holds the settings of single sign-on, which is off without an issuer.
type SignOn struct {
	Issuer       string   `yaml:"issuer"`
	ClientID     string   `yaml:"client_id"`
	ClientSecret string   `yaml:"client_secret"`
	Label        string   `yaml:"label"`
	Scopes       []string `yaml:"scopes"`
	GroupsClaim  string   `yaml:"groups_claim"`
	// Groups lists, by the name of a role, the groups whose members have it.
	Groups map[string][]string `yaml:"roles"`
}

// DefaultSignOn returns the settings that most providers need.
func DefaultSignOn() SignOn {
	return SignOn{Label: "single sign-on", Scopes: []string{"profile", "email"}, GroupsClaim: "groups"}
}

// An Identity is a person whom the provider vouches for.
type Identity struct {
	// Issuer and Subject alone say who it is.
	Issuer, Subject string
	// Names are what a new account might be called, the best first.
	Names []string
	// Role is empty for someone in no listed group.
	Role Role
}

// RoleOf returns the highest role that any of the groups has, or "".
func (s SignOn) RoleOf(groups []string) (highest Role) {
	for name, listed := range s.Groups {
		role, err := ParseRole(name)
		isMember := slices.ContainsFunc(groups, func(group string) bool { return group != "" && slices.Contains(listed, group) })
		if err == nil && isMember && !highest.Includes(role) {
			highest = role
		}
	}
	return highest
}

// Check names the first mistake in the settings.
func (s SignOn) Check() error {
	switch {
	case s.Issuer == "" && s.ClientID == "" && len(s.Groups) == 0:
		return nil
	case !isProtected(s.Issuer):
		return fmt.Errorf("issuer is %q; give the provider's https address, such as https://login.example.org", s.Issuer)
	case s.ClientID == "":
		return errors.New("client_id is missing; give the id that the provider has for marcgrid")
	case len(s.Groups) == 0:
		return errors.New("roles lists no group, so everyone would be refused; write it like {cataloger: [metadata-staff]}")
	}
	for _, name := range slices.Sorted(maps.Keys(s.Groups)) {
		if _, err := ParseRole(name); err != nil {
			return err
		}
	}
	return nil
}

// isProtected reports whether nobody on the network can answer in an address's place.
func isProtected(address string) bool {
	u, err := url.Parse(address)
	if err != nil || u.Host == "" {
		return false
	}
	ip, _ := netip.ParseAddr(u.Hostname())
	return u.Scheme == "https" || u.Scheme == "http" && (ip.IsLoopback() || u.Hostname() == "localhost")
}
