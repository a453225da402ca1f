package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) gatheringRoutes() {
	handle(s, on("POST /editions/{id}/gather", "gather", auth.Contributor, "Ask every source for the edition's records").accepted(), s.gather)
	handle(s, on("GET /editions/{id}/tray", "getTray", auth.Viewer, "List the doubtful records and other editions that gathering found"), s.tray)
	handle(s, on("POST /editions/{id}/tray/{record}", "takeFromTray", auth.Contributor, "Attach a record from the tray"), s.takeFromTray)
	handle(s, on("POST /editions/{id}/tray/{record}/answer", "answerInTray", auth.Contributor, "Say what a record in the tray is, and attach it unless it is not this work"), s.answerInTray)
	handle(s, on("DELETE /editions/{id}/tray/{record}", "dismissFromTray", auth.Contributor, "Dismiss a record from the tray"), s.removeSourceRecord)
	handle(s, on("POST /editions/{id}/imports", "importRecord", auth.Contributor, "Fetch one record from a source").accepted(), s.importRecord)
	handle(s, on("GET /editions/{id}/jobs", "listJobs", auth.Viewer, "List an edition's recent and unfinished jobs"), s.jobs)
	handle(s, on("GET /jobs/{id}", "getJob", auth.Viewer, "Get a job"), s.job)
	handle(s, on("POST /jobs/{id}/retry", "retryJob", auth.Contributor, "Put a new job in the place of one that has ended").accepted(), s.retryJob)
	handle(s, on("POST /jobs/{id}/cancel", "cancelJob", auth.Contributor, "Stop a job; what it has attached stays"), s.cancelJob)
	handle(s, on("DELETE /jobs/{id}", "dismissJob", auth.Contributor, "Take a job off its edition's page"), s.dismissJob)
}

func (s *server) gather(ctx context.Context, in *ByID) (*reply[edition.Job], error) {
	return replyWith(s.Gather.Queue(ctx, edition.Job{Kind: edition.Gather, Edition: in.id(), RequestedBy: userOf(ctx).Name}))
}

func (s *server) tray(ctx context.Context, in *ByID) (*reply[gather.Tray], error) {
	return replyWith(s.Gather.Tray(ctx, in.id()))
}

func (s *server) takeFromTray(ctx context.Context, in *ByRecord) (*nothing, error) {
	return nil, s.Gather.TakeFromTray(ctx, in.id(), idOf(in.Record), userOf(ctx).Name)
}

type answerInTrayInput struct {
	ByRecord
	Body gather.TrayAnswer
}

func (s *server) answerInTray(ctx context.Context, in *answerInTrayInput) (*nothing, error) {
	return nil, s.Gather.Answer(ctx, in.id(), idOf(in.Record), in.Body, userOf(ctx).Name)
}

type importRecordInput struct {
	ByID
	Body struct {
		Source     string `json:"source"`
		Identifier string `json:"identifier"`
		Query      string `json:"query,omitempty" doc:"The search among whose hits the identifier was."`
	}
}

func (s *server) importRecord(ctx context.Context, in *importRecordInput) (*reply[edition.Job], error) {
	return replyWith(s.Gather.Queue(ctx, edition.Job{
		Kind: edition.Fetch, Edition: in.id(), Source: in.Body.Source, Identifier: in.Body.Identifier, Query: in.Body.Query, RequestedBy: userOf(ctx).Name,
	}))
}

func (s *server) jobs(ctx context.Context, in *ByID) (*reply[List[edition.Job]], error) {
	return listOf(s.Gather.Jobs(ctx, in.id()))
}

func (s *server) job(ctx context.Context, in *ByID) (*reply[edition.Job], error) {
	return replyWith(s.Gather.Job(ctx, in.id()))
}

func (s *server) retryJob(ctx context.Context, in *ByID) (*reply[edition.Job], error) {
	return replyWith(s.Gather.RetryJob(ctx, in.id(), userOf(ctx).Name))
}

func (s *server) dismissJob(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Gather.DismissJob(ctx, in.id())
}

func (s *server) cancelJob(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Gather.CancelJob(ctx, in.id(), userOf(ctx).Name)
}
