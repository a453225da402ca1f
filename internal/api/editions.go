package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/store"
	"github.com/marcgrid/marcgrid/internal/workbench"
)

func (s *server) editionRoutes() {
	handle(s, on("GET /editions", "findEditions", auth.Viewer, "List or find editions"), s.findEditions)
	handle(s, on("POST /editions", "createEdition", auth.Contributor, "Create an edition").created(), s.createEdition)
	handle(s, on("GET /editions/{id}", "getEdition", auth.Viewer, "Get an edition"), s.edition)
	handle(s, on("PATCH /editions/{id}", "renameEdition", auth.Contributor, "Rename an edition"), s.renameEdition)
	handle(s, on("DELETE /editions/{id}", "deleteEdition", auth.Cataloger, "Delete an edition, which can be restored"), s.deleteEdition)
	handle(s, on("POST /editions/{id}/restore", "restoreEdition", auth.Cataloger, "Restore a deleted edition"), s.restoreEdition)
}

type findEditionsInput struct {
	Text    string `query:"q" maxLength:"1000" doc:"Words of the name, title, authors or imprint, or an identifier."`
	Deleted bool   `query:"deleted" doc:"List the deleted editions instead."`
	After   string `query:"after"`
	Limit   int    `query:"limit" default:"50" minimum:"1" maximum:"500"`
}

func (s *server) findEditions(ctx context.Context, in *findEditionsInput) (*reply[store.EditionPage], error) {
	return replyWith(s.Workbench.Find(ctx, workbench.Search(*in)))
}

type createEditionInput struct {
	Body struct {
		Name       string `json:"name,omitempty" doc:"Without one, the edition takes the title of the record fetched."`
		Source     string `json:"source,omitempty" doc:"With identifier, a record to fetch at once."`
		Identifier string `json:"identifier,omitempty"`
	}
}

func (s *server) createEdition(ctx context.Context, in *createEditionInput) (*reply[edition.Edition], error) {
	start := workbench.Start{Name: in.Body.Name, Source: in.Body.Source, Identifier: in.Body.Identifier}
	return replyWith(s.Workbench.Create(ctx, start, userOf(ctx).Name))
}

func (s *server) edition(ctx context.Context, in *ByID) (*reply[edition.Edition], error) {
	return replyWith(s.Workbench.Edition(ctx, in.id()))
}

type renameEditionInput struct {
	ByID
	Body struct {
		Name string `json:"name"`
	}
}

func (s *server) renameEdition(ctx context.Context, in *renameEditionInput) (*reply[edition.Edition], error) {
	return replyWith(s.Workbench.Rename(ctx, in.id(), in.Body.Name, userOf(ctx).Name))
}

func (s *server) deleteEdition(ctx context.Context, in *ByID) (*nothing, error) {
	_, err := s.Workbench.SetDeleted(ctx, in.id(), true, userOf(ctx).Name)
	return nil, err
}

func (s *server) restoreEdition(ctx context.Context, in *ByID) (*reply[edition.Edition], error) {
	return replyWith(s.Workbench.SetDeleted(ctx, in.id(), false, userOf(ctx).Name))
}
