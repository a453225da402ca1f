package editions

import (
	"context"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Judge returns the judge of the edition's records and of some candidates.
func (l *Locked) Judge(ctx context.Context, candidates ...edition.SourceRecord) (edition.Judge, error) {
	records, err := l.Records(ctx)
	if err != nil {
		return edition.Judge{}, err
	}
	m, err := l.Tx.Matching(ctx, l.ID, records, candidates...)
	return m.Judge(l.Edition, records), err
}

// Answer keeps a person's verdict on a record and the reference, and returns the
// decision to store with the record. No verdict takes back the answer that stands.
// It reports false if that adds nothing to what has been answered here.
func (l *Locked) Answer(ctx context.Context, s edition.SourceRecord, verdict match.Verdict, reason string) (_ edition.Decision, added bool, _ error) {
	if utf8.RuneCountInString(reason) > edition.MaxNameLength {
		return s.Decision, false, fault.Invalid("A reason has at most %d characters; shorten it.", edition.MaxNameLength)
	}
	judge, err := l.Judge(ctx, s)
	if err != nil {
		return s.Decision, false, err
	}
	shown, standing := judge.Compare(s)
	a := answers.PairAnswer{
		Pair: answers.PairOf(judge.Key, s.Key()), Verdict: verdict, Reason: edition.NameFrom(reason), Edition: int64(l.ID), By: l.By,
		Shown: &answers.Shown{Verdict: shown.Verdict, Score: shown.Score, Model: judge.Model().Version},
	}
	d := s.Decision
	if d.Verdict, d.Against = verdict, judge.Key; verdict == "" {
		if d.Against = ""; standing == nil {
			return d, false, nil
		}
		a.Pair = standing.Pair
	}
	if standing != nil && standing.Pair == a.Pair && standing.Edition == a.Edition && standing.Verdict == verdict && standing.Reason == a.Reason {
		return d, false, nil
	}
	return d, true, l.Tx.AddPairAnswer(ctx, a, judge.Reference.ID, s.ID)
}

// TakeBack withdraws an answer, as a change to the edition in which it was given, if any.
// It returns [fault.ErrConflict] if the answer no longer stands.
func (svc *Service) TakeBack(ctx context.Context, answer edition.ID, by string) error {
	a, err := svc.store.PairAnswer(ctx, answer)
	if err != nil {
		return err
	}
	withdraw := func(l *Locked) error {
		stood, err := l.takeBack(ctx, answer)
		if err == nil && !stood {
			err = fault.Conflict("This answer has been taken back or replaced already.")
		}
		return err
	}
	if a.Edition == 0 {
		return svc.store.InTx(ctx, func(tx *store.Tx) error { return withdraw(&Locked{Tx: tx, By: by}) })
	}
	_, err = svc.editEvenIfDeleted(ctx, edition.ID(a.Edition), by, func(l *Locked) (bool, error) { return true, withdraw(l) })
	return err
}

// takeBack withdraws an answer that was given in the edition, or in none, and reports whether it still stood.
func (l *Locked) takeBack(ctx context.Context, answer edition.ID) (stood bool, _ error) {
	if err := l.Tx.LockPairAnswers(ctx); err != nil {
		return false, err
	}
	a, err := l.Tx.PairAnswer(ctx, answer)
	if err != nil || !a.Stands {
		return false, err
	}
	var then []edition.SourceRecord
	if a.Reference.Record != nil {
		then = append(then, a.Reference)
	}
	m, err := l.Tx.AdoptedMatching(ctx)
	if err != nil {
		return false, err
	}
	result, _ := m.Judge(l.Edition, then).Compare(a.Record)
	withdrawal := answers.PairAnswer{Pair: a.Pair, Edition: a.Edition, By: l.By, Shown: &answers.Shown{Verdict: a.Verdict, Score: result.Score, Model: m.Model().Version}}
	if a.Edition == 0 {
		_, err := l.Tx.AddLoneAnswer(ctx, withdrawal, a.Reference, a.Record)
		return true, err
	}
	return true, l.Tx.AddPairAnswer(ctx, withdrawal, a.Reference.ID, a.Record.ID)
}
