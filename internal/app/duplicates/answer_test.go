package duplicates_test

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/duplicates"
	"github.com/marcgrid/marcgrid/internal/app/learning"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/backup"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// answer answers the case of a name. A split is of its member with a number.
func (s *site) answer(run edition.ID, name, action, number string) (duplicates.Receipt, error) {
	c, a := s.cases(run)[name], duplicates.Answer{Action: action}
	for _, m := range c.Members {
		if a.Members = append(a.Members, m.ID); m.Number == number {
			a.Member = m.ID
		}
	}
	return s.Answer(s.Context(), run, c.ID, a, "ann")
}

func TestAnswersTakeEffectAndAreUndone(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	dumps := s.loadConsortium()
	run := s.run(dumps...).ID
	states, receipts := []string{consortium}, []duplicates.Receipt{}
	for _, step := range []struct{ name, action, member, old, now string }{
		{"e10i ? n10", duplicates.Join, "", "e10i ? n10, e10ii ? n10", "e10i n10"},
		{"e0 n0 w0", duplicates.Split, "n0", "e0 n0 w0", "e0 w0"},
		{"e1 n1 w1", duplicates.Part, "", "e1 n1 w1, ", ""},
		{"e10i n10", duplicates.Part, "", "e10i n10", "e10ii n10"},
	} {
		receipts = append(receipts, must(s.answer(run, step.name, step.action, step.member)))
		states = append(states, strings.Replace(states[len(states)-1], step.old, step.now, 1))
		s.expect(run, states[len(states)-1])
	}
	if tally := must(learning.New(s.db).Models(t.Context())).Answers; tally.Same != 0 || tally.NotSame != 6 {
		t.Errorf("a fit can use %+v", tally)
	}

	run = s.run(dumps...).ID
	s.expect(run, states[len(states)-1])
	for i, receipt := range slices.Backward(receipts) {
		s.check(s.Undo(t.Context(), run, receipt, "ann"))
		s.expect(run, states[i])
	}
	if err := s.Undo(t.Context(), run, receipts[0], "ann"); !errors.Is(err, fault.ErrConflict) {
		t.Errorf("a second undo gives %v", err)
	}
	must(s.answer(run, "e2 n2 w2", duplicates.Join, ""))
	if c := s.cases(run)["e2 n2 w2"]; c.Certainty != cluster.Answered {
		t.Errorf("a confirmed cluster is %+v", c)
	}
}

func TestAJoinOutlastsTheMatchersReasons(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.load("east", book("e", 0, "1951."))
	s.load("west", book("w", 0, "1951."))
	must(s.answer(s.run("east", "west").ID, "e w", duplicates.Join, ""))
	s.load("west", book("w", 1, "1977."))
	s.expect(s.run("east", "west").ID, "e w")
}

func TestAnAnswerGivenDuringARunHoldsInIt(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	dumps := s.loadConsortium()
	earlier := s.run(dumps...).ID
	run := s.runBy(func(steps []store.RunStep) {
		if steps[0].Stage == "finishing" {
			must(s.answer(earlier, "e4 w4", duplicates.Part, ""))
		}
		s.inOrder(steps)
	}, dumps...)
	s.expect(run.ID, strings.Replace(consortium, "e4 w4, ", "", 1))
}

func TestAnswersThatAreRefused(t *testing.T) {
	t.Parallel()
	s, ctx := newSite(t), t.Context()
	run := s.run(s.loadConsortium()...).ID
	seen := s.cases(run)["e0 n0 w0"]
	if _, err := s.answer(run, "e0 n0 w0", duplicates.Split, "nobody"); !errors.Is(err, fault.ErrInvalid) {
		t.Errorf("a split of nobody gives %v", err)
	}
	must(s.answer(run, "e0 n0 w0", duplicates.Split, seen.Members[2].Number))
	late := duplicates.Answer{Action: duplicates.Join, Members: []edition.ID{seen.Members[0].ID, seen.Members[1].ID, seen.Members[2].ID}}
	if _, err := s.Answer(ctx, run, seen.ID, late, "bob"); !errors.Is(err, fault.ErrConflict) {
		t.Errorf("an answer about a cluster that has changed gives %v", err)
	}
	doubt := s.cases(run)["e10i ? n10"].ID
	must(s.answer(run, "e10i ? n10", duplicates.Part, ""))
	if _, err := s.Answer(ctx, run, doubt, duplicates.Answer{Action: duplicates.Join}, "bob"); !errors.Is(err, fault.ErrNotFound) {
		t.Errorf("a second answer to a doubt gives %v", err)
	}
}

func TestPeopleShareTheQueueWithoutMeeting(t *testing.T) {
	t.Parallel()
	s, ctx := newSite(t), t.Context()
	run := s.run(s.loadConsortium()...).ID
	claim := func(by string, skip ...string) *duplicates.Comparison { return must(s.Claim(ctx, run, skip, by)).Doubt }
	shared := func(c *duplicates.Comparison) string { return strings.Fields(nameOf(c.Case))[2] }

	// The four doubts are about two records, so there is work for two people.
	ann, bob := claim("ann"), claim("bob")
	if shared(ann) == shared(bob) || claim("cy") != nil || ann.ClaimedBy != "ann" {
		t.Fatalf("ann has %+v and bob %+v", ann.Case, bob.Case)
	}
	other := claim("ann", ann.ID)
	if other.ID == ann.ID || shared(other) != shared(ann) || claim("ann").ID != other.ID {
		t.Errorf("after skipping %s ann has %+v", ann.ID, other.Case)
	}
	s.check(s.Release(ctx, run, "bob"))
	if cy := claim("cy"); cy == nil || cy.ID != bob.ID {
		t.Errorf("what bob gave up is not cy's: %+v", cy)
	}
	must(s.db.Pool().Exec(ctx, `UPDATE duplicate_claims SET until = now() WHERE person = 'ann'`))
	if bob = claim("bob"); bob == nil || bob.ID != ann.ID {
		t.Errorf("ann's lapsed claim still holds: %+v", bob)
	}
}

func TestAPossiblePairIsADoubt(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	undated := book("w", 0, "")
	undated.Fields = undated.Fields[:len(undated.Fields)-2]
	s.load("east", book("e", 0, "1951."))
	s.load("west", undated)
	run := s.run("east", "west").ID
	s.expect(run, "e ? w")
	var sheet strings.Builder
	s.check(s.WriteReview(t.Context(), run, &sheet))
	if strings.Count(sheet.String(), cluster.Possible.Words()) != 1 {
		t.Errorf("the review sheet is\n%s", &sheet)
	}
	must(s.answer(run, "e ? w", duplicates.Join, ""))
	s.expect(run, "e w")
}

func TestABackupKeepsRunsAndAnswers(t *testing.T) {
	t.Parallel()
	from, to := pgtest.URL(t), pgtest.EmptyURL(t)
	s := siteAt(t, from)
	dumps := s.loadConsortium()
	run := s.run(dumps...).ID
	must(s.answer(run, "e4 w4", duplicates.Part, ""))
	var file bytes.Buffer
	must(backup.Write(t.Context(), from, &file))
	must(backup.Restore(t.Context(), to, &file))

	s, want := siteAt(t, to), strings.Replace(consortium, "e4 w4, ", "", 1)
	s.expect(run, want)
	s.expect(s.run(dumps...).ID, want)
}
