package template

import (
	"errors"
	"net/url"
	"regexp"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
)

const (
	placeholder = "{id}"
	example     = "https://catalogue.example.org/record/{id}.xml"
)

// origin matches an address up to the end of its host and port.
var origin = regexp.MustCompile(`^[^/?]*(?://[^/?]*)?`)

// An address is a template cut where the rules of escaping change.
type address struct {
	path  string
	query string // with its question mark
}

// parseAddress does not quote the template in its errors, since it may hold a key.
func parseAddress(template string) (address, error) {
	template, _, _ = strings.Cut(template, "#")
	if !strings.Contains(template, placeholder) {
		return address{}, errors.New("url must have {id} where the identifier goes, as in " + example)
	}
	if strings.Contains(origin.FindString(template), placeholder) {
		return address{}, errors.New("url must have {id} in its path or query, not in its host, as in " + example)
	}
	if _, err := fetchers.Address("url", template, example); err != nil {
		return address{}, err
	}
	path, _, _ := strings.Cut(template, "?")
	return address{path, template[len(path):]}, nil
}

func (a address) of(id string) string {
	return strings.ReplaceAll(a.path, placeholder, url.PathEscape(id)) + strings.ReplaceAll(a.query, placeholder, url.QueryEscape(id))
}
