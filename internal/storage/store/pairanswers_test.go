package store_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestOverruledColumnsBecomeAnswersThatCannotBeChanged(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), open(t, pgtest.URL(t))
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	exec := func(sql string, args ...any) {
		t.Helper()
		_, err := s.Pool().Exec(ctx, sql, args...)
		check(err)
	}
	file := func(title string) edition.SourceRecord {
		r := marc.MustParse("001 b1\n005 20200101000000.0\n100 1# $a Zola, Émile\n245 10 $b \"roman\" \\ 小説")
		r.Add(marc.Plain("246", title), marc.Data("500", marc.Blank, marc.Blank))
		return edition.SourceRecord{Source: edition.FileSource, Identifier: "b1", Record: r}
	}
	fetched := edition.SourceRecord{Source: "local", Identifier: "é/b2", Record: file("Nana").Record}
	cases := []struct {
		name    string
		second  edition.SourceRecord
		verdict match.Verdict
		then    string
		carried bool
	}{
		{name: "a file's record", second: file("A"), verdict: match.Related, carried: true},
		{name: "a source's record", second: fetched, verdict: match.Different, carried: true},
		{name: "a chosen reference", second: file("B"), verdict: match.Related, then: `INSERT INTO judgments VALUES ($1, 0, '', false, true, 'desk')`},
		{name: "a column set aside", second: file("C"), verdict: match.Related, then: `UPDATE judgments SET aside = true WHERE edition_id = $1`},
		{name: "a removed reference", second: file("D"), verdict: match.Related, then: `UPDATE source_records SET removed_at = now() WHERE edition_id = $1 AND position = 0`},
		{name: "one of two opinions", second: file("E"), verdict: match.Related},
		{name: "the other opinion", second: file("E"), verdict: match.Different},
		{name: "a NUL", second: file("F\x00"), verdict: match.Related},
	}
	schema, err := store.LockSchema(ctx, s.Direct())
	check(err)
	defer schema.Release(ctx)
	check(schema.MoveTo(ctx, store.Version{Tables: 9, Queue: schema.Latest().Queue}))
	for i, c := range cases {
		exec(`INSERT INTO editions (id, name, control_number, updated_by) VALUES ($1, $2, $2, 'desk')`, i+1, c.name)
		for position, r := range []edition.SourceRecord{file("First"), c.second, file("Third")} {
			exec(`INSERT INTO source_records (edition_id, position, source, label, identifier, link, named, format, original, record, warnings, attached_by)
				VALUES ($1, $2, $3, '', $4, '', '[]', '', '', $5, '{}', 'desk')`, i+1, position, r.Source, r.Identifier, r.Record.AppendJSON(nil))
		}
		exec(`INSERT INTO judgments VALUES ($1, 1, $2, false, false, 'desk')`, i+1, c.verdict)
		if c.then != "" {
			exec(c.then, i+1)
		}
	}

	check(schema.MoveTo(ctx, schema.Latest()))

	var pairs []answers.Pair
	for _, c := range cases {
		pairs = append(pairs, answers.PairOf(c.second.Key(), file("First").Key()))
	}
	standing, err := s.StandingAnswers(ctx, map[edition.ID][]answers.Pair{0: pairs})
	check(err)
	for i, c := range cases {
		if a, carried := standing[0][pairs[i]]; carried != c.carried || carried && (a.Verdict != c.verdict || a.By != "desk" || a.Shown != nil) {
			t.Errorf("%s: answer = %+v", c.name, a)
		}
		data, err := s.ExportData(ctx, edition.ID(i+1))
		check(err)
		columns := edition.Columns(data.Records, data.Matching)
		if len(columns) == 3 && (columns[1].Verdict != c.verdict || !columns[1].Overruled) {
			t.Errorf("%s: the column has lost its verdict: %+v", c.name, columns[1])
		}
	}
	for _, sql := range []string{`UPDATE pair_answers SET verdict = 'same'`, `DELETE FROM pair_answers`} {
		if _, err := s.Pool().Exec(ctx, sql); err == nil || !strings.Contains(err.Error(), "append-only") {
			t.Errorf("%s: %v", sql, err)
		}
	}
}
