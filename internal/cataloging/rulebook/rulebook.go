// Package rulebook finds an institution's own rules by name. A rulebook is a YAML
// file, such as a recipe, that is on the operator's disk, was saved from the
// browser, or comes with marcgrid.
package rulebook

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
)

// A Kind says what a rulebook is for.
type Kind string

// The kinds.
const (
	Recipe  Kind = "recipe"
	Profile Kind = "profile"
)

// An Origin says where a rulebook is kept.
type Origin string

// The origins.
const (
	OnDisk  Origin = "disk"
	Saved   Origin = "saved"
	BuiltIn Origin = "built-in"
)

// A Rulebook is the text of a recipe or a profile.
type Rulebook struct {
	Name    string    `json:"name"`
	Origin  Origin    `json:"origin" enum:"disk,saved,built-in" doc:"Only a saved one can be changed through the API."`
	Text    string    `json:"text"`
	Version int       `json:"version" doc:"How often it has been saved."`
	SavedBy string    `json:"savedBy,omitempty"`
	SavedAt time.Time `json:"savedAt,omitzero"`

	// Folder is where one on disk is.
	Folder string `json:"-"`
}

// None is the name by which one asks for no rulebook where there is a default.
const None = "none"

var namePattern = lazy.Regexp(`^[a-z0-9][a-z0-9_-]*$`)

// CheckName says why a name will not do for a rulebook that is to be saved.
func CheckName(name string) error {
	if !namePattern().MatchString(name) || len(name) > 60 || name == None {
		return fault.Invalid("%q will not do as a name. Use up to 60 small letters, digits and hyphens, as in thesis-scans.", name)
	}
	return nil
}

// IsPath reports whether text names a file and not a rulebook on the shelf.
func IsPath(text string) bool {
	return filepath.Base(text) != text || filepath.Ext(text) != ""
}

// ReadFile reads a rulebook from the disk.
func ReadFile(path string) (Rulebook, error) {
	file, err := os.Open(path)
	if err != nil {
		return Rulebook{}, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, 2*yamlfile.MaxSize+4)) // too much, in any encoding
	if err != nil {
		return Rulebook{}, fmt.Errorf("read %s: %w", path, err)
	}
	return Rulebook{Name: nameOf(path), Origin: OnDisk, Text: yamlfile.AsText(data), Folder: filepath.Dir(path)}, nil
}

func nameOf(path string) string {
	return strings.ToLower(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
}

func (b Rulebook) mistakes(kind Kind, err error) error {
	if err == nil {
		return nil
	}
	return fault.Invalid("The %s cannot be used:\n%v", strings.TrimSpace(string(kind)+" "+b.Name), err)
}
