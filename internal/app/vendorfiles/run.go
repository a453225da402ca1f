package vendorfiles

import (
	"bytes"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/base/parallel"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/cataloging/triage"
	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// step is how many records of the catalogue are compared in one transaction.
const step = 2000

// Run goes on with a triage for about a turn's time, and reports whether more is to be done.
// It is safe to call twice, and after a crash it repeats one step at most.
func (svc *Service) Run(ctx context.Context, id edition.ID, turn time.Duration) (more bool, _ error) {
	more, err := svc.run(ctx, id, turn)
	switch {
	case errors.Is(err, fault.ErrNotFound): // it was deleted, or another server has taken over
		return false, nil
	case errors.Is(err, fault.ErrInvalid):
		return false, svc.fail(ctx, id, err.Error())
	}
	return more, err
}

// Abandon ends a triage that keeps failing.
func (svc *Service) Abandon(ctx context.Context, id edition.ID) error {
	return svc.fail(ctx, id, "The check failed several times; the server's log says why. Upload the file again.")
}

func (svc *Service) fail(ctx context.Context, id edition.ID, message string) error {
	err := svc.store.InTx(ctx, func(tx *store.Tx) error { return tx.EndTriage(ctx, id, Failed, message, nil) })
	if errors.Is(err, fault.ErrNotFound) {
		return nil
	}
	return err
}

func (svc *Service) run(ctx context.Context, id edition.ID, turn time.Duration) (more bool, _ error) {
	t, err := svc.store.Triage(ctx, id)
	if err != nil {
		return false, err
	}
	data, err := svc.store.TriageFile(ctx, id)
	if err != nil {
		return false, err
	}
	matching, err := svc.store.AdoptedMatching(ctx)
	if err != nil {
		return false, err
	}
	file, err := triage.Read(bytes.NewReader(data), t.Name, matching.Model())
	if err != nil {
		return false, fault.Invalid("%v", err)
	}
	joined, err := svc.joinedByPeople(ctx, file)
	for end := time.Now().Add(turn); err == nil && t.AtDump < len(t.Dumps); {
		if t, err = svc.advance(ctx, t, file, joined); time.Now().After(end) {
			return true, err
		}
	}
	if err != nil {
		return false, err
	}
	return false, svc.finish(ctx, t, file)
}

// joinedByPeople gives the records of the file that people have set beside another record, by that one's key.
// The model might never have brought the two together.
func (svc *Service) joinedByPeople(ctx context.Context, file *triage.File) (map[answers.Key][]int, error) {
	keys, indexes, joined := file.Keys(), map[answers.Key][]int{}, map[answers.Key][]int{}
	for i, key := range keys {
		indexes[key] = append(indexes[key], i)
	}
	said, err := svc.store.AnswersAbout(ctx, keys)
	for pair, a := range said {
		if a.Verdict.SameEdition() || a.Verdict == match.Possible {
			joined[pair.Low] = append(joined[pair.Low], indexes[pair.High]...)
			joined[pair.High] = append(joined[pair.High], indexes[pair.Low]...)
		}
	}
	return joined, err
}

// advance compares the next step of the catalogue with the file.
func (svc *Service) advance(ctx context.Context, t store.Triage, file *triage.File, joined map[answers.Key][]int) (store.Triage, error) {
	records, err := svc.store.CatalogRecordsAfter(ctx, t.Dumps[t.AtDump], t.AtKey, step)
	if err != nil {
		return t, err
	}
	type found struct {
		matches []store.TriageMatch
		err     error
	}
	var matches []store.TriageMatch
	for f := range parallel.Map(slices.Chunk(records, 100), func(records []store.CatalogRecord) (f found) {
		for _, r := range records {
			item, err := format.One(r.Original, r.Dump)
			if err != nil {
				return found{err: fault.Invalid("The record %s of the dump %q cannot be read: %v", r.Key, r.Dump, err)}
			}
			answered := joined[localcatalog.AnswerKey(r.Dump, r.Key)]
			for _, index := range answered {
				f.matches = append(f.matches, store.TriageMatch{Record: index, Rank: triage.Answered, Dump: r.Dump, Key: r.Key})
			}
			for _, m := range file.Matches(item.Record) {
				if !slices.Contains(answered, m.Index) {
					f.matches = append(f.matches, store.TriageMatch{Record: m.Index, Rank: m.Rank, Dump: r.Dump, Key: r.Key})
				}
			}
		}
		return f
	}) {
		if matches = append(matches, f.matches...); f.err != nil {
			return t, f.err
		}
	}
	next := t
	if next.Compared += len(records); len(records) < step {
		next.AtDump, next.AtKey = t.AtDump+1, ""
	} else {
		next.AtKey = records[step-1].Key
	}
	return next, svc.store.InTx(ctx, func(tx *store.Tx) error { return tx.AdvanceTriage(ctx, t, next, matches) })
}

func (svc *Service) finish(ctx context.Context, t store.Triage, file *triage.File) error {
	keys := file.Keys()
	err := svc.store.EachTriageMatch(ctx, t.ID, overlay.MaxCopies, func(m store.TriageMatch) error {
		item, err := format.One(m.Original, m.Dump)
		if err == nil {
			h := &triage.Holding{Catalogue: m.Dump, Name: m.Dump + "/" + m.Key, Key: localcatalog.AnswerKey(m.Dump, m.Key), Record: item.Record.Pack()}
			file.Offer(triage.Match{Index: m.Record, Rank: m.Rank}, h)
			keys = append(keys, h.Key)
		}
		return err
	})
	if err != nil {
		return err
	}
	o := triage.Options{Writer: file.Writer(), Code: svc.code, Systems: svc.systems}
	if o.SystemOf, err = svc.systemsOf(ctx, t); err != nil {
		return err
	}
	if o.Answers, err = svc.store.AnswersAbout(ctx, keys); err != nil {
		return err
	}
	result, err := file.Part(o)
	if err != nil {
		return err
	}
	outputs := make([]store.TriageOutput, len(result.Outputs))
	for i, o := range result.Outputs {
		outputs[i] = store.TriageOutput{Position: i, Records: result.Tally[o.Outcome], Name: o.Name, MediaType: o.MediaType, Outcome: string(o.Outcome), Data: o.Data}
	}
	return svc.store.InTx(ctx, func(tx *store.Tx) error { return tx.EndTriage(ctx, t.ID, Done, result.Summary(), outputs) })
}

// systemsOf returns the systems that dumps are marked with. It refuses a dump that has changed, as a held record might be called new.
func (svc *Service) systemsOf(ctx context.Context, t store.Triage) (map[string]*overlay.System, error) {
	systems := map[string]*overlay.System{}
	for i, name := range t.Dumps {
		d, err := svc.store.Dump(ctx, name)
		if err == nil && d.Version != t.Versions[i] {
			err = fault.Invalid("The dump %q was changed or deleted during the check. Upload the file again.", name)
		}
		if err == nil && d.OurSystem != "" {
			systems[name], err = svc.systems.Named(d.OurSystem)
		}
		if err != nil {
			return nil, err
		}
	}
	return systems, nil
}
