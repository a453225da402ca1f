package api

import (
	"context"
	"io"

	"github.com/danielgtaylor/huma/v2"

	"github.com/marcgrid/marcgrid/internal/app/duplicates"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) duplicateRoutes() {
	handle(s, on("GET /duplicates/runs", "listRuns", auth.Viewer, "List the latest 50 runs for duplicates"), s.runs)
	handle(s, on("POST /duplicates/runs", "startRun", auth.Cataloger, "Start a run over some dumps").accepted(), s.startRun)
	handle(s, on("GET /duplicates/runs/{id}", "getRun", auth.Viewer, "See how far a run is"), s.run)
	handle(s, on("POST /duplicates/runs/{id}/stop", "stopRun", auth.Cataloger, "Stop a run; the next takes over what it has done"), s.stopRun)
	handle(s, on("GET /duplicates/runs/{id}/summary", "getRunSummary", auth.Viewer, "Count a run's records and clusters, and the overlap of its dumps"), s.runSummary)
	handle(s, on("GET /duplicates/runs/{id}/clusters", "listClusters", auth.Viewer, "List a run's clusters, the largest first").strict(), s.clusters)
	handle(s, on("GET /duplicates/runs/{id}/doubts", "listDoubts", auth.Viewer, "List a run's doubts, the likeliest first").strict(), s.doubts)
	handle(s, on("POST /duplicates/runs/{id}/claim", "claimDoubt", auth.Contributor, "Take the next doubt that nobody else is looking at, or keep the one in hand"), s.claimDoubt)
	handle(s, on("DELETE /duplicates/runs/{id}/claim", "releaseDoubt", auth.Contributor, "Give up the doubt in hand"), s.releaseDoubt)
	handle(s, on("GET /duplicates/runs/{id}/cases/{case}", "getCase", auth.Viewer, "See the records of a cluster or a doubt side by side"), s.compareCase)
	handle(s, on("POST /duplicates/runs/{id}/cases/{case}/answer", "answerCase", auth.Contributor, "Join or part a cluster or a doubt, or split a member off"), s.answerCase)
	handle(s, on("POST /duplicates/runs/{id}/undo", "undoAnswer", auth.Contributor, "Undo a join, a parting or a split"), s.undoAnswer)
	handle(s, on("POST /duplicates/runs/{id}/cases/{case}/edition", "openCase", auth.Contributor, "Open a cluster or a doubt as an edition"), s.openCase)
	handle(s, on("GET /duplicates/runs/{id}/masters", "downloadMasters", auth.Viewer, "Stream a run's masters").strict(), s.downloadMasters)
	handle(s, on("GET /duplicates/runs/{id}/map", "downloadMap", auth.Viewer, "Stream the map of old to kept numbers").strict(), s.downloadMap)
	handle(s, on("GET /duplicates/runs/{id}/report", "downloadRunReport", auth.Viewer, "Stream the report of what joining changed").strict(), s.downloadRunReport)
	handle(s, on("GET /duplicates/runs/{id}/review", "downloadReview", auth.Viewer, "Stream the sheet of doubts").strict(), s.downloadReview)
}

// DuplicateRuns are the latest runs, the last first.
type DuplicateRuns struct {
	Items []duplicates.Run `json:"items"`
}

func (s *server) runs(ctx context.Context, _ *nothing) (*reply[DuplicateRuns], error) {
	runs, err := s.Duplicates.Runs(ctx)
	return replyWith(DuplicateRuns{Items: orEmpty(runs)}, err)
}

type startRunInput struct {
	Body struct {
		Dumps []string `json:"dumps" maxItems:"500"`
	}
}

func (s *server) startRun(ctx context.Context, in *startRunInput) (*reply[duplicates.Run], error) {
	return replyWith(s.Duplicates.Start(ctx, in.Body.Dumps, userOf(ctx).Name))
}

func (s *server) run(ctx context.Context, in *ByID) (*reply[duplicates.Run], error) {
	return replyWith(s.Duplicates.Run(ctx, in.id()))
}

func (s *server) stopRun(ctx context.Context, in *ByID) (*reply[duplicates.Run], error) {
	return replyWith(s.Duplicates.Stop(ctx, in.id(), userOf(ctx).Name))
}

func (s *server) runSummary(ctx context.Context, in *ByID) (*reply[duplicates.Summary], error) {
	return replyWith(s.Duplicates.Summary(ctx, in.id()))
}

type clustersInput struct {
	ByID
	duplicates.Filter
	duplicates.Paging
}

