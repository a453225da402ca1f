package charset

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
)

// A CodePage is a legacy encoding.
type CodePage struct {
	Name     string
	encoding encoding.Encoding
}

// Named returns the code page that a label such as "ISO-8859-1" names. It
// reports false for unknown labels and for the encodings of Unicode.
func Named(label string) (CodePage, bool) {
	e, err := htmlindex.Get(label)
	if err != nil || e == encoding.Replacement || strings.HasPrefix(strings.ToLower(label), "utf") {
		return CodePage{}, false
	}
	return CodePage{label, e}, true
}

// Decode returns s in UTF-8.
func (p CodePage) Decode(s string) string {
	text, err := p.encoding.NewDecoder().String(s)
	if err != nil {
		return s // its bytes are then reported as not being UTF-8
	}
	return text
}

// A candidate is a code page with the characters that its users write most.
type candidate struct {
	name   string
	table  *charmap.Charmap
	common string
}

const (
	western = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßÀÄÅÇÉÖØÜ’‘“”–—©«»°£œ"
	central = "áâäéíîóöúüýăąćčęěłńőřśşšţůűźżžČŁŘŚŠŻŽ’–©"
	russian = "оеаинтсрвлкм"
)

// Candidates stand in order of preference.
var (
	latinPages = []candidate{
		{"Windows-1252", charmap.Windows1252, western},
		{"Windows-1250", charmap.Windows1250, central},
		{"ISO-8859-2", charmap.ISO8859_2, central},
		{"Mac Roman", charmap.Macintosh, western},
		{"code page 850", charmap.CodePage850, western},
	}
	otherPages = []candidate{
		{"Windows-1251", charmap.Windows1251, russian},
		{"KOI8-R", charmap.KOI8R, russian},
		{"code page 866", charmap.CodePage866, russian},
		{"Windows-1253", charmap.Windows1253, "αοιετνηςσρκά"},
		{"Windows-1255", charmap.Windows1255, "יוהלרתבמאשנ"},
		{"Windows-1256", charmap.Windows1256, "اليمونرتبةعد"},
	}
)

// Guess returns the single-byte code page in which s reads most like language.
func Guess(s string) CodePage {
	var counts [256]int
	high, adjacent := 0, 0
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			counts[s[i]]++
			high++
			if i > 1 && s[i-1] >= utf8.RuneSelf && s[i-2] >= utf8.RuneSelf {
				adjacent++
			}
		}
	}
	// Latin has an accent here and there; other scripts fill whole words.
	pages := latinPages
	if 3*adjacent > high {
		pages = otherPages
	}
	best, most := pages[0], 0
	for _, page := range pages {
		if n := page.score(&counts); n > most {
			best, most = page, n
		}
	}
	return CodePage{best.name, best.table}
}

func (c candidate) score(counts *[256]int) (n int) {
	for _, r := range c.common {
		if b, ok := c.table.EncodeRune(r); ok {
			n += counts[b]
		}
	}
	return n
}
