package duplicates

import (
	"context"
	"crypto/sha256"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/dedupe"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func (s *session) planReading(ctx context.Context) (steps []store.RunStep, _ error) {
	for _, dump := range s.run.Dumps {
		ranges, err := s.tx.KeyRanges(ctx, dump, s.Sizes.Sketch)
		if err != nil {
			return nil, err
		}
		for _, keys := range ranges {
			steps = append(steps, store.RunStep{Keys: keys})
		}
	}
	return steps, nil
}

// sketch stores the sketches of the records in a range that are new or have changed.
func (s *session) sketch(ctx context.Context, step store.RunStep) error {
	stored, err := s.tx.UnsketchedRecords(ctx, step.Keys)
	if err != nil {
		return err
	}
	sketched := make([]store.SketchedRecord, len(stored))
	for i, r := range stored {
		if sketched[i], err = s.sketchOf(r); err != nil {
			return err
		}
	}
	s.work.Sketched = len(sketched)
	return s.tx.AddSketches(ctx, sketched)
}

func (svc *Service) sketchOf(stored store.CatalogRecord) (_ store.SketchedRecord, err error) {
	source, err := svc.read(stored)
	if err != nil {
		return store.SketchedRecord{}, err
	}
	sketch, digest := match.SketchOf(source.Record), sha256.Sum256(stored.Original)
	r := store.SketchedRecord{
		Dump: stored.Dump, Key: stored.Key, Digest: digest[:], AnswerKey: source.Key(), Content: dedupe.KeyOf(source.Record),
		Number: storable(source.Record.First("001").Value),
	}
	for _, key := range sketch.Keys() {
		r.MatchKeys = append(r.MatchKeys, int64(key))
	}
	r.Sketch, err = sketch.AppendBinary(nil)
	return r, err
}

// storable marks a NUL in a number, as PostgreSQL's text cannot hold one.
func storable(number string) string {
	return strings.ReplaceAll(number, "\x00", "␀")
}
