package crosswalk

import (
	"fmt"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
)

var site = lazy.Regexp(`^(?i:https?|ftp)://[\w.-]+(?::\d{1,5})?(?:[/?#]|$)`)

// URL returns a web address in a form that XML Schema takes for one, or "" if
// the text is something else.
func URL(text string) string {
	if text = Line(text); !site().MatchString(text) {
		return ""
	}
	url := make([]byte, 0, len(text))
	fragment := strings.IndexByte(text, '#')
	for i := range len(text) {
		c := text[i]
		if strings.IndexByte(" \"<>[\\]^`{|}\x7f", c) >= 0 || c == '#' && i > fragment || c == '%' && !startsHex(text[i+1:]) {
			url = fmt.Appendf(url, "%%%02X", c)
		} else {
			url = append(url, c)
		}
	}
	return string(url)
}

func startsHex(text string) bool {
	return len(text) >= 2 && strings.Trim(text[:2], "0123456789abcdefABCDEF") == ""
}

// URI returns the address of what a heading names: that of its authority record
// in $0, where a FAST number will do, or else that of the thing itself in $1.
func URI(f marc.Field) string {
	for _, code := range []string{"0", "1"} {
		for link := range f.Values(code) {
			if uri := URL(CanonicalLink(link)); uri != "" {
				return uri
			}
		}
	}
	return ""
}

var fastNumber = lazy.Regexp(`^\(OCoLC\) ?fst ?0*(\d+)$`)

// CanonicalLink returns the content of a $0 or $1 as the URI that its authority file uses.
func CanonicalLink(link string) string {
	link = strings.TrimRight(strings.TrimPrefix(link, "(uri)"), " ,.;")
	if m := fastNumber().FindStringSubmatch(link); m != nil {
		return "http://id.worldcat.org/fast/" + m[1]
	}
	// The Library serves https, but its data names things by http.
	return strings.Replace(link, "https://id.loc.gov/", "http://id.loc.gov/", 1)
}
