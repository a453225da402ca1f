package fetchers

import (
	"cmp"
	"context"
	"net/http"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// A Service is the far end of a source. A source embeds one, which gives it its
// About, and asks it with [Fetch].
type Service struct {
	Name, Label string
	// URL has no closing slash.
	URL   string
	Takes []identifier.Kind
	// IfDenied says what to do about status 401 or 403, for a service that takes credentials.
	IfDenied string
	Client   *Client
}

// With returns the service as the settings describe it, asked through a client. Its
// own Label and URL are defaults.
func (s Service) With(settings Settings, client *Client) (_ Service, err error) {
	s.URL, err = Address("url", cmp.Or(settings.URL, s.URL), cmp.Or(s.URL, "https://catalogue.example.org"))
	return s.Named(settings, client), err
}

// Named is [Service.With] for a source that reads the url of its settings itself.
func (s Service) Named(settings Settings, client *Client) Service {
	s.Name, s.Label, s.Client = settings.Name, cmp.Or(settings.Label, s.Label, settings.Name), client
	return s
}

// About describes the service as a source.
func (s Service) About() About {
	about := About{Name: s.Name, Label: s.Label, Takes: append([]identifier.Kind{}, s.Takes...)} // never null in JSON
	if s.Client.options.Offline {
		about.Unavailable = ErrOffline.Error()
	}
	return about
}

// Accept returns the header that asks for a media type.
func Accept(mediaType string) http.Header {
	return http.Header{"Accept": {mediaType}}
}

// Fetch gets an address and returns what read makes of the reply, as [Cached] does.
// The error of the request is fit to show and has its [Status]; that of read is
// returned as it is.
func Fetch[T any](ctx context.Context, s Service, address string, header http.Header, read func(reply []byte) (T, error)) (T, error) {
	return Cached(ctx, s.Client, header.Get("Accept")+" "+address, func() ([]byte, error) {
		reply, err := s.Client.get(ctx, address, header)
		if err != nil {
			return nil, s.Explain(err)
		}
		return reply, nil
	}, read)
}

// RecordNamed returns the reader of a reply that is one record, to which it gives an Identifier.
func (s Service) RecordNamed(name string) func(reply []byte) (Record, error) {
	return func(reply []byte) (Record, error) {
		r, err := Parse(reply, name)
		if err != nil {
			return Record{}, s.Unreadable("a record", err)
		}
		r.Identifier = name
		return r, nil
	}
}
