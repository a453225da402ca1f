package authorities

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/base/parallel"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

const (
	// loadStep is how many headings are stored in one transaction.
	loadStep = 5000
	// maxIndexed keeps a key or an address within what an index entry holds.
	maxIndexed = 2000
)

// A Load says what [Linker.Load] stored.
type Load struct {
	Counts map[authority.Scheme]int
	began  time.Time
}

// Load stores headings, replacing any with the same URI, and passes
// what cannot be read or stored to refuse. Each step is a transaction, so a load
// that is cut short has removed nothing and can be run again.
func (l *Linker) Load(ctx context.Context, headings iter.Seq2[authority.Heading, error], refuse func(error)) (Load, error) {
	load := Load{Counts: map[authority.Scheme]int{}, began: time.Now().Truncate(time.Microsecond)}
	for s := range parallel.Map(steps(headings), step.withNames) {
		for _, err := range s.refused {
			refuse(err)
		}
		if err := l.store.InTx(ctx, func(tx *store.Tx) error { return tx.PutAuthorities(ctx, s.names, load.began) }); err != nil {
			return load, err
		}
		for _, h := range s.headings {
			if h.ReplacedBy == "" {
				load.Counts[h.Scheme]++
			}
		}
	}
	return load, l.store.AnalyzeAuthorities(ctx)
}

// Prune removes, from the schemes of a load, the older headings that it did not
// contain, and counts them.
func (l *Linker) Prune(ctx context.Context, load Load) (removed int, err error) {
	for scheme := range load.Counts {
		n, err := l.store.PruneAuthorities(ctx, scheme, load.began)
		if removed += n; err != nil {
			return removed, err
		}
	}
	return removed, nil
}

type step struct {
	headings []authority.Heading
	refused  []error
	names    []authority.Hit
}

// steps groups headings. Of those in a step with one address, the last is kept.
func steps(headings iter.Seq2[authority.Heading, error]) iter.Seq[step] {
	return func(yield func(step) bool) {
		var s step
		places := map[string]int{}
		for h, err := range headings {
			if err == nil {
				err = check(h)
			}
			switch at, twice := places[h.URI]; {
			case err != nil:
				s.refused = append(s.refused, err)
			case twice:
				s.headings[at] = h
			default:
				places[h.URI], s.headings = len(s.headings), append(s.headings, h)
			}
			if len(s.headings)+len(s.refused) == loadStep {
				if !yield(s) {
					return
				}
				s = step{}
				clear(places)
			}
		}
		yield(s)
	}
}

// check refuses a heading that PostgreSQL would reject, which would fail the whole step.
func check(h authority.Heading) error {
	switch text := h.URI + h.Label + h.ReplacedBy; {
	case len(h.URI) > maxIndexed:
		return fmt.Errorf("%.80q is too long for a heading's address", h.URI)
	case !utf8.ValidString(text) || strings.ContainsRune(text, 0):
		return fmt.Errorf("the heading %q holds bytes that are not text", h.URI)
	}
	return nil
}

// withNames adds the names under which the headings are found, and refuses a heading without any.
func (s step) withNames() step {
	s.headings = slices.DeleteFunc(s.headings, func(h authority.Heading) bool {
		before := len(s.names)
		for _, name := range h.Names() {
			if len(name.Key) <= maxIndexed {
				s.names = append(s.names, authority.Hit{Name: name, Heading: h})
			}
		}
		if len(s.names) == before {
			s.refused = append(s.refused, fmt.Errorf("the heading %q has no words to be found by, or too many", h.URI))
		}
		return len(s.names) == before
	})
	return s
}
