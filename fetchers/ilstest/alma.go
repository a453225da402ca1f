package ilstest

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/ils"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// An AlmaSystem is a stand-in for Alma, whose records go by MMS ID. A record is linked to
// a zone if its 035 says so. Set the fields only while no request is under way.
type AlmaSystem struct {
	*System
	// Open holds the records that someone has open in the editor.
	Open map[string]bool
	// Suppressed holds those that are hidden from the public. A write that does not say hides one.
	Suppressed map[string]bool
	// Remaining is how many calls are left for the day.
	Remaining int
}

// Alma starts a stand-in for Alma. Unless asked, it checks neither versions, locks nor the record.
func Alma(t testing.TB) *AlmaSystem {
	a := &AlmaSystem{Open: map[string]bool{}, Suppressed: map[string]bool{}, Remaining: 10_000}
	a.System = start(t, fetchers.Settings{Name: "alma", Type: "alma", Key: "l8-hush-hush"}, func(_ *System, mux *http.ServeMux) {
		for _, pattern := range []string{"GET /almaws/v1/bibs/{id}", "PUT /almaws/v1/bibs/{id}", "POST /almaws/v1/bibs"} {
			mux.HandleFunc(pattern, a.serve)
		}
	})
	return a
}

// AlmaError is the body of one of Alma's errors.
func AlmaError(code, message string) string {
	return `<web_service_result xmlns="http://com/exlibris/urm/general/xmlbeans"><errorsExist>true</errorsExist><errorList><error><errorCode>` +
		code + `</errorCode><errorMessage>` + message + `</errorMessage></error></errorList></web_service_result>`
}

func (a *AlmaSystem) serve(w http.ResponseWriter, r *http.Request) {
	a.Remaining--
	w.Header().Set("X-Exl-Api-Remaining", fmt.Sprint(max(0, a.Remaining)))
	switch id := r.PathValue("id"); {
	case r.Header.Get("Authorization") != "apikey l8-hush-hush":
		reply(w, http.StatusBadRequest, "Invalid API Key")
	case a.Remaining < 0:
		reply(w, http.StatusTooManyRequests, AlmaError("DAILY_THRESHOLD", "Daily request threshold has been reached"))
	case id != "" && a.records[id] == nil:
		reply(w, http.StatusBadRequest, AlmaError("402203", "Input parameters mmsId "+id+" is not valid."))
	case r.Method == http.MethodGet:
		reply(w, http.StatusOK, a.bib(id, ""))
	default:
		a.write(w, r, id)
	}
}

func zone(r *marc.Record) string {
	for f := range r.All("035") {
		if link, ok := strings.CutPrefix(f.Get("a"), "(EXL"); ok {
			return link[:2]
		}
	}
	return ""
}

func (a *AlmaSystem) bib(id, warnings string) string {
	link := "<linked_record_id/>"
	if zone := zone(a.records[id]); zone != "" {
		link = `<linked_record_id type="` + zone + `">9910001</linked_record_id>`
	}
	return fmt.Sprintf(`<?xml version="1.0" encoding="UTF-8"?><bib><mms_id>%s</mms_id><record_format>marc21</record_format>%s<suppress_from_publishing>%t</suppress_from_publishing>%s%s</bib>`,
		id, link, a.Suppressed[id], warnings, ils.XML(a.records[id], ""))
}

func (a *AlmaSystem) write(w http.ResponseWriter, r *http.Request, id string) {
	body, _ := io.ReadAll(r.Body)
	record, old, on := parse(body), a.records[id], func(name string) bool { return r.URL.Query().Get(name) == "true" }
	refuse := func(code, message string) { reply(w, http.StatusBadRequest, AlmaError(code, message)) }
	switch {
	case r.Header.Get("Content-Type") != "application/xml":
		refuse("60105", "JSON is not supported")
	case record == nil || bytes.Contains(body, []byte("xmlns")):
		refuse("402209", "Invalid XML")
	case on("validate") && !record.Has("245"):
		refuse("4022032", "Mandatory field 245 is missing")
	case old != nil && on("stale_version_check") && record.First("005").Value != old.First("005").Value:
		refuse("401652", "The record has been changed")
	case a.Open[id] && r.URL.Query().Get("override_lock") == "false":
		refuse("401652", "The record is locked by another user")
	case old != nil && zone(old) == "CZ":
		refuse("401652", "Not supported")
	default:
		if old == nil {
			id = fmt.Sprintf("99%d0001", 5000+len(a.records))
		} else if zone(old) == "NZ" {
			local := func(f marc.Field) bool { return strings.EqualFold(f.Get("9"), "local") }
			sent := record
			record = ils.Without(old, local)
			record.Add(slices.DeleteFunc(sent.Fields, func(f marc.Field) bool { return !local(f) })...)
		}
		ils.SetControl(record, "001", id)
		a.Suppressed[id] = !bytes.Contains(body, []byte("<suppress_from_publishing>false<"))
		a.save(id, record, true)
		var warnings string
		if on("validate") && !record.Has("008") {
			warnings = "<warnings><warning><message>Field 008 is missing</message></warning></warnings>"
		}
		reply(w, http.StatusOK, a.bib(id, warnings))
	}
}
