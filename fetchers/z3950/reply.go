package z3950

import (
	"bytes"
	"cmp"
	"errors"

	ber "github.com/go-asn1-ber/asn1-ber"

	"github.com/marcgrid/marcgrid/fetchers/internal/catalogue"
)

var (
	errLogin     = errors.New("refused the login; " + catalogue.CheckLogin)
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
		return 0, cmp.Or[error](responseError(reply), diagnostic(0))
	case total == 0:
		return 0, responseError(reply)
	}
	return total, nil
}

// responseError returns the diagnostic that a response has in place of records, if any.
func responseError(reply *ber.Packet) error {
	if one := child(reply, 130); one != nil { // nonSurrogateDiagnostic
		return diagnosticIn(one)
	}
	if several := child(reply, 205); several != nil { // multipleNonSurDiagnostics
		return diagnosticIn(childOfClass(several, ber.ClassUniversal, ber.TagSequence))
	}
	return nil
}

// readResponses reads the responses to presents, the last of which may be a refusal.
func readResponses(responses []byte) ([]catalogue.Result, error) {
	var results []catalogue.Result
	for rest := bytes.NewReader(responses); rest.Len() > 0; {
		response, err := ber.ReadPacket(rest)
		if err != nil {
			return nil, err
		}
		if len(entries(response)) == 0 {
			results = append(results, catalogue.Result{Err: cmp.Or(responseError(response), errNoRecords)})
		}
		for _, entry := range entries(response) {
			results = append(results, readEntry(entry, len(results)+1))
		}
	}
	return results, catalogue.CacheIfComplete(results)
}

// entries returns the hits in the response to a present.
func entries(response *ber.Packet) []*ber.Packet {
	if list := child(response, 28); list != nil { // responseRecords
		return list.Children
	}
	return nil
}

func readEntry(entry *ber.Packet, position int) catalogue.Result {
	external := childOfClass(child(entry, 1, 1), ber.ClassUniversal, ber.TagExternal) // record: retrievalRecord
	if data := child(external, 1); data != nil {                                      // octet-aligned
		return catalogue.Read(content(data), position)
	}
	if surrogate := child(entry, 1, 2); surrogate != nil { // record: surrogateDiagnostic
		return catalogue.Result{Err: diagnosticIn(childOfClass(surrogate, ber.ClassUniversal, ber.TagSequence))}
	}
	return catalogue.Result{Err: errNoRecords}
}
