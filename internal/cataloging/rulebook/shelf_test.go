package rulebook_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook"
)

func TestTheDiskHidesWhatIsSavedAndThatWhatIsBuiltIn(t *testing.T) {
	shelf := rulebook.Shelf{Folder: t.TempDir(), Saved: func(context.Context, rulebook.Kind) ([]rulebook.Rulebook, error) {
		return []rulebook.Rulebook{{Name: "plates", Origin: rulebook.Saved}, {Name: "thesis", Origin: rulebook.Saved}}, nil
	}}
	folder := filepath.Join(shelf.Folder, "profiles")
	if err := errors.Join(os.Mkdir(folder, 0o700), os.WriteFile(filepath.Join(folder, "Plates.YML"), nil, 0o600)); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]rulebook.Origin{"plates": rulebook.OnDisk, "Thesis": rulebook.Saved, "csu-core": rulebook.BuiltIn} {
		if b, err := shelf.Find(t.Context(), rulebook.Profile, name); err != nil || b.Origin != want {
			t.Errorf("%s: got %s, %v; want %s", name, b.Origin, err, want)
		}
	}
	if _, err := shelf.Find(t.Context(), rulebook.Profile, "../profiles/Plates.YML"); !errors.Is(err, fault.ErrNotFound) {
		t.Errorf("a path was taken for a name: %v", err)
	}
}
