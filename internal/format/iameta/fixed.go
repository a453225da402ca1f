package iameta

import (
	"cmp"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

var (
	day = lazy.Regexp(`^\d\d(\d\d)-(\d\d)-(\d\d)`)

	// recordTypes gives Leader/06 for the media types that are not text.
	recordTypes = map[string]string{"audio": "i", "etree": "j", "image": "k", "movies": "g", "software": "m"}
)

// leader marks the record as abbreviated, and its cataloguing rules as unknown.
func (m Metadata) leader() string {
	return "00000n" + cmp.Or(recordTypes[m.first("mediatype")], "a") + "m a22000003u 4500"
}

// fixedData returns field 008, which codes no more than the metadata says.
func (m Metadata) fixedData() string {
	fixed := marc21.Fixed{Date: m.first("date", "year"), Language: marc21.LanguageCode(m.first("language"))}
	if parts := day().FindStringSubmatch(m.first("addeddate", "publicdate")); parts != nil {
		fixed.Entered = strings.Join(parts[1:], "")
	}
	return fixed.String()
}
