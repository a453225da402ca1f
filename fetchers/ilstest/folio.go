package ilstest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/ils"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A FOLIOSystem is a stand-in for FOLIO, whose records go by HRID and need a 999 ff $i.
// Set the fields only while no request is under way.
type FOLIOSystem struct {
	*System
	// Sources gives the source of the instances whose source is not MARC.
	Sources map[string]string
	// Discard is the error with which import jobs discard their record, if they do.
	Discard string

	jobs map[string]*importJob
}

// An importJob does its work when it is asked about for the second time after its last chunk.
type importJob struct {
	update, closed      bool
	polls               int
	record              *marc.Record
	action, error, hrid string
}

// FOLIO starts a stand-in for FOLIO behind an Eureka gateway. Like FOLIO's data import, it
// has no version check, and commits a job whose record it has discarded.
func FOLIO(t testing.TB) *FOLIOSystem {
	f := &FOLIOSystem{Sources: map[string]string{}, jobs: map[string]*importJob{}}
	f.System = start(t, fetchers.Settings{Name: "folio", Type: "folio", Tenant: "diku", Username: "staff", Password: "hush-hush"}, func(s *System, mux *http.ServeMux) {
		mux.HandleFunc("POST /authn/login-with-expiry", f.logIn)
		for pattern, handler := range map[string]func(*http.Request) (int, any){
			"GET /users-keycloak/_self":                         func(*http.Request) (int, any) { return http.StatusOK, object{"user": object{"id": "user-1"}} },
			"GET /inventory/instances":                          f.instances,
			"GET /source-storage/source-records/{id}":           f.sourceRecord,
			"GET /source-storage/source-records":                f.recordsOfJob,
			"POST /change-manager/jobExecutions":                f.newJob,
			"PUT /change-manager/jobExecutions/{id}/jobProfile": f.setProfile,
			"POST /change-manager/jobExecutions/{id}/records":   f.addChunk,
			"GET /change-manager/jobExecutions/{id}":            f.poll,
			"GET /metadata-provider/jobLogEntries/{id}":         f.log,
		} {
			mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
				if r.Header.Get("X-Okapi-Tenant") != "diku" || r.Header.Get("X-Okapi-Token") != s.currentToken() {
					reply(w, http.StatusUnauthorized, "Invalid token")
					return
				}
				status, body := handler(r)
				reply(w, status, body)
			})
		}
	})
	return f
}

func decode[T any](r *http.Request) (body T) {
	_ = json.NewDecoder(r.Body).Decode(&body) // the handlers refuse what is missing
	return body
}

func (f *FOLIOSystem) logIn(w http.ResponseWriter, r *http.Request) {
	f.signIns++
	if who := decode[map[string]string](r); r.Header.Get("X-Okapi-Tenant") != "diku" || who["username"] != "staff" || who["password"] != "hush-hush" {
		reply(w, http.StatusUnprocessableEntity, object{"errors": []object{{"message": "Password does not match"}}})
		return
	}
	http.SetCookie(w, &http.Cookie{Name: "folioRefreshToken", Value: "refresh", Secure: true})
	http.SetCookie(w, &http.Cookie{Name: "folioAccessToken", Value: f.currentToken(), Secure: true})
	reply(w, http.StatusCreated, object{"accessTokenExpiration": time.Now().Add(10 * time.Minute)})
}

func instanceID(r *marc.Record) string { return r.First("999").Get("i") }

func (f *FOLIOSystem) hridOf(id string) string {
	for hrid, r := range f.records {
		if instanceID(r) == id {
			return hrid
		}
	}
	return ""
}

func (f *FOLIOSystem) instances(r *http.Request) (int, any) {
	index, hrid, _ := strings.Cut(r.FormValue("query"), "==")
	if hrid = strings.Trim(hrid, `"`); index == "id" {
		hrid = f.hridOf(hrid)
	}
	found := []object{}
	if record := f.records[hrid]; record != nil {
		found = append(found, object{"id": instanceID(record), "hrid": hrid, "source": cmp.Or(f.Sources[hrid], "MARC")})
	}
	return http.StatusOK, object{"instances": found}
}

