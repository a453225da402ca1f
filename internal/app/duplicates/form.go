package duplicates

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// planClustering finds the components of the whole run, and gives each step a range of them.
func (s *session) planClustering(ctx context.Context) (steps []store.RunStep, _ error) {
	roots := cluster.NewRoots()
	if err := s.tx.EachLinkedPair(ctx, s.run.ID, roots.Add); err != nil {
		return nil, err
	}
	answered, err := s.tx.TakeNewAnswers(ctx, s.run)
	if err != nil {
		return nil, err
	}
	placements := placed(roots, answered)
	if err := s.tx.AddPlacements(ctx, s.run.ID, placements); err != nil {
		return nil, err
	}
	start := 0
	for i, p := range placements {
		if i == len(placements)-1 || i+1-start >= s.Sizes.Cluster && placements[i+1].Component != p.Component {
			steps, start = append(steps, store.RunStep{From: placements[start].Component, To: p.Component}), i+1
		}
	}
	return steps, s.tx.AnalyzeRuns(ctx)
}

// placed adds the pairs that people have joined, and returns every record by its component. An answer
// that was taken back leaves two components as one, which changes none of their clusters.
func placed(roots cluster.Roots, answered []store.RunAnswer) (placements []store.Placement) {
	for _, a := range answered {
		if a.Verdict == match.Same {
			roots.Add(a.Pair)
		}
	}
	for record, root := range roots.All {
		placements = append(placements, store.Placement{Record: record, Component: root})
	}
	slices.SortFunc(placements, func(a, b store.Placement) int { return cmp.Or(a.Component-b.Component, a.Record-b.Record) })
	return placements
}

// A component is all that its clusters depend on, beside the model.
type component struct {
	id      int
	records []int
	links   []cluster.Link
	answers []store.RunAnswer
}

// isTangled is false for two records that match, which are joined without a look at them.
func (c *component) isTangled() bool {
	return len(c.records) > 2 || len(c.links) == 1 && c.links[0].Verdict != match.Same
}

func (c *component) print(model string) []byte {
	h := sha256.New()
	fmt.Fprint(h, model, c.records, c.links, c.answers)
	return h.Sum(nil)
}

func (c *component) form(judge cluster.Judge) store.Outcome {
	links := slices.Clone(c.links)
	judge.Answers = map[cluster.Pair]match.Verdict{}
	for _, a := range c.answers {
		if judge.Answers[a.Pair] = a.Verdict; a.Verdict == match.Same {
			links = append(links, cluster.Link{Pair: a.Pair})
		}
	}
	clusters, doubts := judge.Form(links)
	return store.Outcome{Component: c.id, Clusters: clusters, Doubts: doubts}
}

// components reads the links and answers of records that are sorted by component. The records come without their fields.
func (s *session) components(ctx context.Context, placements []store.Placement) (all []*component, _ records, _ error) {
	ids, componentOf := make([]int, len(placements)), map[int]*component{}
	for i, p := range placements {
		if i == 0 || placements[i-1].Component != p.Component {
			all = append(all, &component{id: p.Component})
		}
		c := all[len(all)-1]
		ids[i], componentOf[p.Record], c.records = p.Record, c, append(c.records, p.Record)
	}
	links, err := s.tx.LinksFrom(ctx, s.run.ID, ids)
	if err != nil {
		return nil, nil, err
	}
	for _, l := range links {
		componentOf[l.Low].links = append(componentOf[l.Low].links, l)
	}
	answered, err := s.tx.AnswersAmong(ctx, s.run, ids)
	if err != nil {
		return nil, nil, err
	}
	for _, a := range answered {
		// A join across two is newer than the components, and is followed afterwards.
		if c := componentOf[a.Low]; c == componentOf[a.High] {
			c.answers = append(c.answers, a)
		}
	}
	heads, err := s.tx.RunRecordHeads(ctx, ids)
	known := make(records, len(heads))
	for _, head := range heads {
		known[head.ID] = &record{RunRecord: head}
	}
	if err == nil && len(heads) < len(ids) {
		err = errChanged
	}
	return all, known, err
}

// form returns the outcome of each component.
func (s *session) form(ctx context.Context, components []*component, known records) (outcomes []store.Outcome, _ error) {
	var tangled []int
	for _, c := range components {
		if c.isTangled() {
			tangled = append(tangled, c.records...)
		}
	}
	if err := s.loadTraits(ctx, tangled, known); err != nil {
		return nil, err
	}
	s.work.Clustered += len(tangled)
	var failure error
	judge := known.judge(s.model())
	// Reading ahead is only for speed: any other record is read when the judge asks for it.
	judge.Traits = func(id int) *match.Traits {
		if known[id].traits == nil && failure == nil {
			failure = s.loadTraits(ctx, []int{id}, known)
		}
		if failure != nil {
			return match.TraitsOf(&marc.Record{})
		}
		return known[id].traits
	}
	for _, c := range components {
		outcomes = append(outcomes, c.form(judge))
	}
	return outcomes, failure
}

func (s *session) save(ctx context.Context, outcomes []store.Outcome, known records) error {
	return s.tx.AddOutcomes(ctx, s.run.ID, outcomes, func(id int) string { return known[id].Dump })
}

// cluster stores the clusters and doubts of a range of components. It takes over the tangled ones that an earlier run had too.
func (s *session) cluster(ctx context.Context, step store.RunStep) error {
	placements, err := s.tx.PlacementsIn(ctx, s.run.ID, step.From, step.To)
	if err != nil {
		return err
	}
	components, known, err := s.components(ctx, placements)
	if err != nil {
		return err
	}
	prints := map[int][]byte{}
	for _, c := range components {
		if c.isTangled() {
			prints[c.id] = c.print(s.run.Model)
		}
	}
	earlier, err := s.tx.KnownOutcomes(ctx, s.run.ID, slices.Collect(maps.Values(prints)))
	if err != nil {
		return err
	}
	var taken []store.Outcome
	var fresh []*component
	for _, c := range components {
		if o, isKnown := earlier[string(prints[c.id])]; isKnown {
			o.Component = c.id
			taken = append(taken, o)
		} else {
			fresh = append(fresh, c)
		}
	}
	formed, err := s.form(ctx, fresh, known)
	if err != nil {
		return err
	}
	for i := range formed {
		formed[i].Print = prints[formed[i].Component]
	}
	return s.save(ctx, append(taken, formed...), known)
}
