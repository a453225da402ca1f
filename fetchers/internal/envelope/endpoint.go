package envelope

import (
	"encoding/base64"
	"fmt"
	"maps"
	"net/http"
	"net/url"

	"github.com/marcgrid/marcgrid/fetchers"
)

// An Endpoint is the address of an SRU or OAI-PMH server, which takes requests as query parameters.
type Endpoint struct {
	base url.URL
	// Header goes with every request.
	Header http.Header
}

// NewEndpoint checks an address from the settings, and arranges Basic
// authentication if there is a username. The example is for the error.
func NewEndpoint(address, example, username, password string) (Endpoint, error) {
	if _, err := fetchers.Address("url", address, example); err != nil {
		return Endpoint{}, err
	}
	// The address is used as given, since a closing slash matters to some servers.
	base, err := url.Parse(address)
	if err != nil {
		return Endpoint{}, fmt.Errorf("url must be an address such as %s", example)
	}
	header := http.Header{}
	if username != "" {
		header.Set("Authorization", "Basic "+base64.StdEncoding.EncodeToString([]byte(username+":"+password)))
	}
	return Endpoint{*base, header}, nil
}

// With returns the address of a request. Parameters in the settings' address, such as a key, stay.
func (e Endpoint) With(parameters url.Values) string {
	all := e.base.Query()
	maps.Copy(all, parameters)
	e.base.RawQuery = all.Encode()
	return e.base.String()
}
