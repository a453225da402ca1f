package duplicates

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A Case is a cluster or a doubt.
type Case struct {
	ID        string            `json:"id" doc:"That of any member names a cluster too. A doubt has two, with a hyphen between."`
	Kind      string            `json:"kind" enum:"cluster,doubt"`
	Members   []Member          `json:"members"`
	Links     []Link            `json:"links" doc:"Why a cluster's members belong together, the strongest first. A doubt has the one link that is in question."`
	Certainty cluster.Certainty `json:"certainty,omitempty" enum:"answered,sure,check" doc:"Of a cluster: that of its weakest link."`
	Cause     string            `json:"cause,omitempty" doc:"Of a doubt: possible, fits-two, contradicted or too-large."`
	Question  string            `json:"question,omitempty" doc:"The cause in words."`
	ClaimedBy string            `json:"claimedBy,omitempty" doc:"Who is looking at the doubt."`
}

// A Member is a record of a case, in brief.
type Member struct {
	ID         edition.ID `json:"id"`
	Side       int        `json:"side" doc:"In a doubt, 0 or 1. The members of one side are joined already."`
	Dump       string     `json:"dump"`
	Identifier string     `json:"identifier" doc:"Its name in the local catalogue."`
	Number     string     `json:"number" doc:"Its 001."`
	Title      string     `json:"title"`
	Name       string     `json:"name" doc:"Its main entry."`
	Date       string     `json:"date"`
}

// A Link says what speaks for and against two members being one.
type Link struct {
	From     edition.ID    `json:"from"`
	To       edition.ID    `json:"to"`
	Verdict  match.Verdict `json:"verdict" enum:"same,possible"`
	Score    float64       `json:"score"`
	Answered bool          `json:"answered" doc:"A person joined them."`
	Weakest  bool          `json:"weakest"`
	Reasons  []string      `json:"reasons"`
}

// A Comparison is a case with its records side by side.
type Comparison struct {
	Case
	Rows []Row `json:"rows" doc:"As in the grid. A cell's column is an index into members."`
}

// A Row is a row of the grid.
type Row struct {
	grid.Row
	Differs bool `json:"differs" doc:"Some member lacks the field, or says something else in it."`
}

// A subject is the cluster or the doubt that a case shows.
type subject struct {
	cluster *cluster.Cluster
	doubt   *cluster.Doubt
}

func (t subject) members() []int {
	if t.doubt != nil {
		return slices.Concat(t.doubt.Lows, t.doubt.Highs)
	}
	return t.cluster.Members
}

func (t subject) links() []cluster.Link {
	if t.doubt != nil {
		return []cluster.Link{t.doubt.Link}
	}
	return t.cluster.Links
}

func doubtID(p cluster.Pair) string { return fmt.Sprintf("%d-%d", p.Low, p.High) }

// parseDoubtID returns a pair that no doubt has for text that is not an id.
func parseDoubtID(id string) (p cluster.Pair, isDoubt bool) {
	low, high, isDoubt := strings.Cut(id, "-")
	p.Low, _ = strconv.Atoi(low)
	p.High, _ = strconv.Atoi(high)
	return p, isDoubt
}

func (s *session) subject(ctx context.Context, id string) (subject, error) {
	pair, isDoubt := parseDoubtID(id)
	if isDoubt {
		d, found, err := s.tx.Doubt(ctx, s.run.ID, pair)
		if err == nil && !found {
			err = fault.NotFound("This run has no such doubt. Someone may have answered it.")
		}
		return subject{doubt: &d}, err
	}
	c, found, err := s.tx.ClusterOf(ctx, s.run.ID, pair.Low)
	if err == nil && !found {
		err = fault.NotFound("This run has no such cluster. Someone may have parted it.")
	}
	return subject{cluster: &c}, err
}

// cases describes some subjects, and returns their records too.
func (s *session) cases(ctx context.Context, subjects ...subject) ([]Case, records, error) {
	var ids []int
	for _, t := range subjects {
		ids = append(ids, t.members()...)
	}
	loaded, err := s.load(ctx, ids)
	if err != nil {
		return nil, nil, err
	}
	claimants, err := s.tx.Claimants(ctx, s.run.ID)
	cases := make([]Case, len(subjects))
	for i, t := range subjects {
		if cases[i] = caseOf(t, loaded, s.model()); t.doubt != nil {
			cases[i].ClaimedBy = claimants[t.doubt.Pair]
		}
	}
	return cases, loaded, err
}

func caseOf(t subject, loaded records, model *match.Model) (c Case) {
	if t.doubt != nil {
		c = Case{ID: doubtID(t.doubt.Pair), Kind: "doubt", Cause: string(t.doubt.Cause), Question: t.doubt.Cause.Words()}
	} else {
		c = Case{ID: strconv.Itoa(t.cluster.Members[0]), Kind: "cluster", Certainty: t.cluster.Certainty()}
	}
	for i, id := range t.members() {
		r := loaded[id]
		m := Member{
			ID: edition.ID(id), Dump: r.Dump, Identifier: r.Identifier, Number: r.Record.First("001").Value,
			Title: r.Record.Title(), Name: r.Record.First("1XX").Text("abcdnq"), Date: marc21.ImprintDate(r.Record),
		}
		if t.doubt != nil && i >= len(t.doubt.Lows) {
			m.Side = 1
		}
		c.Members = append(c.Members, m)
	}
	for _, l := range t.links() {
		c.Links = append(c.Links, Link{
			From: edition.ID(l.Low), To: edition.ID(l.High), Verdict: l.Verdict, Score: l.Score, Answered: l.IsAnswer,
			Weakest: t.doubt != nil || l == t.cluster.Weakest(), Reasons: append([]string{}, loaded.judge(model).Explain(l)...),
		})
	}
	return c
}

func (s *session) comparison(ctx context.Context, t subject) (Comparison, error) {
	cases, loaded, err := s.cases(ctx, t)
	if err != nil {
		return Comparison{}, err
	}
	var columns []grid.Column
	for _, id := range t.members() {
		columns = append(columns, grid.Column{ID: strconv.Itoa(id), Label: loaded[id].Dump, Record: loaded[id].Record})
	}
	c := Comparison{Case: cases[0]}
	for _, row := range grid.Build(columns, grid.Aligned, s.model()).Rows {
		c.Rows = append(c.Rows, Row{Row: row, Differs: len(row.Values) > 1 || len(row.Cells) < len(columns)})
	}
	return c, nil
}

// Compare lays the records of a cluster or a doubt side by side.
func (svc *Service) Compare(ctx context.Context, run edition.ID, id string) (c Comparison, _ error) {
	err := svc.view(ctx, run, func(s *session) error {
		t, err := s.subject(ctx, id)
		if err == nil {
			c, err = s.comparison(ctx, t)
		}
		return err
	})
	return c, err
}
