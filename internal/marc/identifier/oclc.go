package identifier

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

var (
	// Numbers have ten digits today; twelve leave room and still shut out an ISBN-13.
	oclcSpelling = lazy.Regexp(`(?i)^` +
		`(?:\(oco?lc\)|urn:oclc:record:|oco?lc(?:\s*(?:number|no\.?))?:?)?\s*` +
		`#?\s*(?:ocm|ocn|on|ocl7)?\s*0*([1-9]\d{0,11})$`)
	oclcPrefix = lazy.Regexp(`^(?:ocm|ocn|on)\d`)
	// A number after /title/ is one only at the end of the path: titles such as
	// /title/1984/oclc/123 stand there too.
	worldCatPath = lazy.Regexp(`(?:/oclc/(\d+)(?:[/&].*)?|/title/(?:[^/]+/)?(\d+)/?)$`)
)

// ParseOCLC returns an OCLC number as plain digits. It reads the spellings of
// catalogues ("(OCoLC)ocm00112233"), of people ("OCLC 112233", "#112233") and
// the address of a record at worldcat.org.
func ParseOCLC(s string) (string, bool) {
	s = strings.TrimSpace(s)
	if u, ok := addressAt("worldcat.org", s); ok {
		m := worldCatPath().FindStringSubmatch(u.Path)
		if m == nil {
			return "", false
		}
		s = m[1] + m[2]
	}
	m := oclcSpelling().FindStringSubmatch(s)
	if m == nil {
		return "", false
	}
	return m[1], true
}

// SystemNumber gives the many spellings of an OCLC number in 035 one form. Any
// other "(code)number" is returned as it is.
func SystemNumber(number string) string {
	if strings.HasPrefix(number, "(") {
		if id, ok := OCLC.Parse(number); ok {
			return id.ControlNumber()
		}
	}
	return number
}
