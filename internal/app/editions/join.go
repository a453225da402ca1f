package editions

import (
	"context"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Joined is an edition that has been joined to another.
type Joined struct {
	Edition edition.Edition `json:"edition"`
	By      string          `json:"by"`
	At      time.Time       `json:"at"`
}

// JoinedTo returns the editions that have been joined to one, the earliest first.
func (svc *Service) JoinedTo(ctx context.Context, kept edition.ID) ([]Joined, error) {
	if _, err := svc.store.Edition(ctx, kept); err != nil {
		return nil, err
	}
	joins, err := svc.store.JoinsTo(ctx, kept)
	joined := make([]Joined, len(joins))
	for i := 0; i < len(joins) && err == nil; i++ {
		joined[i] = Joined{By: joins[i].JoinedBy, At: joins[i].JoinedAt}
		joined[i].Edition, err = svc.store.Edition(ctx, joins[i].EditionID)
	}
	return joined, err
}

// JoinEditions makes one edition of two. The kept one gets the other's source records, home record and
// places in collections. The other keeps all that it has, but counts as deleted until it is
// parted. What cannot be joined safely gives [fault.ErrConflict].
func (svc *Service) JoinEditions(ctx context.Context, kept, other edition.ID, by string) error {
	return svc.editBoth(ctx, kept, other, by, func(p *pair) error {
		if p.other.JoinedTo == kept {
			return fault.Conflict("These editions are joined already.")
		}
		if err := svc.checkJoin(ctx, p); err != nil {
			return err
		}
		if err := svc.join(ctx, p); err != nil {
			return err
		}
		p.other.Deleted, p.other.JoinedTo = true, kept
		return p.note(ctx, edition.Join)
	})
}

// A pair is two locked editions that are being joined or parted.
type pair struct {
	kept, other *Locked
	// joins are those to the kept edition so far.
	joins       []store.Join
	homeChanged bool
}

// editBoth changes two editions in one transaction.
func (svc *Service) editBoth(ctx context.Context, kept, other edition.ID, by string, fn func(*pair) error) error {
	if kept == other {
		return fault.Invalid("These are one and the same edition. Choose another.")
	}
	var p pair
	err := svc.store.InTx(ctx, func(tx *store.Tx) error {
		// The lower id is locked first, so that two people cannot wait for each other.
		if _, err := tx.LockEdition(ctx, min(kept, other)); err != nil {
			return err
		}
		_, err := svc.EditIn(ctx, tx, kept, by, func(k *Locked) (_ bool, err error) {
			if p.joins, err = tx.JoinsTo(ctx, kept); err != nil {
				return false, err
			}
			_, err = svc.EditIn(ctx, tx, other, by, func(o *Locked) (bool, error) {
				p.kept, p.other = k, o
				return true, fn(&p)
			})
			return true, err
		})
		return err
	})
	if err != nil || !p.homeChanged {
		return err
	}
	return svc.renewProposal(ctx, kept, by)
}

// note tells of a join or a parting among the comments of both editions.
func (p *pair) note(ctx context.Context, event edition.Event) error {
	for _, side := range [][2]*Locked{{p.kept, p.other}, {p.other, p.kept}} {
		l, with := side[0], side[1]
		if _, err := l.Tx.AddComment(ctx, l.ID, edition.Comment{Event: event, By: l.By, Text: with.Name + " (" + with.ControlNumber + ")"}); err != nil {
			return err
		}
	}
	return nil
}

// given reports whether any join to the kept edition has given something.
func (p *pair) given(has func(store.Join) bool) bool { return slices.ContainsFunc(p.joins, has) }

func (svc *Service) join(ctx context.Context, p *pair) error {
	j := store.Join{EditionID: p.other.ID, JoinedBy: p.kept.By}
	ours, theirs := p.kept.records, p.other.records // checkJoin has read them
	hadRecords, keptHome := len(ours) > 0, svc.HomeAmong(ours)
	reference, _ := edition.Reference(theirs)
	var copyOfReference, copyOfHome edition.SourceRecord
	for _, s := range theirs {
		column, isNew, err := p.copyColumn(ctx, s)
		if err != nil {
			return err
		}
		if id := int64(column.ID); isNew || p.given(func(o store.Join) bool { return slices.Contains(o.Records, id) }) {
			j.Records = append(j.Records, id)
		}
		if s.ID == reference.ID {
			copyOfReference = column
		}
		if s.Home != "" {
			copyOfHome, copyOfHome.Home = column, s.Home
		}
	}
	var err error
	if hadRecords && len(theirs) > 0 {
		if j.Answer, err = p.answerSame(ctx, copyOfReference); err != nil {
			return err
		}
	}
	if copyOfHome.ID != 0 && keptHome == nil {
		if p.homeChanged, err = p.kept.SetHome(ctx, copyOfHome.ID, copyOfHome.Home); err != nil {
			return err
		}
	}
	j.GaveHome = p.homeChanged || copyOfHome.ID != 0 && p.given(func(o store.Join) bool { return o.GaveHome })
	if err := p.kept.reindex(ctx); err != nil {
		return err
	}
	return p.kept.Tx.AddJoin(ctx, p.kept.ID, j)
}

// copyColumn gives the kept edition a record of the other, unless it has that in any version.
func (p *pair) copyColumn(ctx context.Context, s edition.SourceRecord) (_ edition.SourceRecord, isNew bool, _ error) {
	l := p.kept
	records, err := l.Records(ctx)
	if err != nil {
		return s, false, err
	}
	if at := slices.IndexFunc(records, func(had edition.SourceRecord) bool { return s.Repeats(had) || s.Supersedes(had) }); at >= 0 {
		return records[at], false, nil
	}
	if s, err = l.Tx.SourceRecord(ctx, p.other.ID, s.ID); err != nil {
		return s, false, err
	}
	s.Reference, s.Base = false, false
	if s.ID, err = l.addColumn(ctx, s); err == nil && s.Decision != (edition.Decision{}) {
		err = l.Decide(ctx, s.ID, s.Decision)
	}
	return s, true, err
}

// answerSame answers that a record is the same as the kept edition's reference. It returns the
// id of the answer, or 0 if none was needed and no join has given it.
func (p *pair) answerSame(ctx context.Context, s edition.SourceRecord) (int64, error) {
	l := p.kept
	records, err := l.Records(ctx)
	key := edition.ReferenceKey(l.ID, records)
	if err != nil || key == s.Key() {
		return 0, err
	}
	both := answers.PairOf(key, s.Key())
	standing, err := l.standingAnswer(ctx, both)
	switch {
	case err != nil:
		return 0, err
	case standing.Verdict == match.Same && p.given(func(o store.Join) bool { return o.Answer == standing.ID }):
		return standing.ID, nil
	case standing.Verdict == match.Same:
		return 0, nil
	case standing.Verdict != "" && standing.Verdict != match.Possible:
		return 0, fault.Conflict("%s has given the reference records of these editions the verdict %q. Take that answer back on the Matching page first.", standing.By, standing.Verdict)
	}
	decision, _, err := l.Answer(ctx, s, match.Same, "Joined "+p.other.ControlNumber+" to "+l.ControlNumber+".")
	if err != nil {
		return 0, err
	}
	if err := l.Decide(ctx, s.ID, decision); err != nil {
		return 0, err
	}
	standing, err = l.standingAnswer(ctx, both)
	return standing.ID, err
}

// standingAnswer returns the latest answer for a pair, even one that an approved edition does not heed.
// No one else answers until the transaction ends.
func (l *Locked) standingAnswer(ctx context.Context, both answers.Pair) (answers.PairAnswer, error) {
	if err := l.Tx.LockPairAnswers(ctx); err != nil {
		return answers.PairAnswer{}, err
	}
	found, err := l.Tx.StandingAnswers(ctx, map[edition.ID][]answers.Pair{0: {both}})
	return found[0][both], err
}
