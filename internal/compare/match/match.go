// Package match judges whether two records describe one edition.
//
// Each aspect of a pair, such as its publishers, has a feature, such as "same
// publisher". A [Model] weighs the features and gives a score. A wrong join costs
// more than a missed one, so some features bar a match whatever else agrees.
package match

// A Verdict is how two records are related.
type Verdict string

// The verdicts.
const (
	Same Verdict = "same"
	// OtherFormat is the same edition in another carrier, such as a scan or a microfilm.
	OtherFormat Verdict = "other-format"
	Possible    Verdict = "possible"
	// Related is another edition of the work.
	Related   Verdict = "related"
	Different Verdict = "different"
)

// SameEdition reports whether the verdict is of one edition, in any carrier.
func (v Verdict) SameEdition() bool {
	return v == Same || v == OtherFormat
}

// A Result is the verdict on two records, with its score and reasons.
type Result struct {
	Verdict Verdict  `json:"verdict" enum:"same,other-format,possible,related,different"`
	Score   float64  `json:"score" doc:"The estimated chance that they are of one edition: from 0.6 for same and other-format, and from 0.2 for possible."`
	Reasons []string `json:"reasons" doc:"What speaks against first, then what speaks for."`
}

// The scores from which a pair is the same edition, and possibly so.
const (
	sameFrom     = 0.6
	possibleFrom = 0.2
	scoreStep    = 0.001
)

// Compare judges two records by the shipped model.
func Compare(a, b *Traits) Result {
	return Shipped().Compare(a, b)
}
