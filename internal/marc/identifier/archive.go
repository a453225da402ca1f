package identifier

import (
	"net/url"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

var (
	itemLetters = lazy.Regexp(`^[A-Za-z0-9][A-Za-z0-9._-]{2,}$`)
	archivePath = lazy.Regexp(
		`^/(?:details|stream|download|embed|metadata|compress|serve|services/img|\d+/items)/([^/]+)`)
)

// ParseArchive returns the identifier of an Internet Archive item, given that
// or the address of the item or one of its files. Case matters to the Archive,
// and is kept.
func ParseArchive(s string) (string, bool) {
	s = strings.TrimSpace(s)
	if _, ok := addressAt("archive.org", s); ok {
		return archiveAddress(s)
	}
	if !isArchiveItem(s) {
		return "", false
	}
	return s, true
}

// isArchiveItem counts the letters itself, as a pattern that does is slow to compile.
func isArchiveItem(s string) bool {
	return len(s) <= 100 && itemLetters().MatchString(s)
}

func archiveAddress(s string) (string, bool) {
	u, ok := addressAt("archive.org", s)
	if !ok {
		return "", false
	}
	m := archivePath().FindStringSubmatch(u.Path)
	if m == nil || !isArchiveItem(m[1]) {
		return "", false
	}
	return m[1], true
}

// addressAt reads s as a web address in a domain, with or without its scheme.
func addressAt(domain, s string) (*url.URL, bool) {
	if !strings.Contains(strings.ToLower(s), domain) {
		return nil, false
	}
	if !strings.Contains(s, "://") {
		s = "https://" + s
	}
	u, err := url.Parse(s)
	if err != nil {
		return nil, false
	}
	return u, strings.HasSuffix("."+strings.ToLower(u.Hostname()), "."+domain)
}

// ArchiveAddress returns the address of an Internet Archive item's page.
func ArchiveAddress(item string) string {
	return "https://archive.org/details/" + item
}
