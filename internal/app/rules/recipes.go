package rules

import (
	"cmp"
	"context"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Recipe is a rulebook with what it says of itself.
type Recipe struct {
	rulebook.Rulebook
	Description  string          `json:"description"`
	Options      []recipe.Option `json:"options,omitempty"`
	Mistakes     string          `json:"mistakes,omitempty" doc:"Why it cannot be used, a line for each mistake."`
	MistakeLines []int           `json:"mistakeLines,omitempty" doc:"The lines of the text that have a mistake, from 1."`
}

// ReadRecipe describes a recipe, sound or not.
func ReadRecipe(b rulebook.Rulebook) Recipe {
	r, err := b.Recipe()
	if err != nil {
		return Recipe{Rulebook: b, Mistakes: err.Error(), MistakeLines: yamlfile.Lines(err)}
	}
	return Recipe{Rulebook: b, Description: r.Description, Options: r.Options}
}

// Recipes lists the recipes by name.
func (svc *Service) Recipes(ctx context.Context) (recipes []Recipe, err error) {
	books, err := svc.Shelf().List(ctx, rulebook.Recipe)
	for _, b := range books {
		recipes = append(recipes, ReadRecipe(b))
	}
	return recipes, err
}

// SaveRecipe stores a recipe that has no mistake. Its version is the one that was edited.
func (svc *Service) SaveRecipe(ctx context.Context, b rulebook.Rulebook) (r Recipe, err error) {
	if r = ReadRecipe(b); r.Mistakes != "" {
		return r, fault.Invalid("%s", r.Mistakes)
	}
	if err := svc.checkFollowers(ctx, b); err != nil {
		return r, err
	}
	r.Rulebook, err = svc.saveRulebook(ctx, rulebook.Recipe, b)
	return r, err
}

// checkFollowers refuses a new text of a recipe with which some collection could no longer be exported.
func (svc *Service) checkFollowers(ctx context.Context, b rulebook.Rulebook) error {
	collections, err := svc.store.Collections(ctx)
	for _, c := range collections {
		if c.Recipe != b.Name {
			continue
		}
		if _, err := b.Prepare(svc.settings.Institution, c.Options); err != nil {
			return fault.Conflict("The collection %s follows this recipe with %s, so its exports would fail. Keep that choice, or change the collection's options first.", c.Name, strings.Join(c.Options, ", "))
		}
	}
	return err
}

// RecipeNamed makes a recipe ready to run, with options written as name=value. No name gives one that does nothing.
func (svc *Service) RecipeNamed(ctx context.Context, find Finder, name string, options []string) (recipe.Prepared, error) {
	if isNone(name) {
		return recipe.Prepared{}, nil
	}
	b, err := find(ctx, rulebook.Recipe, name)
	if err != nil {
		return recipe.Prepared{}, err
	}
	return b.Prepare(svc.settings.Institution, options)
}

// SetRecipe gives a collection the recipe that its exports follow, or none.
func (svc *Service) SetRecipe(ctx context.Context, id edition.ID, name string, options []string) (edition.Collection, error) {
	r, err := svc.RecipeNamed(ctx, svc.Shelf().Find, name, options)
	if err != nil {
		return edition.Collection{}, err
	}
	c, err := svc.store.Collection(ctx, id)
	if err = cmp.Or(err, r.CheckRow(recipe.Row{Headings: c.Headings})); err != nil {
		return edition.Collection{}, err
	}
	if name = strings.ToLower(name); isNone(name) {
		name, options = "", nil
	}
	if err := svc.store.SetRecipe(ctx, id, name, options); err != nil {
		return edition.Collection{}, err
	}
	return svc.store.Collection(ctx, id)
}

// recipeOf returns the recipe that an operation names, or whose text it gives.
func (svc *Service) recipeOf(ctx context.Context, op edition.Op) (recipe.Prepared, error) {
	if op.Text != "" || op.Recipe == "" {
		return rulebook.Rulebook{Text: op.Text}.Prepare(svc.settings.Institution, op.Options)
	}
	return svc.RecipeNamed(ctx, svc.Shelf().Find, op.Recipe, op.Options)
}

// ApplyRecipe runs a recipe on an edition's record. Only a recipe with steps asks for the address of the scan.
func ApplyRecipe(r recipe.Prepared, record *marc.Record, scan func() string) (*marc.Record, error) {
	if !r.HasSteps() {
		return record, nil
	}
	r.Scan = scan()
	record, err := r.Apply(record)
	if err != nil && !fault.Is(err) {
		return nil, fault.Invalid("The recipe failed at %v. Mend that step, or choose another recipe.", err)
	}
	return record, err
}
