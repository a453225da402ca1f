package api_test

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/server/api"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestOnlyReadinessNeedsTheDatabase(t *testing.T) {
	t.Parallel()
	db := must(store.Open(t.Context(), pgtest.URL(t), ""))
	handler := api.New(api.Options{App: &app.App{Editions: editions.New(db, editions.Settings{})}, Log: slog.New(slog.DiscardHandler)})
	want := func(path string, status int) {
		t.Helper()
		reply := httptest.NewRecorder()
		handler.ServeHTTP(reply, httptest.NewRequest(http.MethodGet, path, nil))
		if reply.Code != status || (status == http.StatusOK) != (reply.Body.String() == `{"status":"ok"}`+"\n") {
			t.Errorf("%s answered %d %s", path, reply.Code, reply.Body)
		}
	}
	want("/readyz", http.StatusOK)
	db.Close()
	want("/readyz", http.StatusServiceUnavailable)
	want("/healthz", http.StatusOK)
}
