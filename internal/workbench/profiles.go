package workbench

import (
	"context"
	"maps"
	"slices"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/profile"
	"github.com/marcgrid/marcgrid/internal/rulebook"
)

// A Profile is a rulebook with the elements that it defines and inherits.
type Profile struct {
	rulebook.Rulebook
	Description string               `json:"description"`
	Elements    []profile.Definition `json:"elements,omitempty"`
	Mistakes    string               `json:"mistakes,omitempty" doc:"Why it cannot be used, a line for each mistake."`
}

// ReadProfile describes a profile, sound or not.
func ReadProfile(b rulebook.Rulebook, library profile.Library) Profile {
	p, err := b.Profile(library)
	if err != nil {
		return Profile{Rulebook: b, Mistakes: err.Error()}
	}
	return Profile{Rulebook: b, Description: p.Description, Elements: p.Elements}
}

// Library returns what the institution's profiles may refer to.
func (w *Workbench) Library(ctx context.Context) (profile.Library, error) {
	return w.Shelf().Library(ctx, w.settings.Institution)
}

// Profiles lists the profiles by name.
func (w *Workbench) Profiles(ctx context.Context) (profiles []Profile, err error) {
	library, err := w.Library(ctx)
	if err != nil {
		return nil, err
	}
	books, err := w.Shelf().List(ctx, rulebook.Profile)
	for _, b := range books {
		profiles = append(profiles, ReadProfile(b, library))
	}
	return profiles, err
}

// SaveProfile stores a profile that has no mistake, and makes none in those
// that extend it. Its version is the one that was edited.
func (w *Workbench) SaveProfile(ctx context.Context, b rulebook.Rulebook) (Profile, error) {
	before, err := w.Library(ctx)
	if err != nil {
		return Profile{}, err
	}
	if _, err := b.Profile(before); err != nil {
		return Profile{}, err
	}
	after := before
	after.Texts = maps.Clone(before.Texts)
	after.Texts[b.Name] = b.Text
	for _, name := range slices.Sorted(maps.Keys(before.Texts)) {
		_, was := before.Parse(name, before.Texts[name])
		if _, now := after.Parse(name, after.Texts[name]); was == nil && now != nil {
			return Profile{}, fault.Conflict("This would break the profile %s, which extends it, at its %v", name, now)
		}
	}
	b, err = w.saveRulebook(ctx, rulebook.Profile, b)
	return ReadProfile(b, after), err
}

// checkUnextended says why a profile must stay.
func (w *Workbench) checkUnextended(ctx context.Context, name string) error {
	books, err := w.Shelf().List(ctx, rulebook.Profile)
	for _, b := range books {
		if b.Name != name && profile.Extends(b.Text) == name {
			return fault.Conflict("The profile %s extends this one. Change or delete that first.", b.Name)
		}
	}
	return err
}

// ProfileNamed reads a profile on the shelf. It returns nil for no name, or "none".
func (w *Workbench) ProfileNamed(ctx context.Context, name string) (*profile.Profile, error) {
	if name == "" || name == rulebook.None {
		return nil, nil
	}
	b, err := w.Shelf().Find(ctx, rulebook.Profile, name)
	if err != nil {
		return nil, err
	}
	library, err := w.Library(ctx)
	if err != nil {
		return nil, err
	}
	return b.Profile(library)
}

// SetProfile gives a collection the profile that its editions are held to, or none.
func (w *Workbench) SetProfile(ctx context.Context, id edition.ID, name string) (edition.Collection, error) {
	p, err := w.ProfileNamed(ctx, name)
	if err != nil {
		return edition.Collection{}, err
	}
	if name = ""; p != nil {
		name = p.Name
	}
	if err := w.store.SetProfile(ctx, id, name); err != nil {
		return edition.Collection{}, err
	}
	return w.store.Collection(ctx, id)
}

// ProfileFor returns the profile of a collection. It is nil if there is none, or the id is 0.
func (w *Workbench) ProfileFor(ctx context.Context, collection edition.ID) (*profile.Profile, error) {
	if collection == 0 {
		return nil, nil
	}
	c, err := w.store.Collection(ctx, collection)
	if err != nil {
		return nil, err
	}
	return w.ProfileNamed(ctx, c.Profile)
}

// ProfileOf returns the profile of the latest collection that an edition is in and that has one, or nil.
func (w *Workbench) ProfileOf(ctx context.Context, id edition.ID) (*profile.Profile, error) {
	collections, err := w.CollectionsOf(ctx, id)
	for _, c := range collections {
		if c.Profile != "" {
			return w.ProfileNamed(ctx, c.Profile)
		}
	}
	return nil, err
}
