package merge

import (
	"cmp"
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// An Omission is a field of a source that the proposal leaves out.
type Omission struct {
	Cell
	marc.Linked
	Cause  Cause
	Reason string
}

// A Cause is why a field is left out.
type Cause string

// The causes. [Cause.Reason] says what each means.
const (
	Excluded      Cause = "excluded"
	OfRecord      Cause = "of-record"
	OfCopy        Cause = "of-copy"
	OfPart        Cause = "of-part"
	OfWhole       Cause = "of-whole"
	Local         Cause = "local"
	Protected     Cause = "protected"
	Undefined     Cause = "undefined"
	Empty         Cause = "empty"
	Garbled       Cause = "garbled"
	Superseded    Cause = "superseded"
	OtherEdition  Cause = "other-edition"
	FewEditions   Cause = "few-editions"
	OtherPrinting Cause = "other-printing"
	OtherCarrier  Cause = "other-carrier"
	OtherLanguage Cause = "other-language"
	OtherScript   Cause = "other-script"
	BaseOnly      Cause = "base-only"
	HasOwn        Cause = "has-own"
	OtherForm     Cause = "other-form"
	Repeats       Cause = "repeats"
	Broader       Cause = "broader"
	Uncontrolled  Cause = "uncontrolled"
	Unjustified   Cause = "unjustified"
	Contradicts   Cause = "contradicts"
)

var reasons = map[Cause]string{
	Excluded:      "Its record is of another work, or was set aside.",
	OfRecord:      "It belongs to the record that it stands in.",
	OfCopy:        "It is about another library's copy.",
	OfPart:        "It is about one part, not the whole.",
	OfWhole:       "It is about the whole, not this part.",
	Local:         "It is another library's local field.",
	Protected:     "It is kept from your home record, whatever is proposed.",
	Undefined:     "MARC 21 does not define this tag.",
	Empty:         "It is empty.",
	Garbled:       "Its text is damaged.",
	Superseded:    "A later version of its record does not have it.",
	OtherEdition:  "It is about another edition.",
	FewEditions:   "Only other editions have it, and fewer than half of them.",
	OtherPrinting: "It is about another printing.",
	OtherCarrier:  "It is about another carrier.",
	OtherLanguage: "It is in another language of cataloguing.",
	OtherScript:   "It is in another script, and has no romanised partner.",
	BaseOnly:      "This field comes from the base alone.",
	HasOwn:        "The record has this field from a better source.",
	OtherForm:     "The record has this in another form.",
	Repeats:       "The record says this already.",
	Broader:       "The record has a narrower heading for this.",
	Uncontrolled:  "It is from no vocabulary that is widely used in this language of cataloguing.",
	Unjustified:   "Nothing in the description accounts for it.",
	Contradicts:   "It disagrees with the rest of the record.",
}

// Reason returns the sentence for a cause.
func (c Cause) Reason() string { return reasons[c] }

// omissions lists what was left out, in the order of the columns and their fields.
func (p *proposer) omissions() (omitted []Omission) {
	byColumn := slices.SortedFunc(slices.Values(p.witnesses), func(a, b *witness) int { return a.index - b.index })
	for _, w := range byColumn {
		for i, t := range w.testimonies {
			// A 440 gives two testimonies, and is accounted for by the first.
			if i > 0 && w.testimonies[i-1].index == t.index {
				continue
			}
			if cause := t.causeOfOmission(); cause != "" {
				omitted = append(omitted, Omission{Cell: t.cell(), Linked: t.given, Cause: cause, Reason: cause.Reason()})
			}
		}
	}
	return omitted
}

func (t *testimony) causeOfOmission() Cause {
	c := t.choice
	switch {
	case c == nil:
		return t.cause
	case c.settled:
		return "" // the draft says what became of it
	case t == c.origin, t.key == c.key() && t.cause != Contradicts:
		return ""
	}
	return cmp.Or(t.cause, OtherForm)
}
