package booklist_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/booklist"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
)

func TestHowColumnsAreUnderstood(t *testing.T) {
	for _, c := range []struct{ text, choice, want string }{
		{"Title,URL\nEmma,https://scans.example.org/1", "", "Title=title URL=none"},
		{"Title,URL\nEmma,https://archive.org/details/emma1", "", "Title=title URL=identifier"},
		{"Title,URL\nEmma,https://archive.org/details/emma1", "url=none", "Title=title URL=none"},
		{"id,title\n1,Emma", "", "id=none title=title"},
		{"id,title\n1,Emma", "id=identifier", "id=identifier title=title"},
		{"Gifts\n\nTitel;Kiste\nEmma;7", "Titel=Title", "Titel=title Kiste=none"},
		{"Title,Note,Note,Empty\nEmma,a,b,,c", "3=author", "Title=title 2=none 3=author 5=none"},
		{"Emma\t112233\nWalden\t445566", "2=OCLC number", "1=none 2=oclc"},
		{"Title,Note,Note\nEmma,a,b", "note=author", `2 columns are headed "note"`},
		{"Title\nEmma", "Title", "write it as column=meaning"},
	} {
		var choices sheet.Choices
		if c.choice != "" {
			choices.Columns = []string{c.choice}
		}
		_, layout, err := booklist.Read([]byte(c.text), "", choices)
		var read []string
		for _, column := range layout.Columns {
			read = append(read, column.Name+"="+column.Meaning)
		}
		if got := strings.Join(read, " "); got != c.want && (err == nil || !strings.Contains(err.Error(), c.want)) {
			t.Errorf("%q with %q: got %s, %v; want %s", c.text, c.choice, got, err, c.want)
		}
	}
}
