package rulebook

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
)

// Library returns what an institution's profiles may refer to.
func (s Shelf) Library(ctx context.Context, us finalize.Institution) (profile.Library, error) {
	books, err := s.List(ctx, Profile)
	library := profile.Library{Institution: us, Texts: map[string]string{}}
	for _, b := range books {
		library.Texts[b.Name] = b.Text
	}
	return library, err
}

// Profile reads the rulebook as a profile.
func (b Rulebook) Profile(library profile.Library) (*profile.Profile, error) {
	p, err := library.Parse(b.Name, b.Text)
	return p, b.mistakes(Profile, err)
}
