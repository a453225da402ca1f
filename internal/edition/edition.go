// Package edition holds what people work on: an edition, the source records
// gathered for it, and its own record, the draft.
//
// What sources say is kept apart from what people decide. A source record never changes, and the
// draft changes only through [Draft.Apply], which says exactly what it did.
package edition

import (
	"errors"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// An ID names an edition, a source record or a job. It is text in JSON, so that
// clients do not come to rely on its being a number.
type ID int64

func (id ID) String() string { return strconv.FormatInt(int64(id), 10) }

// MarshalText writes the id in decimal.
func (id ID) MarshalText() ([]byte, error) { return []byte(id.String()), nil }

// UnmarshalText reads what MarshalText writes.
func (id *ID) UnmarshalText(text []byte) error {
	n, err := strconv.ParseInt(string(text), 10, 64)
	if err != nil {
		return errors.New("not an id")
	}
	*id = ID(n)
	return nil
}

// An Edition is a book, or the like, for which one record is being made.
type Edition struct {
	ID            ID        `json:"id"`
	Name          string    `json:"name"`
	ControlNumber string    `json:"controlNumber" doc:"The 001 of every export, unless it has a home record."`
	Sources       int       `json:"sources" doc:"How many source records it has."`
	Fields        int       `json:"fields" doc:"How many fields its record has."`
	CreatedAt     time.Time `json:"createdAt"`
	UpdatedAt     time.Time `json:"updatedAt"`
	UpdatedBy     string    `json:"updatedBy"`
	Deleted       bool      `json:"deleted"`
	NeedsPerson   string    `json:"needsPerson" doc:"Why a batch left it for a person, until one has seen to that or changed its record."`
	NeedCode      NeedCode  `json:"needsPersonCode,omitempty" enum:"other-title,choose-from-tray,no-record,several-fit,unnamed-part,errors,possible-match,close-call,source-failed,empty-record" doc:"The same reason as a code, for programs."`
	State         State     `json:"state" enum:"draft,in-review,approved"`
	Assignee      string    `json:"assignee"`
	Revision      int64     `json:"revision" doc:"It goes up by one with each change to anything of the edition."`

	ChangedSinceApproval bool `json:"changedSinceApproval,omitempty" doc:"It is approved, and new evidence would change its finished record. Its release is still what is exported."`

	JoinedTo ID `json:"joinedTo,omitempty" doc:"The edition that it has been joined to. Until they are parted it counts as deleted."`

	// Unnamed means that nobody has chosen Name. It follows the title of the reference record.
	Unnamed bool `json:"-"`
	Seed    Seed `json:"-"`
}

// ErrJoined is the [fault.ErrConflict] of an edition that has been joined to another.
var ErrJoined = fault.Conflict("This edition has been joined to another. Use that one, or part them first.")

// CheckOpen returns why an edition cannot be changed, or nil.
func (e Edition) CheckOpen() error {
	switch {
	case e.JoinedTo != 0:
		return ErrJoined
	case e.Deleted:
		return fault.Conflict("This edition has been deleted. Restore it to work on it.")
	}
	return nil
}

// MaxNameLength is the most characters in an edition's name.
const MaxNameLength = 500

// CleanName returns a name on one line, or an error if it is empty or too long.
func CleanName(name string) (string, error) {
	name = cleanText(name)
	if name == "" {
		return "", fault.Invalid("An edition needs a name.")
	}
	if utf8.RuneCountInString(name) > MaxNameLength {
		return "", fault.Invalid("An edition's name has at most %d characters; shorten it.", MaxNameLength)
	}
	return name, nil
}

// NameFrom makes a name of a title, cut short if need be.
func NameFrom(title string) string {
	name := []rune(cleanText(title))
	if len(name) > MaxNameLength {
		return string(name[:MaxNameLength-1]) + "…"
	}
	return string(name)
}

// cleanText puts text on one line, with a space for control characters and invalid UTF-8.
func cleanText(s string) string {
	return normalize.OneLine(strings.Join(strings.FieldsFunc(strings.ToValidUTF8(s, " "), unicode.IsControl), " "))
}

// A Visitor is someone who has an edition open.
type Visitor struct {
	Name   string `json:"name"`
	Client string `json:"client" doc:"Tells apart the pages that one person has open."`
	Row    string `json:"row" doc:"Where they are."`
}
