package ils

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Without returns a copy of a record that lacks the fields for which drop is true.
func Without(r *marc.Record, drop func(marc.Field) bool) *marc.Record {
	r = r.Clone()
	r.Fields = slices.DeleteFunc(r.Fields, drop)
	return r
}

// Insert puts a field before the first that has a higher tag.
func Insert(r *marc.Record, f marc.Field) {
	at := len(r.Fields)
	for at > 0 && r.Fields[at-1].Tag > f.Tag {
		at--
	}
	r.Fields = slices.Insert(r.Fields, at, f)
}

// SetControl gives a control field a value, or removes it if the value is empty.
func SetControl(r *marc.Record, tag, value string) {
	r.Fields = slices.DeleteFunc(r.Fields, func(f marc.Field) bool { return f.Tag == tag })
	if value != "" {
		Insert(r, marc.Control(tag, value))
	}
}

// RefuseEmpty refuses a record that would blank the one that it replaces.
func RefuseEmpty(r *marc.Record) error {
	if !r.Has("1XX", "2XX") {
		return fetchers.Refused("the record has no title or author, and is not sent")
	}
	return nil
}

// XML returns a record element with the given attributes.
func XML(r *marc.Record, attributes string) []byte {
	return bytes.Replace(bytes.TrimSpace(marcxml.Append(nil, r)), []byte("<record"), []byte("<record"+attributes), 1)
}

// Digits reports whether a text is a number.
func Digits(text string) bool {
	return text != "" && strings.Trim(text, "0123456789") == ""
}

// Quote makes what a system said fit to show: on one line, short, and without the secrets
// that it may repeat. A page of HTML gives "".
func Quote(text string, secrets ...string) string {
	if strings.HasPrefix(strings.TrimSpace(text), "<") {
		return ""
	}
	for _, secret := range secrets {
		if len(secret) >= 4 { // a shorter one would match ordinary words
			text = strings.ReplaceAll(text, secret, "…")
		}
	}
	words := strings.FieldsFunc(strings.ToValidUTF8(text, ""), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	line := []rune(strings.TrimRight(strings.Join(words, " "), "."))
	if len(line) > 400 {
		return string(line[:400]) + "…"
	}
	return string(line)
}

// Saying returns a quotation to append to a sentence, or "".
func Saying(quote string) string {
	if quote == "" {
		return ""
	}
	return " (it said: " + quote + ")"
}