func (f *FOLIOSystem) sourceRecord(r *http.Request) (int, any) {
	hrid := f.hridOf(r.PathValue("id"))
	if hrid == "" || r.FormValue("idType") != "INSTANCE" || f.Sources[hrid] == "FOLIO" {
		return http.StatusNotFound, "Couldn't find source record"
	}
	return http.StatusOK, object{"generation": f.writes[hrid], "parsedRecord": object{"content": f.records[hrid]}}
}

func (f *FOLIOSystem) recordsOfJob(r *http.Request) (int, any) {
	record := f.records[f.jobs[r.FormValue("snapshotId")].hrid]
	return http.StatusOK, object{"sourceRecords": []object{{"externalIdsHolder": object{"instanceId": instanceID(record)}}}}
}

func (f *FOLIOSystem) newJob(r *http.Request) (int, any) {
	if job := decode[map[string]string](r); job["sourceType"] != "ONLINE" || job["userId"] != "user-1" {
		return http.StatusUnprocessableEntity, object{"errors": []object{{"message": "userId is unknown"}}}
	}
	id := fmt.Sprint("job-", len(f.jobs)+1)
	f.jobs[id] = &importJob{}
	return http.StatusCreated, object{"parentJobExecutionId": id}
}

func (f *FOLIOSystem) setProfile(r *http.Request) (int, any) {
	switch decode[map[string]string](r)["id"] {
	case "91f9b8d6-d80e-4727-9783-73fb53e3c786":
		f.jobs[r.PathValue("id")].update = true
	case "d0ebb7b0-2f0f-11eb-adc1-0242ac120002":
	default:
		return http.StatusNotFound, "Job profile was not found"
	}
	return http.StatusOK, object{}
}

func (f *FOLIOSystem) addChunk(r *http.Request) (int, any) {
	job, chunk := f.jobs[r.PathValue("id")], decode[struct {
		ID              string
		RecordsMetadata struct{ Last bool }
		InitialRecords  []struct{ Record string }
	}](r)
	if len(chunk.ID) != 36 || chunk.InitialRecords == nil {
		return http.StatusUnprocessableEntity, object{"errors": []object{{"message": "id and initialRecords must not be null"}}}
	}
	for _, initial := range chunk.InitialRecords {
		job.record = parse([]byte(initial.Record))
	}
	job.closed = job.closed || chunk.RecordsMetadata.Last
	return http.StatusNoContent, ""
}

func (f *FOLIOSystem) poll(r *http.Request) (int, any) {
	job := f.jobs[r.PathValue("id")]
	if job.closed {
		job.polls++
	}
	switch {
	case job.record == nil:
		return http.StatusOK, object{"status": "FILE_UPLOADED"}
	case job.polls < 2:
		return http.StatusOK, object{"status": "PARSING_IN_PROGRESS"}
	case job.action == "":
		f.run(job)
	}
	return http.StatusOK, object{"status": "COMMITTED"}
}

func (f *FOLIOSystem) run(job *importJob) {
	r := job.record
	job.action, job.error, job.hrid = "DISCARDED", f.Discard, f.hridOf(instanceID(r))
	switch {
	case job.error != "", job.update && job.hrid == "":
		return
	case job.update:
		job.action = "UPDATED"
	case instanceID(r) != "":
		job.error = "A new Instance was not created because the incoming record already contained a 999ff$s or 999ff$i field"
		return
	default:
		job.action, job.hrid = "CREATED", fmt.Sprintf("in%011d", 5000+len(f.records))
		r.Add(marc.Data("999", 'f', 'f', marc.Sub("i", fmt.Sprintf("00000000-0000-4000-8000-%012d", 5000+len(f.records)))))
	}
	if old := r.First("001").Value; old != "" && old != job.hrid {
		ils.Insert(r, marc.Plain("035", "("+r.First("003").Value+")"+old))
	}
	ils.SetControl(r, "001", job.hrid)
	ils.SetControl(r, "003", "")
	f.save(job.hrid, r, true)
}

func (f *FOLIOSystem) log(r *http.Request) (int, any) {
	job := f.jobs[r.PathValue("id")]
	return http.StatusOK, object{"entries": []object{{"sourceRecordActionStatus": job.action, "error": job.error}}}
}
