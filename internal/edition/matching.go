package edition

import (
	"cmp"
	"time"

	"github.com/marcgrid/marcgrid/internal/cataloging/booklist"
	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
)

// Matching is what an edition's records are judged by. Its zero value is the shipped model alone.
type Matching struct {
	// Adopted is the library's own model, if it has one.
	Adopted *match.Model
	// Answers outrank the model. They are those for the pairs of [Pairs].
	Answers answers.Standing
}

// Model returns the model in use.
func (m Matching) Model() *match.Model {
	return cmp.Or(m.Adopted, match.Shipped())
}

// Key names a record wherever it turns up. A file's 001s come from anywhere, so its records are known by their content.
func (s SourceRecord) Key() answers.Key {
	if s.Source == FileSource || s.Identifier == "" {
		return answers.ContentKey(s.Record)
	}
	return answers.SourceKey(s.Source, s.Identifier)
}

// Traits returns the record ready for matching.
func (s SourceRecord) Traits() *match.Traits {
	return match.TraitsOf(s.Record, s.Named...)
}

// ReferenceKey returns the key of an edition's reference record, or its own while it has none.
func ReferenceKey(id ID, records []SourceRecord) answers.Key {
	if reference, ok := Reference(records); ok {
		return reference.Key()
	}
	return answers.EditionKey(int64(id))
}

// Sought returns what says which edition is meant: its reference record, or else
// what it was started from, as a record whose ID is 0.
func (e Edition) Sought(records []SourceRecord) SourceRecord {
	if reference, ok := Reference(records); ok {
		return reference
	}
	seed := e.Seed
	if seed.IsEmpty() && !e.Unnamed {
		seed = SeedOf(booklist.ParseText(e.Name))
	}
	return SourceRecord{Record: seed.Record(), Named: e.Seed.IDs}
}

// Pairs returns the pairs whose answers bear on an edition's records, and on some candidates for it.
func Pairs(id ID, records []SourceRecord, candidates ...SourceRecord) (pairs []answers.Pair) {
	if len(records) < 2 && len(candidates) == 0 {
		return nil
	}
	reference := ReferenceKey(id, records)
	for _, list := range [][]SourceRecord{records, candidates} {
		for _, s := range list {
			key := s.Key()
			if pairs = append(pairs, answers.PairOf(reference, key)); s.Against != "" && s.Against != reference {
				pairs = append(pairs, answers.PairOf(s.Against, key))
			}
		}
	}
	return pairs
}

// Answer returns the answer that stands for a record and the reference, or nil.
// A record keeps the answer that it got here when another becomes the reference.
func (m Matching) Answer(reference answers.Key, s SourceRecord) *answers.PairAnswer {
	if len(m.Answers) == 0 {
		return nil
	}
	key := s.Key()
	for _, other := range []answers.Key{reference, s.Against} {
		if a, ok := m.Answers[answers.PairOf(other, key)]; ok {
			return &a
		}
	}
	return nil
}

// A Judge judges records against one edition's reference.
type Judge struct {
	Matching
	// Reference is what [Edition.Sought] returns.
	Reference SourceRecord
	Key       answers.Key
	traits    *match.Traits
}

// Judge returns the judge of an edition that has some records.
func (m Matching) Judge(e Edition, records []SourceRecord) Judge {
	reference := e.Sought(records)
	traits := reference.Traits()
	if _, isRecord := Reference(records); !isRecord {
		traits = traits.AsRequest()
	}
	return Judge{Matching: m, Reference: reference, Key: ReferenceKey(e.ID, records), traits: traits}
}

// Compare returns the model's score and reasons for a record, with a person's verdict if there is one.
func (j Judge) Compare(s SourceRecord) (match.Result, *answers.PairAnswer) {
	result, answer := j.Model().Compare(j.traits, s.Traits()), j.Answer(j.Key, s)
	result.Verdict = cmp.Or(s.overruling(answer), result.Verdict)
	return result, answer
}

// overruling returns a person's verdict on a record, or "".
func (d Decision) overruling(answer *answers.PairAnswer) match.Verdict {
	switch {
	case answer != nil:
		return answer.Verdict
	case d.Against == "":
		return d.Verdict
	}
	return "" // it has been taken back
}

// A ListedAnswer is an answer with the records that it is about.
type ListedAnswer struct {
	answers.PairAnswer
	Stands bool `json:"stands" doc:"It has a verdict, and its pair has no later answer."`
	// Reference is zero if the edition had no records. Outside an edition neither has an ID.
	Reference SourceRecord `json:"-"`
	Record    SourceRecord `json:"-"`
}

// A ModelState says what has become of a fitted model.
type ModelState string

// At most one model is on trial, and one adopted.
const (
	OnTrial      ModelState = "on-trial"
	AdoptedModel ModelState = "adopted"
	Dropped      ModelState = "dropped"
)

// A FittedModel is a model that was fitted to the library's own answers.
type FittedModel struct {
	ID        ID            `json:"id"`
	Version   string        `json:"version"`
	State     ModelState    `json:"state" enum:"on-trial,adopted,dropped"`
	Trial     answers.Trial `json:"trial" doc:"Both models' figures on answers that were held out from the fit."`
	FittedBy  string        `json:"fittedBy"`
	FittedAt  time.Time     `json:"fittedAt"`
	ChangedBy string        `json:"changedBy" doc:"Who gave it its state."`
	ChangedAt time.Time     `json:"changedAt"`
}
