// Package fetchertest holds what the tests of sources share.
package fetchertest

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
)

// Serve starts a stand-in for a service on 127.0.0.1 and returns its address.
func Serve(t *testing.T, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

// Client returns a client that hardly pauses between attempts.
func Client() *fetchers.Client {
	return fetchers.NewClient(fetchers.ClientOptions{RetryWait: time.Microsecond})
}

// Open makes a source of a type, with a [Client] of its own, and returns it as an S.
func Open[S any](t *testing.T, kind fetchers.Type, s fetchers.Settings) S {
	t.Helper()
	source, err := kind.New(s, Client())
	if err != nil {
		t.Fatal(err)
	}
	return source.(S)
}

// Recorded returns a reply recorded from a real service. Such replies are not
// ours to ship, so the test is skipped unless MARCGRID_CORPUS says where they are.
func Recorded(t *testing.T, name string) string {
	t.Helper()
	corpus := os.Getenv("MARCGRID_CORPUS")
	if corpus == "" {
		t.Skip("set MARCGRID_CORPUS to test against recorded replies")
	}
	data, err := os.ReadFile(filepath.Join(corpus, "sources", "samples", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// WantError fails the test unless err has the words in it, and is or is not a
// [fetchers.ErrNotFound], as notFound says.
func WantError(t *testing.T, err error, words string, notFound bool) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Fatalf("got error %v; want one saying %q", err, words)
	}
	if errors.Is(err, fetchers.ErrNotFound) != notFound {
		t.Errorf("%q: ErrNotFound should be %v", err, notFound)
	}
}
