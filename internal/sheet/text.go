package sheet

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/lazy"
)

var (
	lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n")
	// Excel obeys such a first line, and does not show it as a row.
	sepLine = lazy.Regexp(`^"?(?i:sep)=([^"\n])"?[,;\t]*\n`)
	markup  = lazy.Regexp(`(?i)^\s*(?:<(?:\?xml|!doctype|html|table)|\{\\rtf)`)
	// What comes along with text copied from a terminal or from Markdown.
	decoration = lazy.Regexp("(?m)\x1b\\[[\\d;]*m|^```\\w*$")
)

func readText(data []byte, known headings) ([]Row, error) {
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	if m := sepLine().FindStringSubmatch(text); m != nil {
		return split(text[len(m[0]):], m[1])
	}
	return split(text, findDelimiter(text, known))
}

// decode returns data in UTF-8, with "\n" at the end of its lines.
func decode(data []byte) (string, error) {
	text := string(data)
	if wide := charset.Wide(text); wide != nil {
		var err error
		if text, err = wide.NewDecoder().String(text); err != nil {
			return "", errNotText
		}
	}
	text = strings.TrimRight(strings.TrimPrefix(text, charset.BOM), "\x00\x1a")
	if strings.ContainsAny(text, "\x00\x01\x02\x03\x1d\x1e") || strings.HasPrefix(text, "%PDF-") {
		return "", errNotText
	}
	if markup().MatchString(text[:min(len(text), 256)]) {
		return "", errMarkup
	}
	text = lineEnds.Replace(toUTF8(text))
	if strings.ContainsAny(text, "\x1b`") {
		text = decoration().ReplaceAllString(text, "")
	}
	return text, nil
}

// toUTF8 guesses the code page of a text, or of the stray bytes in one that is UTF-8.
func toUTF8(text string) string {
	if utf8.ValidString(text) {
		return text
	}
	if !charset.IsMostlyUTF8(text) {
		return charset.Guess(text).Decode(text)
	}
	var b strings.Builder
	for i, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], string(r)) {
			r = charmap.Windows1252.DecodeByte(text[i])
		}
		b.WriteRune(r)
	}
	return b.String()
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
