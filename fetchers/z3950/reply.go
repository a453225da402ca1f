package z3950

import (
	"cmp"
	"errors"
	"fmt"

	ber "github.com/go-asn1-ber/asn1-ber"

	"github.com/marcgrid/marcgrid/fetchers/internal/catalogue"
)

var (
	errLogin     = errors.New("refused the login; check username and password in the settings")
	errHungUp    = errors.New("closed the connection before answering; try again later")
	errNotZ3950  = errors.New("sent something other than a Z39.50 reply; check its address in the settings")
	errNoRecords = errors.New("has hits but sent no MARC record for them; try again later, or ask those who run it")
)

// hitCount reads the response to a search.
func hitCount(reply *ber.Packet) (int, error) {
	total, counted := number(child(reply, 23)) // resultCount
	succeeded, _ := number(child(reply, 22))   // searchStatus
	switch {
	case !counted:
		return 0, errNotZ3950
	case succeeded == 0:
		return 0, cmp.Or[error](refusal(reply), diagnostic(0))
	case total == 0:
		return 0, refusal(reply)
	}
	return total, nil
}

// refusal returns the diagnostic that a response has in place of records, if any.
func refusal(reply *ber.Packet) error {
	if one := child(reply, 130); one != nil { // nonSurrogateDiagnostic
		return diagnosticIn(one)
	}
	if several := child(reply, 205); several != nil { // multipleNonSurDiagnostics
		return diagnosticIn(childOfClass(several, ber.ClassUniversal, ber.TagSequence))
	}
	return nil
}

// records reads the response to a present whose first record is the hit at start.
func records(reply *ber.Packet, start int) []catalogue.Result {
	list := child(reply, 28) // responseRecords
	if list == nil {
		return nil
	}
	var results []catalogue.Result
	for i, entry := range list.Children {
		result := catalogue.Result{Err: errNoRecords}
		external := childOfClass(child(entry, 1, 1), ber.ClassUniversal, ber.TagExternal) // record: retrievalRecord
		if data := child(external, 1); data != nil {                                      // octet-aligned
			result = catalogue.Read(content(data), start+i)
		} else if surrogate := child(entry, 1, 2); surrogate != nil { // record: surrogateDiagnostic
			result.Err = diagnosticIn(childOfClass(surrogate, ber.ClassUniversal, ber.TagSequence))
		}
		results = append(results, result)
	}
	return results
}

// A diagnostic is a server's complaint, by its number in Bib-1, or 0 if it gave none.
type diagnostic int

func diagnosticIn(p *ber.Packet) diagnostic {
	condition, _ := number(childOfClass(p, ber.ClassUniversal, ber.TagInteger))
	return diagnostic(condition)
}

const noSuchUse diagnostic = 114

func (d diagnostic) Error() string {
	cause, remedy := "refused the request", "try other words, or ask those who run it"
	switch d {
	case 0:
		return cause + "; " + remedy
	case 1, 2:
		cause, remedy = "is out of order", "try again later"
	case 14:
		cause, remedy = "could not deliver a record", "try again later"
	case 16, 17:
		cause, remedy = "has a record too large to send", "fetch it some other way"
	case 109, 235:
		cause, remedy = "has no such database, or none that is open now", "check its address in the settings"
	case 236:
		cause, remedy = "denied access to the database", "check username and password in the settings"
	case noSuchUse:
		cause, remedy = catalogue.ErrNoIndex.Error(), "correct indexes in the settings"
	case 113, 117, 118, 119, 120, 122, 123:
		cause, remedy = "does not support these attributes", "correct indexes in the settings"
	case 238, 239:
		cause, remedy = "has no records in MARC 21", "ask those who run it for a database that has"
	}
	return fmt.Sprintf("%s (Bib-1 diagnostic %d); %s", cause, int(d), remedy)
}

func (d diagnostic) Is(target error) bool {
	return d == noSuchUse && target == catalogue.ErrNoIndex
}
