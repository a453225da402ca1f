package fetchers_test

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
)

func TestAWriteIsSentOnce(t *testing.T) {
	var requests atomic.Int64
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		switch r.URL.Path {
		case "/moved":
			http.Redirect(w, r, "/elsewhere", http.StatusMovedPermanently)
		case "/cut":
			panic(http.ErrAbortHandler)
		default:
			w.WriteHeader(http.StatusBadGateway)
		}
	}))
	defer server.Close()
	put := func(options fetchers.ClientOptions, path string) (fetchers.Reply, error) {
		options.RetryWait = time.Microsecond
		service := fetchers.Service{Label: "Shelf", URL: server.URL, Client: fetchers.NewClient(options)}
		return service.Do(t.Context(), fetchers.Request{Method: http.MethodPut, Path: path})
	}
	for path, status := range map[string]int{"/moved": http.StatusMovedPermanently, "/failing": http.StatusBadGateway, "/cut": 0} {
		requests.Store(0)
		reply, err := put(fetchers.ClientOptions{}, path)
		if reply.Status != status || requests.Load() != 1 || errors.Is(err, fetchers.ErrNotWritten) {
			t.Errorf("%s: got status %d and %v, after %d requests", path, reply.Status, err, requests.Load())
		}
	}
	if _, err := put(fetchers.ClientOptions{Offline: true}, "/"); !errors.Is(err, fetchers.ErrNotSent) || !errors.Is(err, fetchers.ErrOffline) {
		t.Errorf("a write that never left gave %v", err)
	}
}
