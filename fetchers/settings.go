package fetchers

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// Settings is one entry under sources in the settings file.
type Settings struct {
	Name  string `yaml:"name"`
	Type  string `yaml:"type"`
	Label string `yaml:"label"`
	// An empty address means that of the real service.
	URL      string `yaml:"url"`
	TokenURL string `yaml:"token_url"`
	Key      string `yaml:"key" json:"-"`
	Secret   string `yaml:"secret" json:"-"`
	// Scope lists OAuth scopes, separated by spaces.
	Scope    string `yaml:"scope"`
	Username string `yaml:"username"`
	Password string `yaml:"password" json:"-"`
	// Rate is the most requests a second; 0 means the type's own.
	Rate float64 `yaml:"rate"`
	// Takes lists kinds of identifier, for a type that cannot know them.
	Takes []identifier.Kind `yaml:"takes"`
	// Ours says that the source holds the library's own records.
	Ours bool `yaml:"ours"`
	// System names the library system that those are from; without it, that is recognised.
	System string `yaml:"system"`

	// Preset names a known server, whose values the other settings override.
	Preset  string `yaml:"preset"`
	Version string `yaml:"version"`
	// Schema names the format to ask for: a record schema or a metadata prefix.
	Schema  string `yaml:"schema"`
	Packing string `yaml:"packing"`
	// Set limits a harvest.
	Set string `yaml:"set"`
	// Indexes gives the server's name for title, author, words, id and each kind of identifier.
	Indexes map[string]string `yaml:"indexes"`
	// OCLCPrefix stands before the digits of an OCLC number in a query.
	OCLCPrefix string `yaml:"oclc_prefix"`

	// Framework and ItemType are what Koha gives a new record: its cataloguing framework and 942 $c.
	Framework string `yaml:"framework"`
	ItemType  string `yaml:"item_type"`
	// Tenant, UserID and the two job profiles of data import are FOLIO's.
	Tenant        string `yaml:"tenant"`
	UserID        string `yaml:"user_id"`
	CreateProfile string `yaml:"create_profile"`
	UpdateProfile string `yaml:"update_profile"`
	// Normalization and CatalogerLevel are Alma's parameters of a write.
	Normalization  string `yaml:"normalization"`
	CatalogerLevel string `yaml:"cataloger_level"`

	// Guard is set for a source that the operator did not write.
	Guard *Guard `yaml:"-" json:"-"`
}

// check finds the mistakes that would otherwise pass unseen, whatever the type.
func (s Settings) check() error {
	if strings.Contains(s.Name, "/") {
		return errors.New("a name is part of the API's addresses; leave the slash out")
	}
	if !(s.Rate >= 0) { // NaN too
		return fmt.Errorf("rate is %v; give the most requests a second, such as 0.5, or leave it out", s.Rate)
	}
	for _, kind := range s.Takes {
		if !slices.Contains(kinds, kind) {
			return fmt.Errorf("takes lists %q; use only %q", kind, kinds)
		}
	}
	if s.Guard != nil {
		return cmp.Or(s.Guard.checkWritten(s.URL), s.Guard.checkWritten(s.TokenURL))
	}
	return nil
}

var kinds = []identifier.Kind{
	identifier.OCLC, identifier.ISBN, identifier.ISSN, identifier.LCCN,
	identifier.Archive, identifier.CTS, identifier.Bib, identifier.Google,
}

// Address checks the address that a setting gives, and returns it without a closing
// slash. Its error does not quote the address, which may hold a password.
func Address(setting, value, example string) (string, error) {
	if value == "" {
		return "", fmt.Errorf("%s is missing; give an address such as %s", setting, example)
	}
	u, err := url.Parse(value)
	if err != nil || u.Host == "" || (u.Scheme != "https" && u.Scheme != "http") {
		return "", fmt.Errorf("%s must be an address such as %s", setting, example)
	}
	return strings.TrimRight(value, "/"), nil
}
