package internetarchive

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

// TitlePage returns an item's title page, or else its cover. It goes by the
// bytes, since they are passed on to a browser as a JPEG.
func (s *source) TitlePage(ctx context.Context, text string) ([]byte, error) {
	if s.about.Unavailable != "" {
		return nil, errors.New(s.about.Unavailable)
	}
	id, ok := identifier.ParseArchive(text)
	if !ok {
		return nil, notAnIdentifier(text)
	}
	ctx, cancel := s.client.WithPatience(ctx)
	defer cancel()
	failure := fetchers.NotFound("%s shows no title page or cover of %s; see the item's own page", s.about.Label, id)
	for _, page := range []string{"title", "cover"} {
		image, err := s.client.Get(ctx, s.url+"/download/"+id+"/page/"+page+".jpg", http.Header{"Accept": {"image/jpeg"}})
		switch {
		case withheld(err):
		case err != nil:
			return nil, fetchers.Explain(s.about.Label, err)
		case http.DetectContentType(image) == "image/jpeg":
			return image, nil
		default:
			failure = fmt.Errorf("%s sent something other than a JPEG of %s; try again later", s.about.Label, id)
		}
	}
	return nil, failure
}
