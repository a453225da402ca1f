package yamlfile_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
)

func TestFilesAsTheyArePastedAndSaved(t *testing.T) {
	for text, want := range map[string]string{
		"```yaml\nname: Musée\n```\n":         "Musée",
		"\u00a0name:\u00a0Musée\u00a0Ouest":   "Musée\u00a0Ouest",
		"name: Mus\xe9e":                      "Musée",
		"# Numérisé à Genève\nname: Mus\xe9e": "line 2: a character is not in UTF-8",
		"@name: Musée":                        "line 1: found character",
	} {
		var file struct {
			Name string `yaml:"name"`
		}
		if err := yamlfile.Decode([]byte(text), &file, nil); file.Name != want && (err == nil || !strings.HasPrefix(err.Error(), want)) {
			t.Errorf("%q: got %q, %v; want %q", text, file.Name, err, want)
		}
	}
}
