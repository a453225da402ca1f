package edition

import (
	"strings"
	"time"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// A Comment is a remark on a row or on the whole edition, or a step in its review.
type Comment struct {
	ID         ID        `json:"id"`
	Row        string    `json:"row" doc:"The key of a row, or the id of a field. Empty for the whole edition."`
	Tag        string    `json:"tag"`
	Text       string    `json:"text"`
	Event      Event     `json:"event" enum:",submitted,approved,returned,reopened,joined,parted" doc:"Empty for a plain comment."`
	By         string    `json:"by"`
	At         time.Time `json:"at"`
	ResolvedBy string    `json:"resolvedBy"`
}

const maxCommentLength = 5000

// Clean returns the comment as it is stored, or an error if it is empty or too long.
func (c Comment) Clean() (Comment, error) {
	c.Row, c.Tag, c.Text = NameFrom(c.Row), NameFrom(c.Tag), strings.TrimSpace(strings.ReplaceAll(c.Text, "\x00", ""))
	if c.Text == "" && c.Event == "" || utf8.RuneCountInString(c.Text) > maxCommentLength {
		return c, fault.Invalid("A comment has from 1 to %d characters.", maxCommentLength)
	}
	return c, nil
}
