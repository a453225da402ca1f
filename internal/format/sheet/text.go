package sheet

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

// Excel obeys such a first line, and does not show it as a row.
var sepLine = lazy.Regexp(`^"?(?i:sep)=([^"\n])"?[,;\t]*\n`)

func readText(text string, known headings) ([]Row, error) {
	if m := sepLine().FindStringSubmatch(text); m != nil {
		return split(text[len(m[0]):], m[1])
	}
	return split(text, findDelimiter(text, known))
}

// split reads delimited text. Unlike encoding/csv it takes a quotation mark
// that is not properly closed for text, so that one title cannot swallow the
// rows below it.
func split(text, delimiter string) ([]Row, error) {
	var t table
	for number := 1; text != ""; number++ {
		var cells []string
		for more := true; more && len(cells) <= maxCells; {
			var cell string
			cell, text = cutCell(text, delimiter)
			cells = append(cells, cell)
			if more = text != "" && text[0] != '\n'; more {
				text = text[len(delimiter):]
			}
		}
		text = strings.TrimPrefix(text, "\n")
		if err := t.add(number, cells); err != nil {
			return nil, err
		}
	}
	return t.rows, nil
}

// cutCell returns the first cell, and the text from the delimiter or line end after it.
func cutCell(text, delimiter string) (cell, rest string) {
	if cell, rest, ok := cutQuoted(strings.TrimLeft(text, " ")); ok {
		rest = strings.TrimLeft(rest, " ")
		if rest == "" || rest[0] == '\n' || strings.HasPrefix(rest, delimiter) {
			return cell, rest
		}
	}
	for i := range len(text) {
		if text[i] == '\n' || strings.HasPrefix(text[i:], delimiter) {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

func cutQuoted(text string) (cell, rest string, ok bool) {
	if !strings.HasPrefix(text, `"`) {
		return "", "", false
	}
	for i := 1; i < len(text); i++ {
		switch {
		case strings.HasPrefix(text[i:], `""`):
			i++
		case text[i] == '"':
			return strings.ReplaceAll(text[1:i], `""`, `"`), text[i+1:], true
		}
	}
	return "", "", false
}
