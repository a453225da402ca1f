package iameta

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc21"
)

var (
	year = regexp.MustCompile(`(?:^|\D)(\d{4})(?:\D|$)`)
	day  = regexp.MustCompile(`^\d\d(\d\d)-(\d\d)-(\d\d)`)

	// recordTypes gives Leader/06 for the media types that are not text.
	recordTypes = map[string]string{"audio": "i", "etree": "j", "image": "k", "movies": "g", "software": "m"}
)

// leader marks the record as abbreviated, and its cataloguing rules as unknown.
func (m Metadata) leader() string {
	return "00000n" + cmp.Or(recordTypes[m.first("mediatype")], "a") + "m a22000003u 4500"
}

// fixedData returns field 008, which codes no more than the metadata says.
func (m Metadata) fixedData() string {
	entered := "000000"
	if parts := day.FindStringSubmatch(m.first("addeddate", "publicdate")); parts != nil {
		entered = strings.Join(parts[1:], "")
	}
	dates := "nuuuuuuuu"
	if parts := year.FindStringSubmatch(m.first("date", "year")); parts != nil {
		dates = "s" + parts[1] + "    "
	}
	language := cmp.Or(languageCode(m.first("language")), "und")
	return entered + dates + "xx " + strings.Repeat("|", 17) + language + " d"
}

// languageCode reads a language, which uploaders give by code or by name. It
// returns "" for one that MARC does not know.
func languageCode(language string) string {
	for _, l := range marc21.Languages() {
		if strings.EqualFold(language, l.Code) || strings.EqualFold(language, l.Name) {
			return l.Code
		}
	}
	return ""
}
