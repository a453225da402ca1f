// Package catalogue is what SRU and Z39.50 have in common: it makes a source of
// a server that looks for terms in indexes and answers with whole records.
package catalogue

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

// ErrNoIndex is wrapped by the error of a [Server] that lacks an index it was asked to use.
var ErrNoIndex = errors.New("lacks an index")

// A Server answers queries in one protocol.
type Server interface {
	// Search returns the first hits, at most limit of them. Its error is fit to show.
	Search(ctx context.Context, q Query, limit int) ([]Result, error)
}

// A Result is a record, or the reason why a hit came without one.
type Result struct {
	Record fetchers.Record
	Err    error
}

// Read returns the result for a record as a server sent it.
func Read(data []byte, position int) Result {
	r, err := fetchers.Parse(data, fmt.Sprintf("hit %d", position))
	if err != nil {
		return Result{Err: fmt.Errorf("sent a record that cannot be read (%w); check that the settings ask for MARC 21", err)}
	}
	r.Identifier = cmp.Or(strings.TrimSpace(r.MARC.First("001").Value), digest(r))
	return Result{Record: r}
}

// digest names a record that has no number of its own.
func digest(r fetchers.Record) string {
	return fmt.Sprintf("%.8x", sha256.Sum256(r.Original))
}

// How many hits are read to find those that carry a number, and for a search that sets no limit.
const (
	findLimit   = 20
	searchLimit = 10
)

// A Source is a [fetchers.Getter], [fetchers.Finder] and [fetchers.Searcher].
type Source struct {
	Name, Label string
	Indexes     Indexes
	OCLCPrefix  string
	Client      *fetchers.Client
	Server      Server
}

// About says which identifiers the source takes: those it has an index for.
func (s *Source) About() fetchers.About {
	return fetchers.About{Name: s.Name, Label: s.Label, Takes: s.Indexes.takes(), Unavailable: s.Client.Unavailable()}
}

// Get fetches a record by the server's own number or a standard one. Its own
// comes first, so that a record's Identifier leads back to that record.
func (s *Source) Get(ctx context.Context, text string) (fetchers.Record, error) {
	ctx, cancel := s.Client.WithPatience(ctx)
	defer cancel()
	text = strings.TrimSpace(text)
	if s.Indexes[OwnID] == "" || text == "" {
		return fetchers.GetByFinding(ctx, s, s.About(), text)
	}
	own, ownErr := s.ask(ctx, Query{Clauses: []Clause{{s.Indexes[OwnID], text}}}, findLimit,
		func(r fetchers.Record) bool { return r.Identifier == text })
	if len(own) > 0 {
		return own[0], nil
	}
	if !slices.ContainsFunc(identifier.Candidates(text), s.takes) {
		return fetchers.Record{}, cmp.Or(ownErr, fetchers.NotFound("%s has no record numbered %q; check the number", s.Label, text))
	}
	r, err := fetchers.GetByFinding(ctx, s, s.About(), text)
	if errors.Is(err, fetchers.ErrNotFound) && ownErr != nil && !errors.Is(ownErr, ErrNoIndex) {
		err = ownErr // the record may yet be there
	}
	return r, err
}

func (s *Source) takes(id identifier.ID) bool {
	return slices.Contains(s.Indexes.takes(), id.Kind)
}

// Find returns the hits for an identifier that do carry it.
func (s *Source) Find(ctx context.Context, id identifier.ID) ([]fetchers.Record, error) {
	if !s.takes(id) {
		return nil, fmt.Errorf("%s cannot look up %s; name an index for %s under indexes in the settings", s.Label, id, id.Kind)
	}
	return s.ask(ctx, s.byNumber(id), findLimit, func(r fetchers.Record) bool { return r.Carries(id) })
}

// Search finds records by words. Where the server has no index of all words,
// those that may stand anywhere are looked for in titles.
func (s *Source) Search(ctx context.Context, q fetchers.Query) ([]fetchers.Hit, error) {
	ctx, cancel := s.Client.WithPatience(ctx)
	defer cancel()
	records, err := s.byWords(ctx, q, cmp.Or(s.Indexes[Words], s.Indexes[Title]))
	if errors.Is(err, ErrNoIndex) && q.Words != "" && s.Indexes[Words] != "" && s.Indexes[Title] != "" {
		records, err = s.byWords(ctx, q, s.Indexes[Title])
	}
	var hits []fetchers.Hit
	seen := map[string]bool{}
	for _, r := range records {
		hit, content := fetchers.HitOf(r), digest(r)
		if seen[content] {
			continue
		}
		// The members of a union catalogue may use the same numbers.
		if seen[hit.Identifier] {
			hit.Identifier = content
		}
		seen[content], seen[hit.Identifier] = true, true
		hits = append(hits, hit)
	}
	return hits, err
}

func (s *Source) byWords(ctx context.Context, q fetchers.Query, anywhere string) ([]fetchers.Record, error) {
	clauses := slices.Concat(
		wordsIn(anywhere, q.Words),
		wordsIn(cmp.Or(s.Indexes[Title], anywhere), q.Title),
		wordsIn(cmp.Or(s.Indexes[Author], s.Indexes[Words]), q.Author),
	)
	if len(clauses) == 0 {
		return nil, nil
	}
	if slices.ContainsFunc(clauses, func(c Clause) bool { return c.Index == "" }) {
		return nil, fmt.Errorf("%s has no index for such a search; name title and author under indexes in the settings", s.Label)
	}
	limit := min(cmp.Or(max(q.Limit, 0), searchLimit), fetchers.MaxResults)
	return s.ask(ctx, Query{Clauses: clauses}, limit, func(fetchers.Record) bool { return true })
}

// ask returns the hits that are wanted. One that came without its record is an
// error only if no other is wanted, for then "none" would be a guess.
func (s *Source) ask(ctx context.Context, q Query, limit int, wanted func(fetchers.Record) bool) ([]fetchers.Record, error) {
	if reason := s.Client.Unavailable(); reason != "" {
		return nil, errors.New(reason)
	}
	ctx, cancel := s.Client.WithPatience(ctx)
	defer cancel()
	results, err := s.Server.Search(ctx, q, limit)
	if err != nil {
		return nil, err
	}
	var records []fetchers.Record
	var lost error
	for _, r := range results[:min(limit, len(results))] {
		if lost = cmp.Or(lost, r.Err); r.Err == nil && wanted(r.Record) {
			records = append(records, r.Record)
		}
	}
	if len(records) == 0 && lost != nil {
		return nil, fmt.Errorf("%s %w", s.Label, lost)
	}
	return records, nil
}
