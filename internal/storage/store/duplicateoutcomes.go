package store

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// An Outcome is what a component comes to.
type Outcome struct {
	Component int
	// Print is a hash of all that it depends on. Without one it is not kept for later runs.
	Print    []byte
	Clusters []cluster.Cluster
	Doubts   []cluster.Doubt
}

type linkJSON struct {
	Low      int     `json:"low"`
	High     int     `json:"high"`
	Verdict  string  `json:"verdict"`
	Score    float64 `json:"score"`
	IsAnswer bool    `json:"isAnswer,omitempty"`
}

func newLinkJSON(l cluster.Link) linkJSON {
	return linkJSON{l.Low, l.High, string(l.Verdict), l.Score, l.IsAnswer}
}

func (l linkJSON) model() cluster.Link {
	return cluster.Link{Pair: cluster.Pair{Low: l.Low, High: l.High}, Verdict: match.Verdict(l.Verdict), Score: l.Score, IsAnswer: l.IsAnswer}
}

// clusterJSON and doubtJSON are also the shapes of their rows.
type clusterJSON struct {
	Members []int      `json:"members"`
	Links   []linkJSON `json:"links"`
}

func newClusterJSON(c cluster.Cluster) clusterJSON {
	return clusterJSON{c.Members, convert(c.Links, newLinkJSON)}
}

func (c clusterJSON) model() cluster.Cluster {
	return cluster.Cluster{Members: c.Members, Links: convert(c.Links, linkJSON.model)}
}

type doubtJSON struct {
	linkJSON
	Lows  []int  `json:"lows"`
	Highs []int  `json:"highs"`
	Cause string `json:"cause"`
}

func newDoubtJSON(d cluster.Doubt) doubtJSON {
	return doubtJSON{newLinkJSON(d.Link), d.Lows, d.Highs, string(d.Cause)}
}

func (d doubtJSON) model() cluster.Doubt {
	return cluster.Doubt{Link: d.linkJSON.model(), Lows: d.Lows, Highs: d.Highs, Cause: cluster.Cause(d.Cause)}
}

type outcomeJSON struct {
	Clusters []clusterJSON `json:"clusters"`
	Doubts   []doubtJSON   `json:"doubts"`
}

// KnownOutcomes returns, by their prints, the outcomes that earlier runs have kept. They are this run's from now on.
func (t *Tx) KnownOutcomes(ctx context.Context, run edition.ID, prints [][]byte) (map[string]Outcome, error) {
	type row struct {
		Print   []byte
		Outcome outcomeJSON
	}
	known := map[string]Outcome{}
	return known, each(ctx, t.queries, "earlier clusters", func(r row) error {
		known[string(r.Print)] = Outcome{Clusters: convert(r.Outcome.Clusters, clusterJSON.model), Doubts: convert(r.Outcome.Doubts, doubtJSON.model)}
		return nil
	}, `UPDATE duplicate_outcomes SET run = $1 WHERE print = ANY ($2) RETURNING print, outcome`, run, prints)
}

// AddOutcomes stores the clusters and doubts of some components.
func (t *Tx) AddOutcomes(ctx context.Context, run edition.ID, outcomes []Outcome, dumpOf func(record int) string) error {
	var clusters, doubts, kept [][]any
	for _, o := range outcomes {
		for _, c := range o.Clusters {
			dumps := convert(c.Members, dumpOf)
			slices.Sort(dumps)
			clusters = append(clusters, []any{int64(run), c.Members[0], o.Component, len(c.Members), string(c.Certainty()), c.Members, dumps, convert(c.Links, newLinkJSON)})
		}
		for _, d := range o.Doubts {
			doubts = append(doubts, []any{int64(run), d.Low, d.High, o.Component, string(d.Verdict), d.Score, d.IsAnswer, string(d.Cause), d.Lows, d.Highs})
		}
		if o.Print != nil {
			kept = append(kept, []any{o.Print, int64(run), outcomeJSON{convert(o.Clusters, newClusterJSON), convert(o.Doubts, newDoubtJSON)}})
		}
	}
	asIs := func(row *[]any) []any { return *row }
	if err := copyFrom(ctx, t, "duplicate_clusters", "run id component size certainty members dumps links", clusters, asIs); err != nil {
		return err
	}
	if err := copyFrom(ctx, t, "duplicate_doubts", "run low high component verdict score is_answer cause lows highs", doubts, asIs); err != nil {
		return err
	}
	return copyFrom(ctx, t, "duplicate_outcomes", "print run outcome", kept, asIs)
}
