package oaipmh

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/envelope"
)

// ErrBadToken means that a harvest cannot be resumed, and must start again without its token.
var ErrBadToken = errors.New("no longer knows where the harvest stopped")

// maxWait is how long in all a busy repository may put off one request.
const maxWait = 10 * time.Minute

// errorStatuses are those under which a repository may send an error element, instead of 200.
var errorStatuses = []int{http.StatusBadRequest, http.StatusNotFound, http.StatusUnprocessableEntity}

var replyParser = envelope.NewParser("metadata")

// ask returns the reply to a request, which has an element named after the verb
// unless no records match.
func (s *Source) ask(ctx context.Context, request url.Values) (envelope.Envelope, error) {
	body, failure := s.get(ctx, s.endpoint.With(request))
	if status, ok := errors.AsType[*fetchers.StatusError](failure); ok && slices.Contains(errorStatuses, status.Code) {
		body = status.Body
	}
	reply, err := replyParser.Parse(body)
	switch code := reply.Get("error[1]/@code"); {
	case code == "noRecordsMatch":
	case code != "":
		return envelope.Envelope{}, fmt.Errorf("%s %w", s.Label, codeError(code))
	case failure != nil:
		return envelope.Envelope{}, failure
	case err != nil, !reply.First(request.Get("verb")).Exists():
		return envelope.Envelope{}, s.Unreadable("a whole OAI-PMH reply", nil)
	}
	return reply, nil
}

// get waits out a Retry-After of up to maxWait, which is longer than the shared client
// would. A page is read only once, so it is not cached.
func (s *Source) get(ctx context.Context, address string) ([]byte, error) {
	for left := maxWait; ; {
		body, err := fetchers.Fetch(ctx, s.Service, address, s.endpoint.Header, func(body []byte) ([]byte, error) { return body, fetchers.ErrDoNotKeep })
		busy, ok := errors.AsType[*fetchers.StatusError](err)
		if !ok || busy.RetryAfter <= 0 || busy.RetryAfter > left {
			return body, err
		}
		left -= busy.RetryAfter
		if err := fetchers.Sleep(ctx, busy.RetryAfter); err != nil {
			return nil, s.Explain(err)
		}
	}
}

// codeError explains an OAI-PMH error code. The repository's own message is left out, as
// it may repeat a key.
func codeError(code string) error {
	switch code {
	case "badResumptionToken":
		return fmt.Errorf("%w; start it again", ErrBadToken)
	case "cannotDisseminateFormat", "noMetadataFormats":
		return errors.New("has no records in this format; correct schema in the settings, or leave it out")
	case "noSetHierarchy":
		return errors.New("has no sets; remove set from the settings")
	}
	return fmt.Errorf("refused the request as %.40q; check url, schema and set in the settings", code)
}
