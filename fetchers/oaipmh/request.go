package oaipmh

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/envelope"
)

// ErrBadToken means that a harvest cannot be resumed, and must start again without its token.
var ErrBadToken = errors.New("no longer knows where the harvest stopped")

// maxWait is how long in all a busy repository may put off one request.
const maxWait = 10 * time.Minute

var replies = envelope.Around("metadata")

// ask returns the reply to a request, which has an element named after the verb
// unless no records match.
func (s *Source) ask(ctx context.Context, request url.Values) (envelope.Envelope, error) {
	body, err := s.get(ctx, s.endpoint.With(request))
	if status := fetchers.Status(err); status == http.StatusUnauthorized || status == http.StatusForbidden {
		return envelope.Envelope{}, fmt.Errorf("%s refused the request with %w; check username and password in the settings", s.about.Label, err)
	} else if err != nil {
		return envelope.Envelope{}, fetchers.Explain(s.about.Label, err)
	}
	reply, err := replies.Open(body)
	switch code := reply.First("error").Attr("code"); {
	case code == "noRecordsMatch":
	case code != "":
		return envelope.Envelope{}, fmt.Errorf("%s %w", s.about.Label, refusal(code))
	case err != nil, !reply.First(request.Get("verb")).Exists():
		return envelope.Envelope{}, fmt.Errorf("%s sent something other than a whole OAI-PMH reply; try again later, or check its address in the settings", s.about.Label)
	}
	return reply, nil
}

// get waits as long as a busy repository asks, which the client, made for a person who is waiting, does not.
func (s *Source) get(ctx context.Context, address string) ([]byte, error) {
	for left := maxWait; ; {
		body, err := s.client.Get(fetchers.Fresh(ctx), address, s.endpoint.Header)
		busy, ok := errors.AsType[*fetchers.StatusError](err)
		if !ok || busy.RetryAfter <= 0 || busy.RetryAfter > left {
			return body, err
		}
		left -= busy.RetryAfter
		select {
		case <-time.After(busy.RetryAfter):
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}

// refusal explains an error by its code. The repository's words may repeat a key, and are left out.
func refusal(code string) error {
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
