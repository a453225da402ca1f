package config_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/config"
)

func TestTheEnvironmentsKeyGoesOnlyToItsOwnService(t *testing.T) {
	base, err := config.Load(config.Flags{Data: t.TempDir()}, func(name string) string { return map[string]string{"OCLC_KEY": "hush"}[name] })
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ key, value, want string }{
		{"label", "OCLC", "hush"},
		{"url", "https://example.org", ""},
		{"token_url", "https://example.org", ""},
		{"key", "${OCLC_KEY}", "${OCLC_KEY}"},
	} {
		got, err := base.With(map[string]any{"sources": []any{map[string]any{"name": "worldcat", "type": "worldcat", c.key: c.value}}})
		if err != nil || len(got.Sources) != 1 || got.Sources[0].Key != c.want || got.Sources[0].Guard == nil {
			t.Errorf("with %s: got %+v, %v; want one guarded source with the key %q", c.key, got.Sources, err, c.want)
		}
	}
}
