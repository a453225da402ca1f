package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/marc21"
)

func (s *server) definitionRoutes() {
	handle(s, on("GET /marc21/fields", "listFieldDefinitions", auth.Viewer, "List the fields of MARC 21"), s.fieldDefinitions)
}

func (s *server) fieldDefinitions(context.Context, *nothing) (*reply[List[marc21.FieldDef]], error) {
	return listOf(marc21.Fields(), nil)
}
