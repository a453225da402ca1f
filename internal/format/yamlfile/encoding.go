package yamlfile

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/format/charset"
)

// AsText decodes a file. It takes what is neither UTF-8 nor UTF-16 for
// Windows-1252, which is what an editor on Windows saves as "ANSI". A stray
// byte in UTF-8 stays, for [Decode] to report.
func AsText(data []byte) string {
	text := string(data)
	saved := charset.Wide(text)
	if saved == nil {
		if utf8.ValidString(text) || charset.IsMostlyUTF8(text) {
			return strings.TrimPrefix(text, charset.BOM)
		}
		saved = charmap.Windows1252
	}
	text, _ = saved.NewDecoder().String(text) // what has no meaning becomes U+FFFD
	return text
}

// layout is the start of a line, up to its value.
var layout = lazy.Regexp(`^[ \x{a0}-]*(\w+:[ \x{a0}]+)?`)

// cleanPasted removes what copying from a web page adds: no-break spaces in the
// indentation, and a Markdown fence. Line numbers do not change. A damaged line is an
// error.
func cleanPasted(text string) (string, error) {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if !utf8.ValidString(line) {
			return "", mistakeAt(i+1, "a character is not in UTF-8, as the rest of the file is; type it again")
		}
		start := layout().FindString(line)
		if lines[i] = strings.ReplaceAll(start, "\u00a0", " ") + line[len(start):]; strings.HasPrefix(line, "```") {
			lines[i] = ""
		}
	}
	return strings.Join(lines, "\n"), nil
}
