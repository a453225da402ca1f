package store

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
)

func TestAuthorityQueriesUseAnIndex(t *testing.T) {
	ctx := t.Context()
	s, err := Open(ctx, pgtest.URL(t), "")
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	names := make([]authority.Hit, 20_000)
	for i := range names {
		h := authority.Heading{URI: fmt.Sprint("n", i), Scheme: authority.LCNames, Kind: authority.Person, Label: fmt.Sprint("Name ", i)}
		names[i] = authority.Hit{Name: h.Names()[0], Heading: h}
	}
	if err := s.InTx(ctx, func(tx *Tx) error { return tx.PutAuthorities(ctx, names, time.Now()) }); err != nil {
		t.Fatal(err)
	}
	if err := s.AnalyzeAuthorities(ctx); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		sql, want string
		args      []any
	}{
		{searchAuthorities, "(key >= s.low) AND (key < s.high)", []any{[]string{"lcnaf"}, []string{"name 1"}, []string{"name 1!"}, []string{"person"}, authority.MaxHits}},
		{loadedSchemes, "(scheme = s.s)", []any{[]string{"viaf"}}},
		{deleteAuthorities, "(uri = ANY", []any{[]string{"n1", "n2"}}},
	} {
		lines, err := all(ctx, s.queries, "a plan", pgx.RowTo[string], "EXPLAIN "+c.sql, c.args...)
		plan := strings.Join(lines, "\n")
		_, condition, _ := strings.Cut(plan, "Index Cond: ")
		if condition, _, _ = strings.Cut(condition, "\n"); err != nil || !strings.Contains(condition, c.want) {
			t.Errorf("%s\nis planned as\n%s\n%v", c.sql, plan, err)
		}
	}
}
