package api_test

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/danielgtaylor/huma/v2"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func TestABadRequestIsToldWhatToDo(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	c.refused("POST /editions", nil, 400, "needs a body of JSON")
	c.refused("POST /editions", object{"name": strings.Repeat("x", 4<<20)}, 413, "at most 4 MiB")
	c.refused("PUT /editions", nil, 405, "openapi.json")
	c.header.Set("Content-Type", "application/x-www-form-urlencoded")
	c.refused("POST /editions", []byte(`{"name": "Opera"}`), 415, "Content-Type: application/json")
}

func TestANameInAPathIsUnescapedOnce(t *testing.T) {
	c := newSite(t).as(auth.Viewer)
	for path, name := range map[string]string{"R%26D%3A%2541": "R&D:%41", "a%20%2541": "a %41"} {
		c.refused("GET /sources/"+path+"/search", nil, 422, `named "`+name+`"`)
	}
}

// PostgreSQL refuses both NUL and broken UTF-8, so any that reaches it is a 500.
func TestBytesThatAreNotTextAreNeverOurFault(t *testing.T) {
	s := newSite(t)
	s.as(auth.Viewer) // the user with id 1, whose access some routes end
	c := s.as(auth.Admin)
	c.heldTo("csu-core", printed)
	registry := api.Document().Components.Schemas
	for route, operation := range operations() {
		if strings.HasSuffix(route, "/events") || route == "DELETE /editions/{id}" {
			continue // the one does not end, and the other would spoil the rest
		}
		// Signed out, the test would learn nothing of the remaining routes.
		if status, _ := c.call("GET /editions", nil); status != http.StatusOK {
			t.Fatalf("before %s the client is refused with %d", route, status)
		}
		path := regexp.MustCompile(`\{\w+\}`).ReplaceAllString(strings.Replace(route, "{id}", "1", 1), "a%00%ff")
		requests := []string{path}
		for _, p := range operation.Parameters {
			if p.In == "query" {
				requests = append(requests, path+"?"+p.Name+"=a%00%ff")
			}
		}
		body := object{}
		for name, member := range membersOf(registry, operation) {
			switch {
			case member.Type == huma.TypeString && member.Enum == nil && member.Pattern == "":
				body[name] = "a\x00"
			case member.Type == huma.TypeArray && member.Items.Type == huma.TypeString:
				body[name] = []string{"a\x00"}
			}
		}
		for _, request := range requests {
			if status, reply := c.call(request, body); status == http.StatusInternalServerError {
				t.Errorf("%s with %q answered %s", request, body, reply)
			}
		}
	}
}

func TestAnExportRefusesAMisspeltParameter(t *testing.T) {
	newSite(t).as(auth.Viewer).refused("GET /export?colection=1", nil, 422, "query.colection: unknown")
}
