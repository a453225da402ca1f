package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/rules"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) recipeRoutes() {
	handle(s, on("GET /recipes", "listRecipes", auth.Viewer, "List the recipes, with their text"), s.recipes)
	handle(s, on("POST /recipes/check", "checkRecipe", auth.Contributor, "Read a recipe's text, and report its mistakes"), s.checkRecipe)
	handle(s, on("PUT /recipes/{name}", "saveRecipe", auth.Cataloger, "Save a recipe"), s.saveRecipe)
	handle(s, on("DELETE /recipes/{name}", "deleteRecipe", auth.Cataloger, "Delete a saved recipe"), s.deleteRulebook(rulebook.Recipe))
	handle(s, on("PUT /collections/{id}/recipe", "setRecipe", auth.Cataloger, "Choose the recipe that a collection's exports follow"), s.setRecipe)
}

func (s *server) recipes(ctx context.Context, _ *nothing) (*reply[List[rules.Recipe]], error) {
	return listOf(s.Rules.Recipes(ctx))
}

// RulebookText is a rulebook as it was typed.
type RulebookText struct {
	Text    string `json:"text"`
	Version int    `json:"version,omitempty" minimum:"0" maximum:"1000000000" doc:"When saving, the version that was edited; none for a new one."`
}

type checkRulebookInput struct {
	Body RulebookText
}

func (s *server) checkRecipe(_ context.Context, in *checkRulebookInput) (*reply[rules.Recipe], error) {
	return replyWith(rules.ReadRecipe(rulebook.Rulebook{Origin: rulebook.Saved, Text: in.Body.Text}), nil)
}

// ByName is the input of a route whose path has a name. It is exported so that it can be embedded.
type ByName struct {
	Name string `path:"name"`
}

type saveRulebookInput struct {
	ByName
	Body RulebookText
}

func (in *saveRulebookInput) rulebook(ctx context.Context) rulebook.Rulebook {
	return rulebook.Rulebook{Name: in.Name, Origin: rulebook.Saved, Text: in.Body.Text, Version: in.Body.Version, SavedBy: userOf(ctx).Name}
}

func (s *server) saveRecipe(ctx context.Context, in *saveRulebookInput) (*reply[rules.Recipe], error) {
	return replyWith(s.Rules.SaveRecipe(ctx, in.rulebook(ctx)))
}

func (s *server) deleteRulebook(kind rulebook.Kind) func(context.Context, *ByName) (*nothing, error) {
	return func(ctx context.Context, in *ByName) (*nothing, error) {
		return nil, s.Rules.DeleteRulebook(ctx, kind, in.Name)
	}
}

type setRecipeInput struct {
	ByID
	Body struct {
		Recipe  string   `json:"recipe" doc:"Its name, or nothing for none."`
		Options []string `json:"options,omitempty" doc:"Each as name=value, or name={column:heading} for a cell of each edition's row."`
	}
}

func (s *server) setRecipe(ctx context.Context, in *setRecipeInput) (*reply[edition.Collection], error) {
	return replyWith(s.Rules.SetRecipe(ctx, in.id(), in.Body.Recipe, in.Body.Options))
}
