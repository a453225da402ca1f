package fetchers_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

type shelf struct{ name, address string }

func (s shelf) About() fetchers.About { return fetchers.About{Name: s.name} }

var types = []fetchers.Type{{Name: "shelf", New: func(s fetchers.Settings, client *fetchers.Client) (fetchers.Source, error) {
	service, err := fetchers.Service{URL: "https://shelf.example"}.With(s, client)
	return shelf{service.Name, service.URL}, err
}}}

func TestRegistry(t *testing.T) {
	r, err := fetchers.NewRegistry(fetchertest.Client(), types, []fetchers.Settings{
		{Name: "upstairs", Type: "shelf"},
		{Name: "downstairs", Type: "shelf", URL: "http://cellar.example/api/"},
	})
	if err != nil {
		t.Fatal(err)
	}
	if all := r.All(); len(all) != 2 || all[0] != (shelf{"upstairs", "https://shelf.example"}) {
		t.Errorf("All() = %v", all)
	}
	if s, _ := r.Source("downstairs"); s != (shelf{"downstairs", "http://cellar.example/api"}) {
		t.Errorf("downstairs is %v", s)
	}
	if s, ok := r.Source("attic"); ok {
		t.Errorf("attic is %v", s)
	}
}

func TestRegistryRejectsMistakes(t *testing.T) {
	for want, settings := range map[string][]fetchers.Settings{
		`source "a": the name is used twice`:       {{Name: "a", Type: "shelf"}, {Name: "a", Type: "shelf"}},
		`there is no type "box"; use one of shelf`: {{Name: "a", Type: "box"}},
		`source 1 in the settings has no name`:     {{Type: "shelf"}},
		`leave the slash out`:                      {{Name: "a/b", Type: "shelf"}},
		`rate is -1`:                               {{Name: "a", Type: "shelf", Rate: -1}},
		`takes lists "OCLC"; use only ["oclc"`:     {{Name: "a", Type: "shelf", Takes: []identifier.Kind{"OCLC"}}},
		`source "a": url must be an address`:       {{Name: "a", Type: "shelf", URL: "shelf.example"}},
	} {
		_, err := fetchers.NewRegistry(fetchertest.Client(), types, settings)
		fetchertest.WantError(t, err, want, false)
	}
}
