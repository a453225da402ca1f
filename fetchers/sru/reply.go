package sru

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"

	"github.com/marcgrid/marcgrid/fetchers/internal/catalogue"
	"github.com/marcgrid/marcgrid/fetchers/internal/envelope"
)

const checkLogin = "check username and password in the settings"

var (
	errNotSRU  = errors.New("sent something other than an SRU reply; try again later, or check its address in the settings")
	errPassing = errors.New("is out of order")

	replies = envelope.Around("recordData")
)

type page struct {
	total   int
	results []catalogue.Result
}

// readPage reads a reply whose first record is the hit at start.
func readPage(reply []byte, start int) (page, error) {
	e, err := replies.Open(reply)
	if err != nil {
		return page{}, errNotSRU
	}
	var p page
	for i, record := range e.All("records/record") {
		data := e.Content(record.First("recordData"))
		result := catalogue.Read(data, start+i)
		if result.Err != nil {
			if d, ok := diagnosticIn(data); ok {
				result.Err = d
			}
		}
		p.results = append(p.results, result)
	}
	// Beside records a diagnostic is only a remark; without them it outweighs a count of 0.
	if uri := e.Get("diagnostics/diagnostic/uri"); uri != "" && len(p.results) == 0 {
		d, _ := diagnosticIn([]byte(uri))
		return page{}, d
	}
	p.total, err = strconv.Atoi(e.Get("numberOfRecords"))
	switch {
	case e.Name() != "searchRetrieveResponse", err != nil && len(p.results) == 0:
		return page{}, errNotSRU
	case start == 1 && p.total > 0 && len(p.results) == 0:
		return page{}, errors.New("has hits but sent no records; check schema in the settings")
	}
	return p, nil
}

// A diagnostic is a server's complaint, by its number in the standard's list, or
// 0 for one of the server's own. The words that come with it are not shown: they
// may repeat the request, and with it a password.
type diagnostic int

const beyondHits diagnostic = 61

var diagnosticURI = regexp.MustCompile(`info:srw/diagnostic/1/(\d{1,4})`)

func diagnosticIn(text []byte) (diagnostic, bool) {
	m := diagnosticURI.FindSubmatch(text)
	if m == nil {
		return 0, false
	}
	n, err := strconv.Atoi(string(m[1]))
	return diagnostic(n), err == nil
}

func (d diagnostic) Error() string {
	cause, remedy := "refused the request", "try other words, or ask those who run it"
	switch d {
	case 0:
		return cause + " with a diagnostic of its own; " + remedy
	case 1, 2:
		cause, remedy = errPassing.Error(), "try again later"
	case 3:
		cause, remedy = "refused the login", checkLogin
	case 5:
		cause, remedy = "does not speak this version of SRU", "set version in the settings"
	case 6, 7, 8:
		cause, remedy = "refused a parameter", "check version, schema and packing in the settings"
	case 10:
		cause, remedy = "could not read the query", "check indexes in the settings"
	case 15, 16:
		cause, remedy = catalogue.ErrNoIndex.Error(), "correct indexes in the settings"
	case 63, 64, 65:
		cause, remedy = "could not deliver a record", "try again later"
	case 66, 67:
		cause, remedy = "has no records in this schema", "set schema in the settings to its name for MARCXML"
	case 71:
		cause, remedy = "does not offer this packing", "change packing in the settings"
	case 235:
		cause, remedy = "has no such database", "check its address in the settings"
	}
	return fmt.Sprintf("%s (SRU diagnostic %d); %s", cause, int(d), remedy)
}

func (d diagnostic) Unwrap() error {
	switch d {
	case 1, 2:
		return errPassing
	case 15, 16:
		return catalogue.ErrNoIndex
	}
	return nil
}
