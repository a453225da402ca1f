package recipe

import (
	"io/fs"

	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
)

const maxIncludes = 10

// include runs a built-in recipe, with its default options, as one step.
func (p *parser) include(name yamlfile.Text, _ stepYAML) edit {
	if p.includes++; p.includes > maxIncludes {
		p.mistake(name, "a recipe may run at most %d others", maxIncludes)
		return edit{}
	}
	text, err := fs.ReadFile(Builtin, name.Value+".yaml")
	if err != nil {
		p.mistake(name, "%q is not a built-in recipe, such as to-rda", name.Value)
		return edit{}
	}
	included, err := Parse(text, nil)
	if err != nil {
		p.mistake(name, "%w", err)
		return edit{}
	}
	return edit{do: func(r *run, _ edit) error {
		made, err := Prepared{Recipe: *included, Agency: r.Agency, Language: r.Language, Scan: r.Scan}.applyWithin(r.Record, r.budget)
		if err == nil {
			r.Record = made
		}
		return err
	}}
}