func (s *server) clusters(ctx context.Context, in *clustersInput) (*reply[duplicates.Page], error) {
	return replyWith(s.Duplicates.Clusters(ctx, in.id(), in.Filter, in.Paging))
}

type doubtsInput struct {
	ByID
	duplicates.Paging
}

func (s *server) doubts(ctx context.Context, in *doubtsInput) (*reply[duplicates.Page], error) {
	return replyWith(s.Duplicates.Doubts(ctx, in.id(), in.Paging))
}

type claimDoubtInput struct {
	ByID
	Body struct {
		Skip []string `json:"skip,omitempty" maxItems:"10000" doc:"The ids of doubts to pass over."`
	}
}

func (s *server) claimDoubt(ctx context.Context, in *claimDoubtInput) (*reply[duplicates.Turn], error) {
	return replyWith(s.Duplicates.Claim(ctx, in.id(), in.Body.Skip, userOf(ctx).Name))
}

func (s *server) releaseDoubt(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Duplicates.Release(ctx, in.id(), userOf(ctx).Name)
}

// ByCase is the input of a route about a cluster or a doubt. It is exported so that it can be embedded.
type ByCase struct {
	ByID
	Case string `path:"case"`
}

func (s *server) compareCase(ctx context.Context, in *ByCase) (*reply[duplicates.Comparison], error) {
	return replyWith(s.Duplicates.Compare(ctx, in.id(), in.Case))
}

type answerCaseInput struct {
	ByCase
	Body duplicates.Answer
}

func (s *server) answerCase(ctx context.Context, in *answerCaseInput) (*reply[duplicates.Receipt], error) {
	return replyWith(s.Duplicates.Answer(ctx, in.id(), in.Case, in.Body, userOf(ctx).Name))
}

type undoAnswerInput struct {
	ByID
	Body duplicates.Receipt
}

func (s *server) undoAnswer(ctx context.Context, in *undoAnswerInput) (*nothing, error) {
	return nil, s.Duplicates.Undo(ctx, in.id(), in.Body, userOf(ctx).Name)
}

func (s *server) openCase(ctx context.Context, in *ByCase) (*reply[edition.Edition], error) {
	return replyWith(s.Duplicates.Open(ctx, in.id(), in.Case, userOf(ctx).Name))
}

type downloadMastersInput struct {
	ByID
	Format  string `query:"format" default:"marcxml" doc:"One of those that /formats lists."`
	Unicode string `query:"unicode" enum:"nfc,nfd" doc:"The Unicode form of the text. Without it, text stays as it is."`
}

func (s *server) downloadMasters(ctx context.Context, in *downloadMastersInput) (*huma.StreamResponse, error) {
	o, err := ExportOptions{Format: in.Format, Unicode: in.Unicode}.options()
	return s.streamed(ctx, "masters"+o.Writer.Format.Extension(), o.Writer.MediaType, func(out io.Writer) error {
		return s.Duplicates.WriteMasters(ctx, in.id(), o.Writer, out)
	}), err
}

const csvType = "text/csv; charset=utf-8"

type downloadMapInput struct {
	ByID
	Form string `query:"form" enum:"csv,koha,evergreen,alma" default:"csv" doc:"Our own form has every record. The others list the duplicates as that system takes them."`
}

func (s *server) downloadMap(ctx context.Context, in *downloadMapInput) (*huma.StreamResponse, error) {
	name, mediaType := "map-"+in.Form+".csv", csvType
	switch in.Form {
	case "csv":
		name = "map.csv"
	case "evergreen":
		name, mediaType = "map-evergreen.tsv", "text/tab-separated-values; charset=utf-8"
	}
	return s.streamed(ctx, name, mediaType, func(out io.Writer) error { return s.Duplicates.WriteMap(ctx, in.id(), in.Form, out) }), nil
}

type downloadRunReportInput struct {
	ByID
	Format string `query:"format" enum:"csv,html" default:"csv"`
}

func (s *server) downloadRunReport(ctx context.Context, in *downloadRunReportInput) (*huma.StreamResponse, error) {
	return s.streamed(ctx, "report."+in.Format, "text/"+in.Format+"; charset=utf-8", func(out io.Writer) error {
		return s.Duplicates.WriteReport(ctx, in.id(), in.Format == "html", out)
	}), nil
}

func (s *server) downloadReview(ctx context.Context, in *ByID) (*huma.StreamResponse, error) {
	return s.streamed(ctx, "review.csv", csvType, func(out io.Writer) error { return s.Duplicates.WriteReview(ctx, in.id(), out) }), nil
}
