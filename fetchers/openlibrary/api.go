package openlibrary

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

// maxHops bounds a chain of merged records, which may be a loop.
const maxHops = 5

// A key from a reply becomes part of an address, so it must look like one of these.
var recordKey = regexp.MustCompile(`^/(?:books/OL\d+M|works/OL\d+W)$`)

// A reference names another record.
type reference struct{ Key string }

// editionWith returns the edition that has an identifier, or [fetchers.ErrNotFound].
func (s *source) editionWith(ctx context.Context, id identifier.ID) (edition, error) {
	if !slices.Contains(s.about.Takes, id.Kind) {
		return edition{}, fetchers.ErrNotFound
	}
	bibkeys := []string{strings.ToUpper(string(id.Kind)) + ":" + id.Value}
	if old := identifier.ISBN10(id.Value); id.Kind == identifier.ISBN && old != "" {
		bibkeys = append(bibkeys, "ISBN:"+old)
	}
	return s.edition(ctx, bibkeys, "/"+string(id.Kind)+"/"+url.PathEscape(id.Value))
}

// edition asks the Books API first, as only that gives the authors' names. Its
// miss looks the same as its failure, so the edition's own path has the last word.
func (s *source) edition(ctx context.Context, bibkeys []string, path string) (edition, error) {
	var books map[string]struct {
		Key     string
		Authors []struct{ Name string }
	}
	query := url.Values{"bibkeys": {strings.Join(bibkeys, ",")}, "format": {"json"}, "jscmd": {"data"}}
	if _, err := s.get(ctx, "/api/books?"+query.Encode(), &books); errors.Is(err, fetchers.ErrNotFound) {
		return edition{}, fetchers.Explain(s.about.Label, &fetchers.StatusError{Code: http.StatusNotFound})
	} else if err != nil {
		return edition{}, err
	}
	var e edition
	for _, bibkey := range bibkeys {
		if book := books[bibkey]; recordKey.MatchString(book.Key) {
			path = book.Key
			for _, author := range book.Authors {
				e.names = append(e.names, author.Name)
			}
			break
		}
	}
	var err error
	if _, e.original, err = s.document(ctx, path); err != nil {
		return edition{}, err
	}
	if err := json.Unmarshal(e.original, &e); err != nil {
		return edition{}, s.unreadable(err)
	}
	return e, nil
}

// document returns the record at a path and its key. For a merged record it
// returns the surviving one; a deleted one is [fetchers.ErrNotFound].
func (s *source) document(ctx context.Context, path string) (key string, body []byte, err error) {
	for range maxHops {
		var head struct {
			Key, Location, Error string
			Type                 reference
		}
		body, err := s.get(ctx, path+".json", &head)
		switch {
		case err != nil:
			return "", nil, err
		case head.Error == "notfound", head.Type.Key == "/type/delete":
			return "", nil, fetchers.ErrNotFound
		case head.Type.Key == "/type/redirect" && recordKey.MatchString(head.Location):
			path = head.Location
		case head.Type.Key != "/type/redirect" && head.Error == "" && recordKey.MatchString(head.Key):
			return head.Key, body, nil
		default:
			return "", nil, s.unreadable(errors.New("the reply names no edition or work"))
		}
	}
	return "", nil, fmt.Errorf("%s leads from one merged record to another without end; try another identifier of the book", s.about.Label)
}

// get decodes a reply into v, and returns it. Status 404 is [fetchers.ErrNotFound].
func (s *source) get(ctx context.Context, path string, v any) ([]byte, error) {
	if s.about.Unavailable != "" {
		return nil, errors.New(s.about.Unavailable)
	}
	body, err := s.client.Get(ctx, s.url+path, http.Header{"Accept": {"application/json"}})
	switch status := fetchers.Status(err); {
	case status == http.StatusNotFound:
		return nil, fetchers.ErrNotFound
	case status == http.StatusForbidden:
		return nil, fmt.Errorf("%s refused the request with %w; it turns some unnamed clients away, so set contact in the settings", s.about.Label, err)
	case err != nil:
		return nil, fetchers.Explain(s.about.Label, err)
	}
	if err := json.Unmarshal(body, v); err != nil {
		return nil, s.unreadable(err)
	}
	return body, nil
}

func (s *source) unreadable(err error) error {
	return fmt.Errorf("%s sent something other than a record (%w); try again later, or check its address in the settings", s.about.Label, err)
}
