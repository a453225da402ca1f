package marc21_test

import (
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

func TestFormsFollowTheKindOfMaterial(t *testing.T) {
	for _, c := range []struct {
		tag, kind, key, code, meaning string
		length                        int
	}{
		{"LDR", "", "07", "s", "Serial", 24},
		{"008", "am", "33", "p", "Poetry", 40},
		{"008", "as", "18", "w", "Weekly", 40},
		{"008", "?", "15-17", "enk", "England", 40},
		{"008", "em", "35-37", "ara", "Arabic", 40},
		{"006", "", "00", "m", "Computer file", 18},
		{"006", "m", "06", "o", "Online", 18},
		{"006", "s", "01", "w", "Weekly", 18},
		{"007", "", "00", "h", "Microform", 0},
		{"007", "h", "01", "e", "Microfiche", 13},
	} {
		form := marc21.FormOf(c.tag, c.kind)
		at := slices.IndexFunc(form.Positions, func(p marc21.Position) bool { return p.Key() == c.key })
		if at < 0 {
			t.Errorf("%+v: no such position", c)
		} else if code, _ := form.Positions[at].Codes.Find(c.code); code.Name != c.meaning || len(form.Template) != c.length {
			t.Errorf("%+v: got %q and the template %q", c, code.Name, form.Template)
		}
	}
}

func TestEveryCategoryOf007HasPositions(t *testing.T) {
	categories := marc21.FormOf("007", "").Positions[0].Codes
	if len(categories) != 15 {
		t.Errorf("%d categories", len(categories))
	}
	for _, category := range categories {
		if len(marc21.FormOf("007", category.Code).Positions) < 2 {
			t.Errorf("%s has none", category.Name)
		}
	}
}
