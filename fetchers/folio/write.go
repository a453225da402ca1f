package folio

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/ils"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const jobs = "/change-manager/jobExecutions"

type object = map[string]any

// isIDs reports whether a field is the 999 ff, which holds FOLIO's UUIDs.
func isIDs(f marc.Field) bool { return f.Is("999") && f.Ind1 == 'f' && f.Ind2 == 'f' }

// Prepare gives a replacement the HRID and the one 999 ff that the update profile matches on.
// A new record must have no 999 ff.
func (f *source) Prepare(w fetchers.Write) (_ *marc.Record, warnings []string, _ error) {
	if err := ils.RefuseEmpty(w.Record); err != nil {
		return nil, nil, err
	}
	r := ils.Without(w.Record, isIDs)
	if r.LeaderAt(5, 5) == "d" {
		warnings = append(warnings, "The leader marks this record as deleted, so "+f.Label+" will hide it.")
	}
	if w.Over == nil {
		return r, warnings, nil
	}
	ils.SetControl(r, "001", w.Over.Identifier)
	ils.SetControl(r, "003", "")
	for _, field := range w.Over.MARC.Fields {
		if isIDs(field) && field.Get("i") != "" {
			r.Add(field)
			return r, warnings, nil
		}
	}
	return nil, nil, fetchers.Refused("record %s has no 999 ff $i in %s, which data import needs to find it", w.Over.Identifier, f.Label)
}

// Begin makes an empty import job, whose id is the ticket.
func (f *source) Begin(ctx context.Context, w fetchers.Write) (string, error) {
	profile := f.settings.CreateProfile
	if w.Over != nil {
		profile = f.settings.UpdateProfile
		switch in, err := f.instance(ctx, w.Over.Identifier); {
		case err != nil:
			return "", err
		case in.Source == "LINKED_DATA":
			return "", fetchers.Refused("instance %s belongs to the linked data editor of %s, and must be changed there", in.HRID, f.Label)
		case strings.HasPrefix(in.Source, "CONSORTIUM"):
			return "", fetchers.Refused("instance %s is shared by the consortium; send it to a source for the central tenant", in.HRID)
		}
	}
	user, err := f.userID(ctx)
	if err != nil {
		return "", err
	}
	body, err := f.send(ctx, http.MethodPost, jobs, "an import job", object{"sourceType": "ONLINE", "userId": user})
	if err != nil {
		return "", err
	}
	var job struct{ ParentJobExecutionID string }
	if json.Unmarshal(body, &job) != nil || job.ParentJobExecutionID == "" {
		return "", f.Unreadable("an import job", nil)
	}
	_, err = f.send(ctx, http.MethodPut, jobPath(job.ParentJobExecutionID)+"/jobProfile", "the job profile "+profile, object{"id": profile, "dataType": "MARC"})
	return job.ParentJobExecutionID, err
}

func jobPath(id string) string { return jobs + "/" + url.PathEscape(id) }

// userID asks Okapi's route and then Eureka's, unless the settings say.
func (f *source) userID(ctx context.Context) (string, error) {
	if f.settings.UserID != "" {
		return f.settings.UserID, nil
	}
	for _, path := range []string{"/bl-users/_self", "/users-keycloak/_self"} {
		var self struct{ User struct{ ID string } }
		if err := f.get(ctx, path, &self); err != nil && fetchers.Status(err)/100 != 4 {
			return "", err
		}
		if self.User.ID != "" {
			return self.User.ID, nil
		}
	}
	return "", fetchers.Refused("%s does not say whose account this is; put its UUID in user_id in the settings", f.Label)
}

// Write hands the record to the job and waits for the job to end.
func (f *source) Write(ctx context.Context, w fetchers.Write) (fetchers.Receipt, error) {
	if err := f.sendChunk(ctx, w.Ticket, object{"record": string(w.Record.AppendJSON(nil))}); err != nil {
		return fetchers.Receipt{}, err
	}
	if err := f.sendChunk(ctx, w.Ticket); err != nil {
		return fetchers.Receipt{}, ils.Unknown(err)
	}
	return f.await(ctx, w)
}

// sendChunk adds records to a job. A chunk with none closes the job.
func (f *source) sendChunk(ctx context.Context, job string, records ...object) error {
	_, err := f.send(ctx, http.MethodPost, jobPath(job)+"/records", "the record", object{
		"id":              newUUID(),
		"recordsMetadata": object{"last": len(records) == 0, "counter": 1, "total": 1, "contentType": "MARC_JSON"},
		"initialRecords":  append([]object{}, records...),
	})
	return err
}

// send makes a request that changes something; what names it in a refusal.
func (f *source) send(ctx context.Context, method, path, what string, body object) ([]byte, error) {
	data, err := json.Marshal(body)
	if err != nil {
		return nil, err
	}
	reply, err := f.session.Do(ctx, fetchers.Request{Method: method, Path: path, Header: f.header(), Body: data})
	switch {
	case err != nil || reply.Err() == nil:
		return reply.Body, err
	case reply.Status == http.StatusForbidden:
		return nil, fetchers.Refused("%s does not let this account run data import%s", f.Label, f.saying(reply.Body))
	case reply.Status == http.StatusBadRequest, reply.Status == http.StatusNotFound, reply.Status == http.StatusUnprocessableEntity:
		return nil, fetchers.Refused("%s refused %s%s", f.Label, what, f.saying(reply.Body))
	}
	return nil, f.WriteError(reply)
}

// saying quotes an error, which is plain text or JSON according to the gateway.
func (f *source) saying(body []byte) string {
	var parsed struct {
		Message string
		Errors  []struct{ Message string }
	}
	text := string(body)
	if json.Unmarshal(body, &parsed) == nil {
		var messages []string
		for _, e := range parsed.Errors {
			messages = append(messages, e.Message)
		}
		text = cmp.Or(parsed.Message, strings.Join(messages, "; "))
	}
	return ils.Saying(ils.Quote(text, f.settings.Password))
}

func newUUID() string {
	var b [16]byte
	_, _ = rand.Read(b[:]) // it never fails
	b[6], b[8] = b[6]&0x0f|0x40, b[8]&0x3f|0x80
	return fmt.Sprintf("%x-%x-%x-%x-%x", b[:4], b[4:6], b[6:8], b[8:10], b[10:])
}
