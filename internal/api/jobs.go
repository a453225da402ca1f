package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) jobRoutes() {
	handle(s, on("POST /editions/{id}/imports", "importRecord", auth.Contributor, "Fetch one record from a source").accepted(), s.importRecord)
	handle(s, on("GET /editions/{id}/jobs", "listJobs", auth.Viewer, "List an edition's recent and unfinished jobs"), s.jobs)
	handle(s, on("GET /jobs/{id}", "getJob", auth.Viewer, "Get a job"), s.job)
	handle(s, on("POST /jobs/{id}/retry", "retryJob", auth.Contributor, "Put a new job in the place of one that has ended").accepted(), s.retryJob)
	handle(s, on("POST /jobs/{id}/cancel", "cancelJob", auth.Contributor, "Stop a job; what it has attached stays"), s.cancelJob)
	handle(s, on("DELETE /jobs/{id}", "dismissJob", auth.Contributor, "Take a job off its edition's page"), s.dismissJob)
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
	return replyWith(s.Workbench.Queue(ctx, edition.Job{
		Kind: edition.Fetch, Edition: in.id(), Source: in.Body.Source, Identifier: in.Body.Identifier, Query: in.Body.Query, RequestedBy: userOf(ctx).Name,
	}))
}

func (s *server) jobs(ctx context.Context, in *ByID) (*reply[List[edition.Job]], error) {
	return listOf(s.Workbench.Jobs(ctx, in.id()))
}

func (s *server) job(ctx context.Context, in *ByID) (*reply[edition.Job], error) {
	return replyWith(s.Workbench.Job(ctx, in.id()))
}

func (s *server) retryJob(ctx context.Context, in *ByID) (*reply[edition.Job], error) {
	return replyWith(s.Workbench.RetryJob(ctx, in.id(), userOf(ctx).Name))
}

func (s *server) dismissJob(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Workbench.DismissJob(ctx, in.id())
}

func (s *server) cancelJob(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Workbench.CancelJob(ctx, in.id(), userOf(ctx).Name)
}
