package api

import (
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

func TestOutagesHaveWordsOfTheirOwn(t *testing.T) {
	s := server{Options: Options{Log: slog.New(slog.DiscardHandler)}}
	for _, c := range []struct {
		outage error
		status int
		words  string
	}{
		{fault.ErrUnavailable, http.StatusServiceUnavailable, "may or may not have been saved"},
		{fault.ErrDiskFull, http.StatusInsufficientStorage, "disk is full"},
	} {
		p := s.problem(t.Context(), "test", fmt.Errorf("db.internal: %w", c.outage))
		if p.GetStatus() != c.status || !strings.Contains(p.Error(), c.words) || strings.Contains(p.Error(), "db.internal") {
			t.Errorf("%v is answered with %d %v", c.outage, p.GetStatus(), p)
		}
	}
}
