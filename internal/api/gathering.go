package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/workbench"
)

func (s *server) gatheringRoutes() {
	handle(s, on("POST /editions/{id}/gather", "gather", auth.Contributor, "Ask every source for the edition's records").accepted(), s.gather)
	handle(s, on("GET /editions/{id}/tray", "getTray", auth.Viewer, "List the doubtful records and other editions that gathering found"), s.tray)
	handle(s, on("POST /editions/{id}/tray/{record}", "takeFromTray", auth.Contributor, "Attach a record from the tray"), s.takeFromTray)
	handle(s, on("DELETE /editions/{id}/tray/{record}", "dismissFromTray", auth.Contributor, "Dismiss a record from the tray for good"), s.removeSourceRecord)
}

func (s *server) gather(ctx context.Context, in *ByID) (*reply[edition.Job], error) {
	return replyWith(s.Workbench.Queue(ctx, edition.Job{Kind: edition.Gather, Edition: in.id(), RequestedBy: userOf(ctx).Name}))
}

func (s *server) tray(ctx context.Context, in *ByID) (*reply[workbench.Tray], error) {
	return replyWith(s.Workbench.Tray(ctx, in.id()))
}

func (s *server) takeFromTray(ctx context.Context, in *ByRecord) (*nothing, error) {
	return nil, s.Workbench.TakeFromTray(ctx, in.id(), idOf(in.Record), userOf(ctx).Name)
}
