package workbench

import (
	"context"
	"maps"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// A Profile is a rulebook with the elements that it defines and inherits.
type Profile struct {
	rulebook.Rulebook
	Description string               `json:"description"`
	Elements    []profile.Definition `json:"elements,omitempty"`
	Mistakes    string               `json:"mistakes,omitempty" doc:"Why it cannot be used, a line for each mistake."`
}

// readProfile describes a profile, sound or not.
func readProfile(b rulebook.Rulebook, library profile.Library) Profile {
	p, err := b.Profile(library)
	if err != nil {
		return Profile{Rulebook: b, Mistakes: err.Error()}
	}
	return Profile{Rulebook: b, Description: p.Description, Elements: p.Elements}
}

// library returns what the institution's profiles may refer to.
func (w *Workbench) library(ctx context.Context) (profile.Library, error) {
	return w.Shelf().Library(ctx, w.settings.Institution)
}

// CheckProfile describes a profile that has not been saved.
func (w *Workbench) CheckProfile(ctx context.Context, b rulebook.Rulebook) (Profile, error) {
	library, err := w.library(ctx)
	if err != nil {
		return Profile{}, err
	}
	return readProfile(b, library), nil
}

// Profiles lists the profiles by name.
func (w *Workbench) Profiles(ctx context.Context) (profiles []Profile, err error) {
	library, err := w.library(ctx)
	if err != nil {
		return nil, err
	}
	books, err := w.Shelf().List(ctx, rulebook.Profile)
	for _, b := range books {
		profiles = append(profiles, readProfile(b, library))
	}
	return profiles, err
}

// SaveProfile stores a profile that has no mistake, and makes none in those
// that extend it. Its version is the one that was edited.
func (w *Workbench) SaveProfile(ctx context.Context, b rulebook.Rulebook) (Profile, error) {
	before, err := w.library(ctx)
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
	return readProfile(b, after), err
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

// profileNamed reads a profile. No name gives nil.
func (w *Workbench) profileNamed(ctx context.Context, find Finder, name string) (*profile.Profile, error) {
	if isNone(name) {
		return nil, nil
	}
	b, err := find(ctx, rulebook.Profile, name)
	if err != nil {
		return nil, err
	}
	library, err := w.library(ctx)
	if err != nil {
		return nil, err
	}
	return b.Profile(library)
}

// SetProfile gives a collection the profile that its editions are held to, or none.
func (w *Workbench) SetProfile(ctx context.Context, id edition.ID, name string) (edition.Collection, error) {
	p, err := w.profileNamed(ctx, w.Shelf().Find, name)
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

// ownProfile names the profile of an edition that is in some collections: that of the latest that has one.
func ownProfile(collections []edition.Collection) string {
	for _, c := range collections {
		if c.Profile != "" {
			return c.Profile
		}
	}
	return ""
}
