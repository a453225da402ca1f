package authorities

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func newLinker(t *testing.T) *Linker {
	t.Parallel()
	db, err := store.Open(t.Context(), pgtest.URL(t), "")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(db.Close)
	return &Linker{store: db}
}

// topics yields a heading for each number below count, with the label that label gives it.
func topics(count int, label func(int) string) iter.Seq2[authority.Heading, error] {
	return func(yield func(authority.Heading, error) bool) {
		for i := 0; i < count && yield(authority.Heading{URI: fmt.Sprint("s", i), Scheme: authority.LCSubjects, Label: label(i)}, nil); {
			i++
		}
	}
}

func stored(t *testing.T, l *Linker) []string {
	rows, _ := l.store.Pool().Query(t.Context(), `SELECT DISTINCT label FROM authority_names ORDER BY 1`)
	labels, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		t.Fatal(err)
	}
	return labels
}

func TestALoadThatIsCutShortLosesNothing(t *testing.T) {
	l := newLinker(t)
	const count = 2*loadStep + 1
	if _, err := l.Load(t.Context(), topics(count, func(i int) string { return fmt.Sprint("Old ", i) }), func(err error) { t.Error(err) }); err != nil {
		t.Fatal(err)
	}
	// The second step has a heading to refuse, and that ends the load.
	ctx, cancel := context.WithCancel(t.Context())
	_, err := l.Load(ctx, topics(count, func(i int) string {
		if i == loadStep {
			return "?"
		}
		return fmt.Sprint("New ", i)
	}), func(error) { cancel() })
	labels := stored(t, l)
	if renewed := strings.Count(strings.Join(labels, ""), "New"); !errors.Is(err, context.Canceled) || len(labels) != count || renewed != loadStep {
		t.Errorf("%d headings, %d of them new: %v", len(labels), renewed, err)
	}
}

func TestHeadingsThatCannotBeStoredSpoilNoOthers(t *testing.T) {
	l := newLinker(t)
	labels := []string{"Nul\x00", "Latin-1 \xe9", "...", strings.Repeat("long ", maxIndexed), "Weirs"}
	var refused []error
	load, err := l.Load(t.Context(), topics(len(labels), func(i int) string { return labels[i] }), func(err error) { refused = append(refused, err) })
	if got := stored(t, l); err != nil || len(refused) != 4 || len(got) != 1 || load.Counts[authority.LCSubjects] != 1 {
		t.Errorf("stored %q, refused %v: %v", got, refused, err)
	}
}
