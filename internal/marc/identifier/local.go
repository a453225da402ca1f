package identifier

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// Issuer returns the code of the organisation whose number is in 001, from 003.
func Issuer(r *marc.Record) string {
	return strings.TrimSpace(r.First("003").Value)
}

// OwnNumber returns a record's 001 as 035 holds it, "(agency)number", or "" if it has none. The
// number stands alone if nobody is known to have issued it: there is no 003, or a stale OCoLC.
func OwnNumber(r *marc.Record) string {
	if id, ok := ownID(r); ok {
		return id.ControlNumber()
	}
	number, issuer := strings.TrimSpace(r.First("001").Value), Issuer(r)
	if number == "" {
		return ""
	}
	if id, ok := OCLC.Parse(number); ok && (issuer == "" || isOCLC(issuer)) && slices.Contains(All(r), id) {
		return id.ControlNumber()
	}
	if issuer == "" || isOCLC(issuer) {
		return SystemNumber(number)
	}
	return "(" + issuer + ")" + number
}

// LocalNumbers returns the numbers other than 001 that a library's own system may
// have given a record: those of 035 $a that are not OCLC's, and Sierra's in 907 $a.
// Each comes without its "(agency)" prefix, and without spaces and dots at its ends.
func LocalNumbers(r *marc.Record) []string {
	var numbers []string
	for f := range r.All("035", "907") {
		value := f.Get("a")
		number := strings.Trim(value[strings.IndexByte(value, ')')+1:], " .")
		if number != "" && !strings.HasPrefix(value, "("+oclcAgency+")") {
			numbers = append(numbers, number)
		}
	}
	return numbers
}
