package rulebook

import (
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/xslt"
)

// Recipe reads the rulebook as a recipe. Only one on disk may run a stylesheet,
// as a stylesheet can read the server's files.
func (b Rulebook) Recipe() (*recipe.Recipe, error) {
	var stylesheets recipe.Stylesheets
	if b.Origin == OnDisk {
		stylesheets = xslt.In(b.Folder)
	}
	r, err := recipe.Parse([]byte(b.Text), stylesheets)
	return r, b.mistakes(Recipe, err)
}

// Prepare makes the rulebook's recipe ready to run for an institution, with options written as name=value.
func (b Rulebook) Prepare(us finalize.Institution, options []string) (recipe.Prepared, error) {
	r, err := b.Recipe()
	if err != nil {
		return recipe.Prepared{}, err
	}
	prepared, err := r.Prepare(options)
	if prepared.Agency, prepared.Language = us.Code, us.Language; err != nil {
		return prepared, fault.Invalid("The recipe cannot run: %v.", err)
	}
	return prepared, nil
}
