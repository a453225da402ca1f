package api

import (
	"cmp"
	"context"

	"github.com/marcgrid/marcgrid/internal/app/vendorfiles"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
)

func (s *server) triageRoutes() {
	handle(s, on("POST /triages", "startTriage", auth.Cataloger, "Check a vendor's file against some dumps").accepted().takingFiles(), s.startTriage)
	handle(s, on("GET /triages", "listTriages", auth.Viewer, "List the checks of vendors' files, the latest first"), s.triages)
	handle(s, on("GET /triages/{id}/outputs/{name}", "getTriageOutput", auth.Viewer, "Download a part of a checked file, or its report"), s.triageOutput)
	handle(s, on("DELETE /triages/{id}", "deleteTriage", auth.Cataloger, "Stop a check, and delete its files"), s.deleteTriage)
}

type startTriageInput struct {
	Upload
	Dumps []string `query:"dump,explode" doc:"Once for each dump."`
}

func (s *server) startTriage(ctx context.Context, in *startTriageInput) (*reply[vendorfiles.Triage], error) {
	files, err := in.files()
	if err != nil || len(files) != 1 {
		return nil, cmp.Or(err, fault.Invalid("One file is checked at a time; %d were sent.", len(files)))
	}
	return replyWith(s.VendorFiles.Start(ctx, files[0].Name, files[0].Data, in.Dumps, userOf(ctx).Name))
}

func (s *server) triages(ctx context.Context, _ *nothing) (*reply[List[vendorfiles.Triage]], error) {
	return listOf(s.VendorFiles.List(ctx))
}

type triageOutputInput struct {
	ByID
	Name string `path:"name"`
}

func (s *server) triageOutput(ctx context.Context, in *triageOutputInput) (*download, error) {
	mediaType, data, err := s.VendorFiles.Output(ctx, in.id(), in.Name)
	return downloadOf(in.Name, mediaType, data), err
}

func (s *server) deleteTriage(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.VendorFiles.Delete(ctx, in.id())
}
