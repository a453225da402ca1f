package rules

import (
	"context"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook"
)

// Shelf returns the institution's rulebooks.
func (svc *Service) Shelf() rulebook.Shelf {
	return rulebook.Shelf{Folder: svc.settings.Folder, Saved: svc.store.Rulebooks}
}

// A Finder finds a rulebook by its name, as [rulebook.Shelf.Find] does.
type Finder func(ctx context.Context, kind rulebook.Kind, name string) (rulebook.Rulebook, error)

// isNone reports whether a name asks for no rulebook.
func isNone(name string) bool {
	return name == "" || strings.EqualFold(name, rulebook.None)
}

// saveRulebook stores the next version of a rulebook that has been checked.
func (svc *Service) saveRulebook(ctx context.Context, kind rulebook.Kind, b rulebook.Rulebook) (rulebook.Rulebook, error) {
	if err := rulebook.CheckName(b.Name); err != nil {
		return b, err
	}
	if have, err := svc.Shelf().Find(ctx, kind, b.Name); err == nil && have.Origin != rulebook.Saved {
		return b, fault.Conflict("The %s %s cannot be changed here. Save yours under another name.", kind, b.Name)
	}
	if strings.Contains(b.Text, "\x00") {
		return b, fault.Invalid("The text has a character that cannot be stored. Paste it as plain text.")
	}
	return svc.store.SaveRulebook(ctx, kind, b)
}

// DeleteRulebook deletes a saved rulebook that no collection follows and no other extends.
func (svc *Service) DeleteRulebook(ctx context.Context, kind rulebook.Kind, name string) error {
	b, err := svc.Shelf().Find(ctx, kind, name)
	if err != nil {
		return err
	}
	if b.Origin != rulebook.Saved {
		return fault.Conflict("The %s %s was not saved here, so it cannot be deleted here. If it is a file, ask whoever runs marcgrid to remove it.", kind, b.Name)
	}
	collections, err := svc.store.Collections(ctx)
	if err != nil {
		return err
	}
	for _, c := range collections {
		if kind == rulebook.Recipe && c.Recipe == b.Name || kind == rulebook.Profile && c.Profile == b.Name {
			return fault.Conflict("The collection %s follows this %s. Give it another first.", c.Name, kind)
		}
	}
	if kind == rulebook.Profile {
		if err := svc.checkUnextended(ctx, b.Name); err != nil {
			return err
		}
	}
	return svc.store.DeleteRulebook(ctx, kind, b.Name)
}
