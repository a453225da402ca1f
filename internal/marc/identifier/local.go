package identifier

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// Issuer returns the code of the organisation whose number is in 001, from 003.
func Issuer(r *marc.Record) string {
	return strings.TrimSpace(r.First("003").Value)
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
