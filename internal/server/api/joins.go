package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
)

func (s *server) joinRoutes() {
	handle(s, on("GET /editions/{id}/joined", "listJoined", auth.Viewer, "List the editions that have been joined to this one"), s.joined)
	handle(s, on("POST /editions/{id}/joined/{other}", "joinEdition", auth.Cataloger, "Join another edition to this one, which is kept"), s.join)
	handle(s, on("DELETE /editions/{id}/joined/{other}", "partEdition", auth.Cataloger, "Part a joined edition from this one"), s.part)
}

type joinInput struct {
	ByID
	Other string `path:"other"`
}

func (s *server) joined(ctx context.Context, in *ByID) (*reply[List[editions.Joined]], error) {
	return listOf(s.Editions.JoinedTo(ctx, in.id()))
}

func (s *server) join(ctx context.Context, in *joinInput) (*nothing, error) {
	return nil, s.Editions.JoinEditions(ctx, in.id(), idOf(in.Other), userOf(ctx).Name)
}

func (s *server) part(ctx context.Context, in *joinInput) (*nothing, error) {
	return nil, s.Editions.PartEditions(ctx, in.id(), idOf(in.Other), userOf(ctx).Name)
}
