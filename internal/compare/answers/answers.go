// Package answers holds what people have said about pairs of records, and tries a model that is fitted to it.
package answers

import (
	"crypto/sha256"
	"fmt"
	"time"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Key names a record wherever it turns up. Keys are stored, so their forms must not change.
type Key string

// SourceKey names a record by its source and its identifier there. It outlasts changes to the record.
func SourceKey(source, identifier string) Key {
	return Key(fmt.Sprintf("source:%x", sha256.Sum256([]byte(source+"\x1e"+identifier))))
}

// ContentKey names a record by its fields. It leaves out the leader and 005,
// which change with the format of a file and with the day of an export.
func ContentKey(r *marc.Record) Key {
	var text []byte
	for _, f := range r.Fields {
		if f.Tag == "005" {
			continue
		}
		if text = append(text, f.Tag...); f.IsControl() {
			text = append(text, f.Value...)
		}
		for _, s := range f.Subfields {
			text = append(append(append(text, '\x1f'), s.Code...), s.Value...)
		}
		text = append(text, '\x1e')
	}
	return Key(fmt.Sprintf("content:%x", sha256.Sum256(text)))
}

// EditionKey stands for an edition that has no record yet. Two books may be sought
// by one title, so an answer about what was sought holds for that edition alone.
func EditionKey(id int64) Key {
	return Key(fmt.Sprintf("edition:%d", id))
}

// A Pair is two records, the lesser key first.
type Pair struct{ Low, High Key }

// PairOf gives the same Pair for either order.
func PairOf(a, b Key) Pair {
	return Pair{min(a, b), max(a, b)}
}

// A PairAnswer is a person's verdict on a pair. The latest for a pair stands, unless it has no verdict, which takes back those before it.
type PairAnswer struct {
	ID      int64         `json:"id"`
	Pair    Pair          `json:"-"`
	Verdict match.Verdict `json:"verdict" enum:",same,other-format,possible,related,different" doc:"Empty takes back the pair's earlier answer."`
	Reason  string        `json:"reason"`
	Edition int64         `json:"edition" doc:"The edition in which it was given, or 0 if it was given among duplicates."`
	By      string        `json:"by"`
	At      time.Time     `json:"at"`
	Shown   *Shown        `json:"shown,omitempty" doc:"Absent if the answer was carried over from a release that did not keep this; at is then the time of the upgrade."`
}

// Shown is how a pair stood when a person answered.
type Shown struct {
	Verdict match.Verdict `json:"verdict" enum:"same,other-format,possible,related,different"`
	Score   float64       `json:"score"`
	Model   string        `json:"model" doc:"The version of the model that gave the score."`
}

// Standing holds the answers that stand for some pairs.
type Standing map[Pair]PairAnswer
