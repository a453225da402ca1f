package merge_test

import (
	"slices"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// says makes a column with a verdict that a person has given.
func says(verdict match.Verdict, record string) grid.Column {
	return grid.Column{Result: match.Result{Verdict: verdict}, Overruled: true, Record: marc.MustParse(record)}
}

func same(record string) grid.Column { return says(match.Same, record) }

// base makes a column that a person has chosen as the base.
func base(record string) grid.Column {
	c := same(record)
	c.ChosenBase = true
	return c
}

func testRules() merge.Rules {
	rules := merge.DefaultRules()
	rules.Agency, rules.SourceOrder = "XxU", []string{"trusted"}
	return rules
}

func judged(columns ...grid.Column) []grid.Column {
	columns = slices.Clone(columns)
	for i := range columns {
		columns[i].ID, columns[i].Label = strconv.Itoa(i), "source "+strconv.Itoa(i)
	}
	return grid.Build(columns, grid.Aligned, match.Shipped()).Columns
}

func propose(columns ...grid.Column) merge.Proposal {
	return merge.Propose(judged(columns...), testRules(), merge.Options{})
}

// want compares a proposal's fields, without its leader.
func want(t *testing.T, p merge.Proposal, fields string) {
	t.Helper()
	got, wanted := p.Record(), marc.MustParse(fields)
	got.Leader = wanted.Leader
	if diff := cmp.Diff(wanted.String(), got.String()); diff != "" {
		t.Error(diff)
	}
}

func fieldOf(t *testing.T, p merge.Proposal, tag string) merge.Field {
	t.Helper()
	at := slices.IndexFunc(p.Fields, func(f merge.Field) bool { return f.Field.Tag == tag })
	if at < 0 {
		t.Fatalf("no %s in\n%s", tag, p.Record())
	}
	return p.Fields[at]
}

// A mergeCase is a base, its witnesses of the same edition, and the fields that come of them.
type mergeCase struct {
	name, base string
	witnesses  []string
	want       string
}

func run(t *testing.T, cases []mergeCase) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			columns := []grid.Column{base(c.base)}
			for _, record := range c.witnesses {
				columns = append(columns, same(record))
			}
			if c.want == "" {
				c.want = c.base
			}
			want(t, propose(columns...), c.want)
		})
	}
}

func from(records ...string) []string { return records }
