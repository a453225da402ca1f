package config

import (
	"cmp"
	"errors"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/marcgrid/marcgrid/fetchers"
)

// Document returns the settings in the shape of the file.
func (c Config) Document() (document map[string]any, err error) {
	err = recode(c, &document)
	return document, err
}

// With returns the settings with those of the Settings page, which come in the shape of the
// file and pass the same checks. A list follows the file's, or else replaces the default.
func (c Config) With(saved map[string]any) (Config, error) {
	base := c
	c.Sources, c.Authorities, c.SystemChanges = nil, nil, nil
	if err := recode(saved, &c); err != nil {
		return c, err
	}
	guard := &fetchers.Guard{Allowed: c.AllowedRanges}
	for _, list := range [][]fetchers.Settings{c.Sources, c.Authorities} {
		for i := range list {
			list[i].Guard = guard
		}
	}
	if !c.Given["sources"] {
		keepDefaultKeys(c.Sources, base.Sources)
	}
	c.Sources = joined(base.Sources, c.Sources, c.Given["sources"] || saved["sources"] == nil)
	c.Authorities = joined(base.Authorities, c.Authorities, c.Given["authorities"] || saved["authorities"] == nil)
	c.SystemChanges = joined(base.SystemChanges, c.SystemChanges, true)
	err := errors.Join(c.complete(), c.check())
	return c, err
}

func joined[T any](base, saved []T, keepBase bool) []T {
	if !keepBase {
		return saved
	}
	return slices.Concat(base, saved)
}

// keepDefaultKeys lets a default source go on with the key from the environment, but only at its own address.
func keepDefaultKeys(saved, defaults []fetchers.Settings) {
	for i, s := range saved {
		for _, d := range defaults {
			if s.Name == d.Name && s.Type == d.Type && s.URL == "" && s.TokenURL == "" {
				saved[i].Key, saved[i].Secret = cmp.Or(s.Key, d.Key), cmp.Or(s.Secret, d.Secret)
			}
		}
	}
}

// recode fills in no ${NAME}, which would let the page read the server's environment.
func recode(from, into any) error {
	var node yaml.Node
	if err := node.Encode(from); err != nil {
		return err
	}
	return node.Decode(into)
}
