package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const (
	deleteAuthorities = `DELETE FROM authority_names WHERE uri = ANY($1)`

	// ORDER BY makes the planner use the index. Otherwise it scans the whole table for a scheme that is not loaded.
	loadedSchemes = `
		SELECT s FROM unnest($1::text[]) AS s,
		LATERAL (SELECT FROM authority_names WHERE scheme = s ORDER BY key LIMIT 1) AS first`

	// The name of a cancelled heading leads to the heading that replaced it, if that is loaded.
	searchAuthorities = `
		SELECT s.n AS search, hit.key, hit.variant, h.* FROM unnest($1::text[], $2::text[], $3::text[], $4::text[]) WITH ORDINALITY AS s (scheme, low, high, kind, n),
		LATERAL (
			SELECT key, variant, scheme, kind, uri, label, subdivision, field, replaced_by FROM authority_names
			WHERE scheme = s.scheme AND key >= s.low AND key < s.high AND (s.kind = '' OR kind IN (s.kind, ''))
			ORDER BY key, variant LIMIT $5
		) AS hit,
		LATERAL (
			SELECT hit.scheme, hit.kind, hit.uri, hit.label, hit.subdivision, hit.field WHERE hit.replaced_by = ''
			UNION ALL (
				SELECT scheme, kind, uri, label, subdivision, field FROM authority_names
				WHERE hit.replaced_by <> '' AND uri = hit.replaced_by AND replaced_by = '' LIMIT 1
			)
		) AS h
		ORDER BY s.n, hit.key, hit.variant, h.uri`

	authoritiesByAddress = `
		SELECT s.n AS search, h.* FROM unnest($1::text[]) WITH ORDINALITY AS s (uri, n),
		LATERAL (SELECT key, variant, scheme, kind, uri, label, subdivision, field FROM authority_names WHERE uri = s.uri LIMIT 1) AS h`
)

type authorityRow struct {
	// Search is the number of the search that found it, from 1.
	Search                        int
	Key, Scheme, Kind, URI, Label string
	Variant, Subdivision          bool
	Field                         *marc.Field
}

func (r authorityRow) model() authority.Hit {
	return authority.Hit{
		Name:    authority.Name{Key: r.Key, Variant: r.Variant},
		Heading: authority.Heading{URI: r.URI, Scheme: authority.Scheme(r.Scheme), Kind: authority.Kind(r.Kind), Label: r.Label, Subdivision: r.Subdivision, Field: r.Field},
	}
}

// PutAuthorities stores the names of headings, replacing all their earlier names.
func (t *Tx) PutAuthorities(ctx context.Context, names []authority.Hit, loadedAt time.Time) error {
	// A plan made while the table is small would read all of it at every step of a load.
	// The lock keeps two loads from both adding a heading.
	err := t.exec(ctx, "prepare a load", `SET LOCAL enable_seqscan = off; SET LOCAL jit = off; SELECT pg_advisory_xact_lock('authority_names'::regclass::bigint)`)
	if err != nil {
		return err
	}
	var uris []string
	for i, name := range names {
		if i == 0 || name.Heading.URI != names[i-1].Heading.URI {
			uris = append(uris, name.Heading.URI)
		}
	}
	if err := t.exec(ctx, "replace headings", deleteAuthorities, uris); err != nil {
		return err
	}
	return copyFrom(ctx, t, "authority_names", "scheme key variant kind uri label subdivision field loaded_at replaced_by", names, func(hit *authority.Hit) []any {
		h := &hit.Heading
		return []any{string(h.Scheme), hit.Key, hit.Variant, string(h.Kind), h.URI, h.Label, h.Subdivision, h.Field, loadedAt, h.ReplacedBy}
	})
}

// PruneAuthorities removes the headings of a scheme that were loaded before a time, and counts them.
func (q queries) PruneAuthorities(ctx context.Context, scheme authority.Scheme, before time.Time) (int, error) {
	return one(ctx, q, "old headings", pgx.RowTo[int], `
		WITH gone AS (DELETE FROM authority_names WHERE scheme = $1 AND loaded_at < $2 RETURNING uri)
		SELECT count(DISTINCT uri) FROM gone`, scheme, before)
}

// AnalyzeAuthorities updates the planner's statistics after a load.
func (q queries) AnalyzeAuthorities(ctx context.Context) error {
	return q.exec(ctx, "analyse the headings", `ANALYZE authority_names (scheme, key, kind, uri)`)
}

// LoadedSchemes returns those of some schemes that have any heading.
func (q queries) LoadedSchemes(ctx context.Context, among []authority.Scheme) ([]authority.Scheme, error) {
	names := make([]string, len(among))
	for i, scheme := range among {
		names[i] = string(scheme)
	}
	return all(ctx, q, "the authority files", pgx.RowTo[authority.Scheme], loadedSchemes, names)
}

// SearchAuthorities makes any number of searches at once. Each has an entry
// in the result, with its first [authority.MaxHits] hits.
func (q queries) SearchAuthorities(ctx context.Context, searches []authority.Search) (map[authority.Search][]authority.Hit, error) {
	found := make(map[authority.Search][]authority.Hit, len(searches))
	var byName, byAddress []authority.Search
	var schemes, lows, highs, kinds, uris []string
	for _, s := range searches {
		switch _, twice := found[s]; {
		case twice:
		case s.URI != "":
			found[s], byAddress, uris = nil, append(byAddress, s), append(uris, s.URI)
		default:
			found[s], byName = nil, append(byName, s)
			schemes, lows, highs, kinds = append(schemes, string(s.Scheme)), append(lows, s.From), append(highs, s.To), append(kinds, string(s.Kind))
		}
	}
	hitsOf := func(asked []authority.Search) func(authorityRow) error {
		return func(r authorityRow) error {
			s := asked[r.Search-1]
			found[s] = append(found[s], r.model())
			return nil
		}
	}
	err := each(ctx, q, "the authority files", hitsOf(byName), searchAuthorities, schemes, lows, highs, kinds, authority.MaxHits)
	if err == nil && len(uris) > 0 {
		err = each(ctx, q, "the authority files", hitsOf(byAddress), authoritiesByAddress, uris)
	}
	return found, err
}
