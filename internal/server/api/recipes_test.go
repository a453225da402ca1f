package api_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/rules"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

const printed = `
	001 ocm00012345
	003 OCoLC
	008 850101s1984    enkab         000 0 eng d
	100 1# $a Marsh, Edith.
	245 10 $a Tide mills / $c Edith Marsh.
	260 ## $a London : $b Weir, $c 1984.
	300 ## $a 200 p. ; $c 24 cm.`

func (c *client) exported(address string) string {
	c.Helper()
	status, data := c.call("GET "+address, nil)
	if status != 200 {
		c.Fatalf("%s answered %d: %s", address, status, data)
	}
	return string(data)
}

func TestPreviewAndApplyARecipe(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Tide mills", printed, strings.Replace(printed, "001 ocm00012345\n\t003 OCoLC", "035 ## $a (CaSfIA)tidemills00mars", 1))
	before := c.change(path, object{"op": "propose"})
	op := object{"op": "recipe", "recipe": "print-to-online", "options": []string{"rules=aacr2"}}

	preview := ok[editions.Difference](c, "POST "+path+"/previews", object{"ops": []object{op}})
	if now := ok[editions.DraftView](c, "GET "+path+"/record", nil); len(preview.Edits) < 5 || now.Version != before.Version {
		t.Fatalf("the preview has %d edits, and left version %d", len(preview.Edits), now.Version)
	}
	c.change(path, op)
	change := ok[api.List[edition.Change]](c, "GET "+path+"/changes", nil).Items[0]
	if change.Summary != "Applied the recipe print-to-online" || len(change.Edits) != len(preview.Edits) {
		t.Errorf("%s made %d edits; the preview had %d", change.Summary, len(change.Edits), len(preview.Edits))
	}
	text := c.exported(path + "/export?format=mrk")
	for _, want := range []string{"$h[electronic resource] /", "$w(OCoLC)12345", "=856  40$uhttps://archive.org/details/tidemills00mars"} {
		if !strings.Contains(text, want) {
			t.Errorf("the export lacks %s:\n%s", want, text)
		}
	}
	if strings.Contains(text, "$a(OCoLC)12345") {
		t.Errorf("the online record has the print's number as its own:\n%s", text)
	}
	if undone := c.change(path, object{"op": "undo"}); len(undone.Fields) != len(before.Fields) {
		t.Errorf("undoing left %d fields of %d", len(undone.Fields), len(before.Fields))
	}
}

func TestSavingRecipes(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	text := "description: Tidy\nsteps:\n  - remove: 9XX\n"
	saved := ok[rules.Recipe](c, "PUT /recipes/tidy", object{"text": text})
	c.refused("PUT /recipes/tidy", object{"text": text}, 409, "already")
	ok[rules.Recipe](c, "PUT /recipes/tidy", object{"text": text + "  - remove: 029\n", "version": saved.Version})
	c.refused("PUT /recipes/tidy", object{"text": text, "version": saved.Version}, 409, "since you opened it")
	c.refused("PUT /recipes/print-to-online", object{"text": text}, 409, "another name")
	c.refused("PUT /recipes/Two Words", object{"text": text}, 422, "small letters")
	c.refused("PUT /recipes/wrong", object{"text": text + "  - remove: title"}, 422, "line 4")

	recipes := ok[api.List[rules.Recipe]](c, "GET /recipes", nil).Items
	if len(recipes) != 3 || recipes[1].Description != "Tidy" || recipes[1].Version != 2 || recipes[1].SavedBy != "cataloger" {
		t.Errorf("got %+v", recipes)
	}
	c.refused("DELETE /recipes/print-to-online", nil, 409, "cannot be deleted")
	ok[any](c, "DELETE /recipes/tidy", nil)
	c.refused("DELETE /recipes/tidy", nil, 404, "Use one of print-to-online")
}

func TestTheBrowserCannotReachTheDisk(t *testing.T) {
	c := newSite(t).as(auth.Cataloger)
	path, text := c.edition("Tide mills"), "steps:\n  - stylesheet: a.xsl"
	c.refused("PUT /recipes/sheet", object{"text": text}, 422, "only a recipe on the server's disk")
	c.refused("POST "+path+"/previews", object{"ops": []object{{"op": "recipe", "text": text}}}, 422, "only a recipe on the server's disk")
	c.refused("GET "+path+"/export?recipe=../recipe/builtin/print-to-online.yaml", nil, 404, "There is no recipe")
}

func TestACollectionsExportFollowsItsRecipe(t *testing.T) {
	c := newSite(t, standIn(t, "Union", holding(nil))).as(auth.Cataloger)
	path, _ := c.collect(document(printed))
	id := strings.TrimPrefix(path, "/collections/")
	ok[rules.Recipe](c, "PUT /recipes/repository", object{"text": `
options: [{name: shelf}]
steps: [{add: "500 ## $a {shelf}"}]
dublin_core:
  elements:
    - {element: dc.description, from: 500}
    - {element: dc.type.material, value: text}`})
	c.refused("PUT "+path+"/recipe", object{"recipe": "repository", "options": []string{"room=1"}}, 422, `no option "room"`)
	ok[edition.Collection](c, "PUT "+path+"/recipe", object{"recipe": "Repository", "options": []string{"shelf=Maps, top"}})
	c.refused("PUT /recipes/repository", object{"version": 1, "text": "options: [{name: shelf, choices: [Atlases]}]\nsteps: [{remove: 9XX}]"}, 409, "follows this recipe with shelf=Maps, top")

	if got := c.exported("/export?format=dc&collection=" + id); !strings.Contains(got, ">Maps, top<") || !strings.Contains(got, "<dc:type>text<") || strings.Contains(got, "Tide") {
		t.Errorf("got %s", got)
	}
	if got := c.exported("/export?format=dc&recipe=none&collection=" + id); !strings.Contains(got, "Tide mills") {
		t.Errorf("without the recipe: got %s", got)
	}
	if got := c.exported("/export?format=mrk&option=shelf=Atlases&collection=" + id); !strings.Contains(got, "$aAtlases") {
		t.Errorf("with its option overruled: got %s", got)
	}
	if got := c.exported("/export?format=mrk&recipe=repository&option=shelf=a,b"); !strings.Contains(got, "$aa,b") {
		t.Errorf("with an option: got %s", got)
	}
	c.refused("DELETE /recipes/repository", nil, 409, "follows this recipe")
}

func TestACheckGivesTheLinesOfTheMistakes(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	for kind, text := range map[string]string{"recipes": "description: Gifts\nstpes: []\n", "profiles": "description: Gifts\nelemnts: []\n"} {
		checked := ok[struct{ MistakeLines []int }](c, "POST /"+kind+"/check", object{"text": text})
		if !slices.Equal(checked.MistakeLines, []int{2}) {
			t.Errorf("%s: lines = %v", kind, checked.MistakeLines)
		}
	}
}
