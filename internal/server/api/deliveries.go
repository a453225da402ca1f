package api

import (
	"context"
	"io"

	"github.com/danielgtaylor/huma/v2"

	"github.com/marcgrid/marcgrid/internal/app/delivery"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
)

func (s *server) deliveryRoutes() {
	handle(s, on("GET /editions/{id}/deliveries/preview", "previewDelivery", auth.Cataloger, "Read the library system's record, and say how sending would change it"), s.previewDelivery)
	handle(s, on("POST /editions/{id}/deliveries", "deliverEdition", auth.Cataloger, "Send the release to a library system; the job is done only if it was written").accepted(), s.deliverEdition)
	handle(s, on("GET /editions/{id}/deliveries", "listDeliveries", auth.Viewer, "List an edition's deliveries, the latest first"), s.deliveries)
	handle(s, on("GET /collections/{id}/deliveries/preview", "previewCollectionDelivery", auth.Cataloger, "Say what sending a collection would do"), s.previewCollectionDelivery)
	handle(s, on("POST /collections/{id}/deliveries", "deliverCollection", auth.Cataloger, "Send a collection's approved editions to a library system").accepted(), s.deliverCollection)
	handle(s, on("GET /collections/{id}/deliveries", "listCollectionDeliveries", auth.Viewer, "List a collection's deliveries, 100 at a time"), s.collectionDeliveries)
	handle(s, on("POST /collections/{id}/deliveries/cancel", "cancelCollectionDeliveries", auth.Cataloger, "Cancel a collection's deliveries that are still waiting"), s.cancelCollectionDeliveries)
	handle(s, on("POST /deliveries/{id}/put-back", "putBack", auth.Cataloger, "Put back the record that a delivery replaced").accepted(), s.putBack)
	handle(s, on("POST /deliveries/{id}/cancel", "cancelDelivery", auth.Cataloger, "Cancel a delivery that is still waiting"), s.cancelDelivery)
	handle(s, on("GET /deliveries/{id}/replaced", "getReplacedRecord", auth.Viewer, "Download the record that a delivery replaced, as MARCXML"), s.replacedRecord)
}

type targetInput struct {
	ByID
	Target string `query:"target" required:"true" maxLength:"200" doc:"The name of a source that can be written to."`
}

func (s *server) previewDelivery(ctx context.Context, in *targetInput) (*reply[delivery.Outlook], error) {
	return replyWith(s.Delivery.Preview(ctx, in.id(), in.Target))
}

type deliverEditionInput struct {
	ByID
	Body delivery.Request
}

func (s *server) deliverEdition(ctx context.Context, in *deliverEditionInput) (*reply[edition.Job], error) {
	return replyWith(s.Delivery.Send(ctx, in.id(), in.Body, userOf(ctx).Name))
}

func (s *server) deliveries(ctx context.Context, in *ByID) (*reply[List[delivery.View]], error) {
	return listOf(s.Delivery.Deliveries(ctx, in.id()))
}

func (s *server) previewCollectionDelivery(ctx context.Context, in *targetInput) (*reply[delivery.CollectionOutlook], error) {
	return replyWith(s.Delivery.PreviewCollection(ctx, in.id(), in.Target))
}

type deliverCollectionInput struct {
	ByID
	Body delivery.CollectionRequest
}

func (s *server) deliverCollection(ctx context.Context, in *deliverCollectionInput) (*reply[delivery.Queued], error) {
	return replyWith(s.Delivery.SendCollection(ctx, in.id(), in.Body, userOf(ctx).Name))
}

type collectionDeliveriesInput struct {
	ByID
	Before string                `query:"before" doc:"The next of the page before."`
	State  edition.DeliveryState `query:"state" enum:"queued,writing,written,changed-there,not-written,unsure"`
}

func (s *server) collectionDeliveries(ctx context.Context, in *collectionDeliveriesInput) (*reply[delivery.Log], error) {
	return replyWith(s.Delivery.CollectionLog(ctx, in.id(), idOf(in.Before), in.State))
}

func (s *server) cancelCollectionDeliveries(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Delivery.StopCollection(ctx, in.id(), userOf(ctx).Name)
}

func (s *server) putBack(ctx context.Context, in *ByID) (*reply[edition.Job], error) {
	return replyWith(s.Delivery.PutBack(ctx, in.id(), userOf(ctx).Name))
}

func (s *server) cancelDelivery(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Delivery.Cancel(ctx, in.id(), userOf(ctx).Name)
}

func (s *server) replacedRecord(ctx context.Context, in *ByID) (*huma.StreamResponse, error) {
	record, err := s.Delivery.Replaced(ctx, in.id())
	return s.streamed(ctx, "replaced-"+in.id().String()+".xml", "application/marcxml+xml", func(out io.Writer) error {
		_, err := out.Write(marcxml.Document(record))
		return err
	}), err
}
