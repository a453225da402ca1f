package sheet_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/format/sheet"
)

func TestEscape(t *testing.T) {
	for text, want := range map[string]string{
		"": "", "a=b": "a=b", "=1+1": "'=1+1", " @a": "' @a", "-1": "'-1", "+1": "'+1", "\ta": "'\ta",
	} {
		if got := sheet.Escape(text); got != want {
			t.Errorf("Escape(%q) = %q, want %q", text, got, want)
		}
	}
}
