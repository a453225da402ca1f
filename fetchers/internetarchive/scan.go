package internetarchive

import (
	"context"
	"errors"
	"net/http"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// TitlePage returns an item's title page, or else its cover.
func (s *source) TitlePage(ctx context.Context, text string) ([]byte, error) {
	id, ok := identifier.ParseArchive(text)
	if !ok {
		return nil, notAnIdentifier(text)
	}
	ctx, cancel := s.Client.WithTimeout(ctx)
	defer cancel()
	failure := fetchers.NotFound("%s shows no title page or cover of %s; see the item's own page", s.Label, id)
	for _, page := range []string{"title", "cover"} {
		image, err := fetchers.Fetch(ctx, s.Service, s.URL+"/download/"+id+"/page/"+page+".jpg", fetchers.Accept("image/jpeg"), readJPEG)
		switch {
		case errors.Is(err, errNotJPEG):
			failure = s.Unreadable("a JPEG of "+id, nil)
		case !withheld(err):
			return image, err
		}
	}
	return nil, failure
}

var errNotJPEG = errors.New("not a JPEG")

// readJPEG checks the content itself, since it is served to a browser as a JPEG.
func readJPEG(image []byte) ([]byte, error) {
	if http.DetectContentType(image) != "image/jpeg" {
		return nil, errNotJPEG
	}
	return image, nil
}
