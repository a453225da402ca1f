package api_test

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/danielgtaylor/huma/v2"

	"github.com/marcgrid/marcgrid/internal/server/api"
)

var update = flag.Bool("update", false, "rewrite the tables of routes in docs/api.md")

// operations returns those of the OpenAPI document, by patterns such as "GET /editions".
func operations() map[string]*huma.Operation {
	all := map[string]*huma.Operation{}
	for path, item := range api.Document().Paths {
		for _, o := range []*huma.Operation{item.Get, item.Post, item.Put, item.Patch, item.Delete} {
			if o != nil {
				all[o.Method+" "+path] = o
			}
		}
	}
	return all
}

// membersOf returns the members of an operation's body of JSON, if it has one.
func membersOf(schemas huma.Registry, o *huma.Operation) map[string]*huma.Schema {
	if o.RequestBody == nil || o.RequestBody.Content["application/json"] == nil {
		return nil
	}
	return schemas.SchemaFromRef(o.RequestBody.Content["application/json"].Schema.Ref).Properties
}

func takes(schemas huma.Registry, o *huma.Operation) string {
	var parts, query []string
	if members := membersOf(schemas, o); members != nil {
		parts = append(parts, "`{"+strings.Join(slices.Sorted(maps.Keys(members)), ", ")+"}`")
	} else if o.RequestBody != nil {
		parts = append(parts, "a file")
	}
	for _, p := range o.Parameters {
		if p.In == "query" {
			query = append(query, p.Name)
		}
	}
	if query != nil {
		parts = append(parts, "`?"+strings.Join(query, " ")+"`")
	}
	return strings.Join(parts, ", ")
}

func tablesOfRoutes() string {
	document := api.Document()
	all := slices.SortedFunc(maps.Values(operations()), func(a, b *huma.Operation) int {
		order := []string{"GET", "POST", "PUT", "PATCH", "DELETE"}
		return cmp.Or(strings.Compare(a.Path, b.Path), slices.Index(order, a.Method)-slices.Index(order, b.Method))
	})
	var tables strings.Builder
	for _, tag := range document.Tags {
		fmt.Fprintf(&tables, "\n### %s\n\n| route | role | does | takes |\n| --- | --- | --- | --- |\n", tag.Name)
		for _, o := range all {
			if o.Tags[0] == tag.Name {
				fmt.Fprintf(&tables, "| `%s %s` | %s | %s | %s |\n", o.Method, o.Path, o.Extensions["x-role"], o.Summary, takes(document.Components.Schemas, o))
			}
		}
	}
	return tables.String()
}

func TestTheManualListsEveryRoute(t *testing.T) {
	const path, mark = "../../../docs/api.md", "<!-- Written by: go test ./internal/server/api -run TestTheManual -update -->\n"
	prose, tables, found := strings.Cut(string(must(os.ReadFile(path))), mark)
	switch want := tablesOfRoutes(); {
	case found && *update:
		if err := os.WriteFile(path, []byte(prose+mark+want), 0o644); err != nil {
			t.Fatal(err)
		}
	case strings.ReplaceAll(tables, "\r\n", "\n") != want:
		t.Errorf("docs/api.md differs from the OpenAPI document after the line\n%s", mark)
	}
}
