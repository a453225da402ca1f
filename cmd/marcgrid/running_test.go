package main

import (
	"cmp"
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/tidwall/gjson"
)

// A running server is called with a user's token.
type running struct {
	*shell
	address, token string
	stop           func()
}

// serveAs starts a server, and makes a token for a user who is no admin.
func (s *shell) serveAs(user string, args ...string) *running {
	token, _ := s.run(0, "token", "create", user)
	return s.serveWith(strings.TrimSpace(token), args...)
}

func (s *shell) serveWith(token string, args ...string) *running {
	link, stop := s.serve(args...)
	address, _, _ := strings.Cut(link, "/welcome")
	return &running{shell: s, address: address, token: token, stop: stop}
}

// send sends a request such as "GET /healthz", with headers given as name and value.
func (r *running) send(request, body string, header ...string) (*http.Response, error) {
	method, path, _ := strings.Cut(request, " ")
	req, err := http.NewRequestWithContext(r.Context(), method, r.address+path, strings.NewReader(body))
	if err != nil {
		return nil, err
	}
	req.Header.Set("Authorization", "Bearer "+r.token)
	for i := 0; i < len(header); i += 2 {
		req.Header.Set(header[i], header[i+1])
	}
	// A connection that is kept, and never used, would hold up the server's stop.
	return (&http.Client{Transport: &http.Transport{DisableKeepAlives: true}}).Do(req)
}

// try returns the body of a reply, or an error unless its status begins as wanted.
func (r *running) try(status, request, body string, header ...string) (string, error) {
	reply, err := r.send(request, body, header...)
	if err != nil {
		return "", err
	}
	defer reply.Body.Close()
	data, err := io.ReadAll(reply.Body)
	if !strings.HasPrefix(reply.Status, status) {
		err = cmp.Or(err, fmt.Errorf("%s answered %s: %s", request, reply.Status, data))
	}
	return string(data), err
}

func (r *running) expect(status, request, body string, header ...string) string {
	r.Helper()
	text, err := r.try(status, request, body, header...)
	if err != nil {
		r.Fatal(err)
	}
	return text
}

// api makes a call of the API that must succeed.
func (r *running) api(method, path, body string) string {
	r.Helper()
	return r.expect("20", method+" /api/v1"+path, body)
}

// paths returns the path of each item of a list, such as /editions.
func (r *running) paths(list string) (paths []string) {
	for _, id := range gjson.Get(r.api("GET", list, ""), "items.#.id").Array() {
		paths = append(paths, list+"/"+id.String())
	}
	return paths
}

func addNote(base int, text string) string {
	return fmt.Sprintf(`{"base": %d, "ops": [{"op": "add", "field": {"590": {"ind1": " ", "ind2": " ", "subfields": [{"a": %q}]}}}]}`, base, text)
}
