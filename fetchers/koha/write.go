package koha

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"regexp"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/ils"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Prepare leaves out the items, which Koha keeps apart, and sees to 005, 942 and 999.
func (k *source) Prepare(w fetchers.Write) (_ *marc.Record, warnings []string, _ error) {
	if err := ils.RefuseEmpty(w.Record); err != nil {
		return nil, nil, err
	}
	r := ils.Without(w.Record, func(f marc.Field) bool { return f.Is("952") || w.Over == nil && f.Is("999") })
	if !r.Has("005") {
		// Koha brings a 005 up to date, but may not add one.
		ils.SetControl(r, "005", time.Now().Format("20060102150405.0"))
	}
	if w.Over != nil {
		if number := r.First("999").Get("c"); number != "" && number != w.Over.Identifier {
			return nil, nil, fetchers.Refused("999 $c says that this is record %s, but it would replace record %s of %s", number, w.Over.Identifier, k.Label)
		}
		// Without its 942 a record loses its item type, and a hidden one becomes public.
		if !r.Has("942") {
			for f := range w.Over.MARC.All("942") {
				ils.Insert(r, f)
			}
		}
		return r, nil, nil
	}
	if !r.Has("942") && k.settings.ItemType != "" {
		ils.Insert(r, marc.Data("942", marc.Blank, marc.Blank, marc.Sub("c", k.settings.ItemType)))
	}
	if r.First("942").Get("c") == "" {
		warnings = append(warnings, "The new record has no item type (942 $c). Add one, or set item_type in the settings.")
	}
	return r, warnings, nil
}

// Write replaces or creates a record. Koha's search for duplicates is left on.
func (k *source) Write(ctx context.Context, w fetchers.Write) (fetchers.Receipt, error) {
	request := fetchers.Request{
		Method: http.MethodPost, Path: api + "/biblios", Body: ils.XML(w.Record, ` xmlns="`+marcxml.Namespace+`"`),
		Header: http.Header{"Content-Type": {marcXML}, "Accept": {"application/json"}, "X-Record-Schema": {"MARC21"}},
	}
	if w.Over != nil {
		request.Method, request.Path = http.MethodPut, request.Path+"/"+w.Over.Identifier
	} else if k.settings.Framework != "" {
		request.Header.Set("X-Framework-Id", k.settings.Framework)
	}
	reply, err := k.session.Do(ctx, request)
	if err != nil {
		return fetchers.Receipt{}, err
	}
	if reply.Err() != nil {
		return fetchers.Receipt{}, k.refusal(reply, w)
	}
	var saved struct{ ID json.Number }
	if json.Unmarshal(reply.Body, &saved) != nil || !ils.Digits(saved.ID.String()) {
		return fetchers.Receipt{}, k.Unreadable("the record's number", nil)
	}
	return fetchers.Receipt{Identifier: saved.ID.String()}, nil
}

var duplicate = regexp.MustCompile(`^Duplicate biblio (\d+)`)

func (k *source) refusal(reply fetchers.Reply, w fetchers.Write) error {
	var body struct {
		Error       string
		Code        string          `json:"error_code"`
		Permissions json.RawMessage `json:"required_permissions"`
	}
	_ = json.Unmarshal(reply.Body, &body) // some refusals are arrays, which say nothing to a cataloguer
	said := ils.Saying(ils.Quote(cmp.Or(body.Error, body.Code), k.settings.Secret, k.settings.Password))
	var why string
	switch status := reply.Status; {
	case status == http.StatusBadRequest && duplicate.MatchString(body.Error):
		why = fmt.Sprintf("takes this for a duplicate of its record %s; if it is, fetch that record into the edition and send again to replace it", duplicate.FindStringSubmatch(body.Error)[1])
	case status == http.StatusBadRequest:
		why = "could not save the record" + said
	case status == http.StatusForbidden && body.Permissions != nil:
		why = "does not let this account edit records; give it the permission edit_catalogue"
	case status == http.StatusForbidden:
		why = "does not allow the change; the record may be locked by its record source" + said
	case status == http.StatusNotFound && w.Over != nil:
		why = "no longer has record " + w.Over.Identifier + ", or is older than 23.05 and cannot be written to"
	case status == http.StatusNotFound, status == http.StatusMethodNotAllowed, status == http.StatusNotAcceptable:
		why = "does not take MARCXML records; writing needs Koha 23.05 or later"
	case status == http.StatusConflict:
		why = "refused the record" + said
	case status == http.StatusServiceUnavailable && body.Error != "": // from Koha itself, not a proxy
		return fetchers.NotSent("%s is closed for maintenance; try again later", k.Label)
	default:
		return k.WriteError(reply)
	}
	return fetchers.Refused("%s %s", k.Label, why)
}
