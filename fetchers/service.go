package fetchers

import (
	"cmp"
	"context"
	"net/http"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// A Service is the remote server of a source. A source embeds one to get its About method,
// and makes requests with [Fetch].
type Service struct {
	Name, Label string
	// URL has no closing slash.
	URL   string
	Takes []identifier.Kind
	// IfDenied says what to do about status 401 or 403, for a service that takes credentials.
	IfDenied string
	Client   *Client
}

// With returns a copy of the service with the settings applied and a client attached. Its
// own Label and URL are the defaults.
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

// Fetch gets an address and returns what read makes of the reply, using [Cached]. A failed
// request gives an error that can be shown to people and has its [Status]. An error from
// read is returned unchanged.
func Fetch[T any](ctx context.Context, s Service, address string, header http.Header, read func(reply []byte) (T, error)) (T, error) {
	return Cached(ctx, s.Client, header.Get("Accept")+" "+address, func() ([]byte, error) {
		reply, err := s.Client.get(ctx, address, header)
		if err != nil {
			return nil, s.Explain(err)
		}
		return reply, nil
	}, read)
}

// RecordNamed returns a read function for [Fetch] that parses one record and sets its
// Identifier to name.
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
