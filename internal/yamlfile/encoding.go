package yamlfile

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/marcgrid/marcgrid/internal/format/charset"
)

// AsText decodes a file. It takes what is neither UTF-8 nor marked as UTF-16 for
// Windows-1252, which is what an editor on Windows saves as "ANSI". A stray
// byte in UTF-8 stays, for [Decode] to report.
func AsText(data []byte) string {
	var unmarked encoding.Encoding = charmap.Windows1252
	if utf8.Valid(data) || charset.IsMostlyUTF8(string(data)) {
		unmarked = encoding.Nop
	}
	text, _, _ := transform.Bytes(unicode.BOMOverride(unmarked.NewDecoder()), data) // what has no meaning becomes U+FFFD
	return string(text)
}

// layout is the start of a line, up to its value.
var layout = regexp.MustCompile(`^[ \x{a0}-]*(\w+:[ \x{a0}]+)?`)

// unpasted undoes what copying from a web page does: no-break spaces in the layout,
// and a Markdown fence. Lines keep their numbers. It refuses one that is damaged.
func unpasted(text string) (string, error) {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if !utf8.ValidString(line) {
			return "", fmt.Errorf("line %d: a character is not in UTF-8, as the rest of the file is; type it again", i+1)
		}
		start := layout.FindString(line)
		if lines[i] = strings.ReplaceAll(start, "\u00a0", " ") + line[len(start):]; strings.HasPrefix(line, "```") {
			lines[i] = ""
		}
	}
	return strings.Join(lines, "\n"), nil
}
