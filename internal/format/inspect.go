package format

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// ErrUNIMARC is wrapped by the error for a record in UNIMARC, which shares
// ISO 2709 and MARCXML with MARC 21 but gives the tags other meanings.
var ErrUNIMARC = errors.New("this is UNIMARC, not MARC 21; export it as MARC 21 or convert it first")

const holdingsLength008 = 32

// inspect notes content that is odd in any format, and changes none of it.
func inspect(r *marc.Record, faults *codec.Faults) error {
	if isUNIMARC(r) {
		return ErrUNIMARC
	}
	if n := utf8.RuneCountInString(r.Leader); n != marc.LeaderLength {
		faults.Add("the leader does not have 24 characters, so its positions are unknown", fmt.Sprintf("it has %d", n))
	}
	if len(r.Fields) == 0 {
		faults.Add("the record has no fields", "")
	}
	for i := range r.Fields {
		f := &r.Fields[i]
		if len(f.Tag) != 3 || !isCode(rune(f.Tag[0]|0x20)) || !isCode(rune(f.Tag[1]|0x20)) || !isCode(rune(f.Tag[2]|0x20)) {
			faults.AddField("a tag is not three letters or digits", f.Tag)
		}
		if !f.IsControl() {
			inspectData(f, faults)
		} else if f.Tag == "008" {
			inspect008(r, f.Value, faults)
		}
	}
	return nil
}

func inspect008(r *marc.Record, value string, faults *codec.Faults) {
	n := utf8.RuneCountInString(value)
	if n != marc.Length008 && (n != holdingsLength008 || !strings.ContainsAny(r.LeaderAt(6, 6), "uvxy")) {
		faults.Add("field 008 has the wrong length, so its positions are unknown", fmt.Sprintf("it has %d characters", n))
	}
}

func inspectData(f *marc.Field, faults *codec.Faults) {
	if f.Ind1 != marc.Blank && !isCode(f.Ind1) || f.Ind2 != marc.Blank && !isCode(f.Ind2) {
		faults.AddField("an indicator is not a digit, small letter or blank", f.Tag)
	}
	if len(f.Subfields) == 0 {
		faults.AddField("a data field has no subfields", f.Tag)
	}
	for i := range f.Subfields {
		if code := f.Subfields[i].Code; len(code) != 1 || !isCode(rune(code[0])) {
			faults.AddField("a subfield code is not a digit or small letter", f.Tag)
		}
	}
}

func isCode(r rune) bool {
	return r >= 'a' && r <= 'z' || r >= '0' && r <= '9'
}

// isUNIMARC looks for the title in 200, which MARC 21 does not define, or for
// coded data in 100, where MARC 21 has a name.
func isUNIMARC(r *marc.Record) bool {
	for i := range r.Fields {
		if tag := r.Fields[i].Tag; tag == "008" || tag == "245" {
			return false
		}
	}
	coded := r.First("100").Get("a")
	return r.First("200").Get("a") != "" || len(coded) >= 20 && strings.Trim(coded[:8], "0123456789") == ""
}
