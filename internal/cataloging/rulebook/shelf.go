package rulebook

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
)

var builtIn = map[Kind]fs.FS{Recipe: recipe.Builtin, Profile: profile.Builtin}

// A Shelf holds every rulebook that has a name.
type Shelf struct {
	// Folder has the operator's own, in a folder for each kind, such as recipes.
	Folder string
	// Saved lists those in the database. It is nil for a command that has none.
	Saved func(context.Context, Kind) ([]Rulebook, error)
}

// List returns the rulebooks of a kind by name. The institution's own hide a
// built-in one, so that a later release cannot take a name away from them.
func (s Shelf) List(ctx context.Context, kind Kind) ([]Rulebook, error) {
	books, err := s.onDisk(kind)
	if err != nil {
		return nil, err
	}
	if s.Saved != nil {
		saved, err := s.Saved(ctx, kind)
		if err != nil {
			return nil, err
		}
		books = append(books, saved...)
	}
	files, _ := fs.Glob(builtIn[kind], "*.yaml") // the pattern is sound
	for _, name := range files {
		text, err := fs.ReadFile(builtIn[kind], name)
		if err != nil {
			return nil, err
		}
		books = append(books, Rulebook{Name: nameOf(name), Origin: BuiltIn, Text: string(text)})
	}
	slices.SortStableFunc(books, func(a, b Rulebook) int { return strings.Compare(a.Name, b.Name) })
	return slices.CompactFunc(books, func(a, b Rulebook) bool { return a.Name == b.Name }), nil
}

func (s Shelf) onDisk(kind Kind) (books []Rulebook, err error) {
	folder := filepath.Join(s.Folder, string(kind)+"s")
	files, err := os.ReadDir(folder)
	if s.Folder == "" || errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, fmt.Errorf("list the %ss: %w", kind, err)
	}
	for _, file := range files {
		if extension := strings.ToLower(filepath.Ext(file.Name())); extension == ".yaml" || extension == ".yml" {
			book, err := ReadFile(filepath.Join(folder, file.Name()))
			if err != nil {
				return nil, err
			}
			books = append(books, book)
		}
	}
	return books, nil
}

// Find returns the rulebook of a name, in any letter case. The name is never taken for a path.
func (s Shelf) Find(ctx context.Context, kind Kind, name string) (Rulebook, error) {
	books, err := s.List(ctx, kind)
	if err != nil {
		return Rulebook{}, err
	}
	var names []string
	for _, b := range books {
		if strings.EqualFold(b.Name, name) {
			return b, nil
		}
		names = append(names, b.Name)
	}
	return Rulebook{}, fault.NotFound("There is no %s %q. Use one of %s.", kind, name, strings.Join(names, ", "))
}
