//go:build drill && linux

package drill

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// A site is one installation: its settings, its source and a cataloguer's token.
type site struct {
	*testing.T
	dir    string
	env    []string
	source *source
	token  string
}

// newSite sets marcgrid up on a database or, given none, on its private one. Its
// source is there twice: as "quick", which batches ask, and as "paced", which bears
// pacedRate requests a second.
func newSite(t *testing.T, database string, env ...string) *site {
	s := &site{T: t, dir: folder(t), source: newSource(t), env: append(env, "DATABASE_URL="+database)}
	s.write("config.yaml", fmt.Appendf(nil, `
sources:
  - {name: quick, type: template, url: "%[1]s/records/{id}", takes: [oclc], rate: 1000}
  - {name: paced, type: template, url: "%[1]s/records/{id}", rate: %[2]d}
authorities:
  - {name: paced, type: fast, url: "%[1]s/headings", rate: %[2]d}
`, s.source.URL, pacedRate))
	finish(t, s.command("user", "add", "cataloger", "--role", "cataloger"))
	s.token = strings.TrimSpace(finish(t, s.command("token", "create", "cataloger")))
	return s
}

func (s *site) write(name string, data []byte) (path string) {
	path = filepath.Join(s.dir, name)
	check(s.T, os.WriteFile(path, data, 0o644))
	return path
}

func (s *site) command(args ...string) *exec.Cmd {
	cmd := exec.Command(binary, append(args, "--config", filepath.Join(s.dir, "config.yaml"), "--data", s.dir)...)
	cmd.Env = s.env
	return cmd
}

// A server is one "marcgrid serve", and a client of it.
type server struct {
	*site
	*process
	listen string
}

func (s *site) serve() *server {
	srv := &server{site: s, listen: fmt.Sprint("127.0.0.1:", freePort())}
	srv.start()
	return srv
}

func (s *server) start() {
	s.Helper()
	s.process = start(s.T, s.command("serve", "--listen", s.listen), syscall.SIGKILL)
	await(s.T, "the server answers", func() bool { return s.call("GET /formats", nil, "").status == http.StatusOK })
}

func (s *server) kill() { s.end(syscall.SIGKILL) }

type object = map[string]any

// open sends a request such as "GET /editions". A body of bytes goes as it is, any other as JSON.
func (s *server) open(request string, body any, header http.Header) (*http.Response, error) {
	method, path, _ := strings.Cut(request, " ")
	data, raw := body.([]byte)
	if !raw && body != nil {
		data = must(json.Marshal(body))
	}
	r := must(http.NewRequestWithContext(s.Context(), method, "http://"+s.listen+"/api/v1"+path, bytes.NewReader(data)))
	r.Header = header
	r.Header.Set("Authorization", "Bearer "+s.token)
	// On a connection that it has used before, net/http would send a failed request again unseen.
	r.Close = true
	return (&http.Client{Timeout: 3 * patience}).Do(r)
}

// A reply has the status 0 if none came. Its err tells of one that broke off, too.
type reply struct {
	status int
	body   string
	err    error
}

func (s *server) call(request string, body any, idempotencyKey string) reply {
	header := http.Header{}
	if idempotencyKey != "" {
		header.Set("Idempotency-Key", idempotencyKey)
	}
	response, err := s.open(request, body, header)
	if err != nil {
		return reply{err: err}
	}
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	return reply{response.StatusCode, string(data), err}
}

func (r reply) String() string { return fmt.Sprintf("%d %.300s (error: %v)", r.status, r.body, r.err) }

func (r reply) succeeded() bool { return r.status/100 == 2 && r.err == nil }

func (r reply) expect(t *testing.T, status int, words string) {
	t.Helper()
	if r.status != status || !strings.Contains(r.body, words) {
		t.Fatalf("the reply is %v, want %d with %q", r, status, words)
	}
}

// ok makes a call that must succeed, and decodes its reply.
func ok[T any](s *server, request string, body any) (decoded T) {
	s.Helper()
	r := s.call(request, body, "")
	if !r.succeeded() {
		s.Fatalf("%s: %v", request, r)
	}
	check(s.T, json.Unmarshal([]byte(r.body), &decoded))
	return decoded
}

// edition makes an edition, and returns its path.
func (s *server) edition() string {
	s.Helper()
	return "/editions/" + ok[edition.Edition](s, "POST /editions", object{"name": "Opera"}).ID.String()
}
