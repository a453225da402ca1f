package settings

import (
	"context"
	"maps"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

const (
	maxEntries = 100
	maxValue   = 4000
)

// Save replaces the entries of a section that are not from the file. A secret that is not
// given is kept, and an empty one is removed. version is the one that the person saw.
func (svc *Service) Save(ctx context.Context, name string, version int, forms []map[string]string, by string) (SectionView, error) {
	s, err := svc.section(name)
	if err != nil {
		return SectionView{}, err
	}
	if len(forms) > maxEntries || !s.isList() && len(forms) != 1 {
		return SectionView{}, fault.Invalid("%s cannot have %d entries. A list has at most %d, and any other section one.", s.title, len(forms), maxEntries)
	}
	err = svc.store.InTx(ctx, func(tx *store.Tx) error {
		if err := tx.LockSettings(ctx); err != nil {
			return err
		}
		rows, err := tx.Settings(ctx)
		if err != nil {
			return err
		}
		stored := savedOf(rows)
		if stored[name].Version != version {
			return fault.Conflict("Someone has saved these settings since you opened them. Load the page again, and then make your change.")
		}
		var entries []store.SettingsEntry
		for _, form := range forms {
			entry, err := svc.entryOf(s, form, stored)
			if err != nil {
				return err
			}
			if named(entries, entry.Values["name"]) != nil {
				return fault.Invalid("The short name %q is taken. Choose another.", entry.Values["name"])
			}
			entries = append(entries, entry)
		}
		if err := svc.check(stored, stored.with(name, entries)); err != nil {
			return err
		}
		return tx.SaveSettings(ctx, name, entries, by)
	})
	if err != nil {
		return SectionView{}, err
	}
	svc.log.InfoContext(ctx, "settings were saved", "section", name, "by", by)
	st, err := svc.reload(ctx)
	if err != nil {
		return SectionView{}, err
	}
	return svc.view(s, st), nil
}

func named(entries []store.SettingsEntry, name string) *store.SettingsEntry {
	if at := slices.IndexFunc(entries, func(e store.SettingsEntry) bool { return e.Values["name"] == name }); at >= 0 {
		return &entries[at]
	}
	return nil
}

// check refuses a change that brings a problem. An entry that had one and is untouched may wait.
func (svc *Service) check(before, after saved) error {
	old, err := svc.build(before)
	if err != nil {
		return err
	}
	next, err := svc.build(after)
	if err != nil {
		return fault.Invalid("%v", err)
	}
	// One mistake may bring others, so all are named.
	var brought []string
	for at, problem := range next.problems {
		if old.problems[at] == "" || !reflect.DeepEqual(named(before[at.section].Entries, at.name), named(after[at.section].Entries, at.name)) {
			brought = append(brought, strings.TrimSuffix(problem, "."))
		}
	}
	if len(brought) > 0 {
		slices.Sort(brought)
		return fault.Invalid("Nothing was saved: %s.", strings.Join(brought, "; "))
	}
	return nil
}

// entryOf makes what is stored of a filled form.
func (svc *Service) entryOf(s section, values map[string]string, stored saved) (store.SettingsEntry, error) {
	entry := store.SettingsEntry{Values: map[string]string{}}
	form, err := s.form(values["type"])
	if err != nil {
		return entry, err
	}
	secrets := map[string]string{}
	for key, text := range values {
		at := slices.IndexFunc(form.Fields, func(f field) bool { return f.Key == key })
		switch {
		case at < 0 && key != "type":
			return entry, fault.Invalid("There is no setting %q here.", key)
		case len(text) > maxValue || strings.ContainsFunc(text, func(r rune) bool { return unicode.IsControl(r) && r != '\n' }):
			return entry, fault.Invalid("%s has a control character, or more than %d bytes.", key, maxValue)
		case at >= 0 && form.Fields[at].Kind == fetchers.SecretField:
			secrets[key] = text
		case strings.TrimSpace(text) != "" || !s.isList():
			entry.Values[key] = strings.TrimSpace(text)
		}
	}
	var old store.SettingsEntry
	if found := named(stored[s.name].Entries, entry.Values["name"]); found != nil {
		old = *found
	}
	if !s.isList() {
		err = svc.keepOnlyChoices(form, entry.Values, old.Values)
	} else if entry.Values["name"] == "" {
		err = fault.Invalid("Give it a short name.")
	}
	if err == nil {
		entry.Secrets, err = svc.sealed(place{s.name, entry.Values["name"]}, secrets, old, entry.Values)
	}
	return entry, err
}

// keepOnlyChoices leaves out the defaults, so that they can improve. What was saved of a
// key that is not given, or that the operator has since set, stays as it was.
func (svc *Service) keepOnlyChoices(form EntryForm, values, old map[string]string) error {
	for _, f := range form.Fields {
		text, given := values[f.Key]
		if text == show(get(svc.base.Document, f.Key)) {
			delete(values, f.Key)
		} else if given && svc.base.Given[f.Key] {
			return fault.Invalid("%s is set by the operator, in the settings file or the environment.", f.Label)
		}
		if kept, ok := old[f.Key]; ok && (!given || svc.base.Given[f.Key]) {
			values[f.Key] = kept
		}
	}
	return nil
}

// sealed returns the old secrets with the given ones. None follows an entry to another
// address, where whoever typed that could read it.
func (svc *Service) sealed(at place, given map[string]string, old store.SettingsEntry, values map[string]string) (secrets map[string][]byte, err error) {
	moved := slices.ContainsFunc([]string{"type", "preset", "url", "token_url"}, func(key string) bool { return values[key] != old.Values[key] })
	secrets = map[string][]byte{}
	maps.Copy(secrets, old.Secrets)
	for key := range old.Secrets {
		if _, again := given[key]; moved && !again {
			return nil, fault.Invalid("The address of %s has changed, so enter its %s again.", at.name, key)
		}
	}
	for key, secret := range given {
		if secret == "" {
			delete(secrets, key)
		} else if secrets[key], err = svc.base.Key.seal(secret, at, key); err != nil {
			return nil, err
		}
	}
	if len(secrets) == 0 {
		return nil, nil
	}
	return secrets, nil
}
