package fetchers

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/identifier"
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
}

// Address returns the address that a setting gives, or else the standard one,
// without a closing slash. Its error does not quote the address, which may hold
// a password.
func Address(setting, value, standard string) (string, error) {
	address := strings.TrimRight(cmp.Or(value, standard), "/")
	u, err := url.Parse(address)
	if err != nil || u.Host == "" || (u.Scheme != "https" && u.Scheme != "http") {
		return "", fmt.Errorf("%s must be an address such as %s", setting, standard)
	}
	return address, nil
}

// DefaultRate is the most requests a second to a source that says nothing of its limits.
const DefaultRate = 5

// A Type makes the sources whose settings give its name as their type. New
// contacts nothing.
type Type struct {
	Name string
	// Rate is how many requests a second its service bears; 0 means [DefaultRate].
	Rate float64
	New  func(Settings, *Client) (Source, error)
}

// A Registry holds the sources that the settings list.
type Registry struct {
	sources []Source
}

// NewRegistry makes a source for each of the settings. It rejects a name that
// is missing or used twice, and a type that is not among types.
func NewRegistry(client *Client, types []Type, settings []Settings) (*Registry, error) {
	r := &Registry{}
	for i, s := range settings {
		if s.Name == "" {
			return nil, fmt.Errorf("source %d in the settings has no name; give it one", i+1)
		}
		if err := r.add(client, types, s); err != nil {
			return nil, fmt.Errorf("source %q: %w", s.Name, err)
		}
	}
	return r, nil
}

func (r *Registry) add(client *Client, types []Type, s Settings) error {
	if _, taken := r.Source(s.Name); taken {
		return errors.New("the name is used twice; give each source its own")
	}
	var known []string
	for _, t := range types {
		if t.Name != s.Type {
			known = append(known, t.Name)
			continue
		}
		// With its type, as a source and an authority service may share a name.
		source, err := t.New(s, client.For(s.Type+" "+s.Name, cmp.Or(max(s.Rate, 0), t.Rate, DefaultRate)))
		if err != nil {
			return err
		}
		r.sources = append(r.sources, source)
		return nil
	}
	return fmt.Errorf("there is no type %q; use one of %s", s.Type, strings.Join(known, ", "))
}

// Add adds a source that needs no settings.
func (r *Registry) Add(source Source) error {
	if _, taken := r.Source(source.About().Name); taken {
		return fmt.Errorf("source %q: the name is taken; give yours another", source.About().Name)
	}
	r.sources = append(r.sources, source)
	return nil
}

// All returns the sources in the order of the settings.
func (r *Registry) All() []Source {
	return slices.Clone(r.sources)
}

// Source returns the source of that name.
func (r *Registry) Source(name string) (Source, bool) {
	for _, s := range r.sources {
		if s.About().Name == name {
			return s, true
		}
	}
	return nil, false
}
