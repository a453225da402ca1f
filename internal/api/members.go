package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) memberRoutes() {
	handle(s, on("POST /collections/empty", "createEmptyCollection", auth.Contributor, "Make a collection that has no editions yet").created(), s.createEmptyCollection)
	handle(s, on("PUT /collections/{id}/editions/{edition}", "putInCollection", auth.Contributor, "Put an edition into a collection"), s.putInCollection)
	handle(s, on("DELETE /collections/{id}/editions/{edition}", "takeFromCollection", auth.Contributor, "Take an edition out of a collection"), s.takeFromCollection)
}

type emptyCollectionInput struct {
	Body struct {
		Name string `json:"name"`
	}
}

func (s *server) createEmptyCollection(ctx context.Context, in *emptyCollectionInput) (*reply[edition.Collection], error) {
	return replyWith(s.Workbench.NewCollection(ctx, in.Body.Name, userOf(ctx).Name))
}

type memberInput struct {
	ByID
	Edition string `path:"edition"`
}

func (s *server) putInCollection(ctx context.Context, in *memberInput) (*nothing, error) {
	return nil, s.Workbench.PutInCollection(ctx, in.id(), idOf(in.Edition), userOf(ctx).Name)
}

func (s *server) takeFromCollection(ctx context.Context, in *memberInput) (*nothing, error) {
	return nil, s.Workbench.TakeFromCollection(ctx, in.id(), idOf(in.Edition), userOf(ctx).Name)
}
