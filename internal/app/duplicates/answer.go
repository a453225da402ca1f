package duplicates

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// What a person can say of a case.
const (
	Join  = "join"
	Part  = "part"
	Split = "split"
)

// maxParted bounds the answers that one key gives: a cluster is parted by one for each pair.
const maxParted = 20

// An Answer is what a person says of a case.
type Answer struct {
	Action  string       `json:"action" enum:"join,part,split" doc:"Join makes a doubt's sides one cluster, or confirms a cluster. Part keeps the sides apart, or all members of a cluster. Split keeps one member apart from all the others."`
	Member  edition.ID   `json:"member,omitempty" doc:"The member to split off."`
	Members []edition.ID `json:"members,omitempty" doc:"The members that the person saw. If the case has others by now, the answer is refused."`
	Reason  string       `json:"reason,omitempty" maxLength:"500"`
}

// A Receipt names the answers about pairs that one action gave.
type Receipt struct {
	Answers []edition.ID `json:"answers" maxItems:"1000" doc:"Send them to undo the action."`
}

// Answer keeps what a person says as answers about pairs, and changes the run's clusters with them.
// It returns [fault.ErrConflict], and keeps nothing, if a join would not hold.
func (svc *Service) Answer(ctx context.Context, run edition.ID, id string, a Answer, by string) (receipt Receipt, _ error) {
	err := svc.change(ctx, run, func(s *session) error {
		t, err := s.subject(ctx, id)
		if err != nil {
			return err
		}
		if len(a.Members) > 0 && !slices.Equal(distinct(intsOf(a.Members)), distinct(t.members())) {
			return fault.Conflict("Another answer has changed which records belong here. Look at them again.")
		}
		pairs, verdict, err := a.pairs(t)
		if err != nil {
			return err
		}
		loaded, err := s.load(ctx, t.members())
		if err != nil {
			return err
		}
		judge := loaded.judge(s.model())
		for _, p := range pairs {
			low, high := loaded[p.Low].SourceRecord, loaded[p.High].SourceRecord
			shown, _ := judge.Link(p.Low, p.High)
			kept, err := s.tx.AddLoneAnswer(ctx, answers.PairAnswer{
				Pair: answers.PairOf(low.Key(), high.Key()), Verdict: verdict, Reason: edition.NameFrom(a.Reason), By: by,
				Shown: &answers.Shown{Verdict: shown.Verdict, Score: shown.Score, Model: s.run.Model},
			}, low, high)
			if err != nil {
				return err
			}
			receipt.Answers = append(receipt.Answers, kept)
		}
		if err := s.follow(ctx); err != nil || a.Action != Join || t.doubt == nil {
			return err
		}
		return s.checkJoined(ctx, t.doubt.Pair)
	})
	return receipt, err
}

func (s *session) checkJoined(ctx context.Context, p cluster.Pair) error {
	c, _, err := s.tx.ClusterOf(ctx, s.run.ID, p.Low)
	if err == nil && !slices.Contains(c.Members, p.High) {
		return fault.Conflict("These cannot be joined: the cluster would be too large, or hold two records that a rule or an answer keeps apart. Split off the one that does not belong, and try again.")
	}
	return err
}

// pairs returns the pairs that an answer is about, and its verdict on them.
func (a Answer) pairs(t subject) (pairs []cluster.Pair, _ match.Verdict, _ error) {
	switch members := t.members(); {
	case a.Action == Join:
		for _, l := range t.links() {
			pairs = append(pairs, l.Pair)
		}
		return pairs, match.Same, nil
	case a.Action == Split:
		return splitOff(t, int(a.Member))
	case a.Action != Part:
		return nil, "", fault.Invalid("%q is not an answer. Choose join, part or split.", a.Action)
	case t.doubt != nil:
		pairs = append(pairs, t.doubt.Pair)
	case len(members) > maxParted:
		return nil, "", fault.Invalid("A cluster of more than %d records is not parted at once. Split off those that do not belong.", maxParted)
	default:
		for i, member := range members {
			pairs = append(pairs, pairsWith(member, members[i+1:])...)
		}
	}
	return pairs, match.Different, nil
}

// splitOff parts a member from each of the others. Parted from only one, it would make the rest doubtful.
func splitOff(t subject, member int) ([]cluster.Pair, match.Verdict, error) {
	if !slices.Contains(t.members(), member) {
		return nil, "", fault.Invalid("Say which of these records to split off.")
	}
	return pairsWith(member, t.members()), match.Different, nil
}

func pairsWith(member int, others []int) (pairs []cluster.Pair) {
	for _, other := range others {
		if other != member {
			pairs = append(pairs, cluster.PairOf(member, other))
		}
	}
	return pairs
}

func intsOf(ids []edition.ID) []int {
	ints := make([]int, len(ids))
	for i, id := range ids {
		ints[i] = int(id)
	}
	return ints
}

// Undo gives each pair of a receipt the verdict that it had before, or none. It
// returns [fault.ErrConflict] if one of them has been answered otherwise since.
func (svc *Service) Undo(ctx context.Context, run edition.ID, receipt Receipt, by string) error {
	return svc.change(ctx, run, func(s *session) error {
		if err := s.tx.LockPairAnswers(ctx); err != nil {
			return err
		}
		for _, id := range receipt.Answers {
			if err := s.undo(ctx, id, by); err != nil {
				return err
			}
		}
		return s.follow(ctx)
	})
}

func (s *session) undo(ctx context.Context, id edition.ID, by string) error {
	a, err := s.tx.PairAnswer(ctx, id)
	if err != nil {
		return err
	}
	if a.Edition != 0 || a.Verdict == "" {
		return fault.Invalid("Answer %s is not a join, a parting or a split. See the list of answers.", id)
	}
	standing, err := s.tx.StandingAnswers(ctx, map[edition.ID][]answers.Pair{0: {a.Pair}})
	if err != nil {
		return err
	}
	if standing[0][a.Pair].Verdict != a.Verdict {
		return fault.Conflict("This answer has been taken back or replaced already.")
	}
	before, err := s.tx.AnswerBefore(ctx, a.PairAnswer)
	if err != nil {
		return err
	}
	shown := answers.Shown{Verdict: a.Verdict, Score: a.Shown.Score, Model: a.Shown.Model}
	_, err = s.tx.AddLoneAnswer(ctx, answers.PairAnswer{Pair: a.Pair, Verdict: before.Verdict, Reason: before.Reason, By: by, Shown: &shown}, a.Reference, a.Record)
	return err
}
