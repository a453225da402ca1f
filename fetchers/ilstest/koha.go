package ilstest

import (
	"encoding/json"
	"io"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/ils"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const marcXML = "application/marcxml+xml"

// Koha starts a stand-in for Koha, whose records go by biblionumber. Like Koha it has no
// version check, and lets an unreadable body blank a record.
func Koha(t testing.TB) *System {
	return start(t, fetchers.Settings{Name: "koha", Type: "koha", Key: "client", Secret: "hush-hush"}, func(s *System, mux *http.ServeMux) {
		mux.HandleFunc("POST /api/v1/oauth/token", func(w http.ResponseWriter, r *http.Request) {
			s.signIns++
			if r.PostFormValue("grant_type") != "client_credentials" || r.PostFormValue("client_id") != "client" || r.PostFormValue("client_secret") != "hush-hush" {
				reply(w, http.StatusForbidden, object{"error": "unauthorized_client"})
				return
			}
			reply(w, http.StatusOK, object{"access_token": s.currentToken(), "token_type": "Bearer", "expires_in": 3600})
		})
		handle := func(pattern string, handler http.HandlerFunc) {
			mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
				user, password, _ := r.BasicAuth()
				switch id := r.PathValue("id"); {
				case r.Header.Get("Authorization") != "Bearer "+s.currentToken() && user+":"+password != "staff:hush-hush":
					reply(w, http.StatusUnauthorized, object{"error": "Authentication failure."})
				case r.Method != http.MethodGet && r.Header.Get("Content-Type") != marcXML:
					reply(w, http.StatusNotAcceptable, []string{marcXML})
				case id != "" && s.records[id] == nil:
					reply(w, http.StatusNotFound, object{"error": "Object not found."})
				default:
					handler(w, r)
				}
			})
		}
		handle("GET /api/v1/biblios/{id}", func(w http.ResponseWriter, r *http.Request) {
			if strings.Contains(r.Header.Get("Accept"), "application/json") {
				reply(w, http.StatusOK, object{"biblio_id": r.PathValue("id")})
				return
			}
			reply(w, http.StatusOK, string(ils.XML(s.records[r.PathValue("id")], ` xmlns="`+marcxml.Namespace+`"`)))
		})
		handle("GET /api/v1/biblios", s.listBiblios)
		handle("PUT /api/v1/biblios/{id}", s.saveBiblio)
		handle("POST /api/v1/biblios", s.saveBiblio)
	})
}

func (s *System) listBiblios(w http.ResponseWriter, r *http.Request) {
	var filter map[string]map[string]int
	_ = json.Unmarshal([]byte(r.FormValue("q")), &filter)
	numbers := slices.DeleteFunc(s.numbers(), func(n int) bool { return n <= filter["biblio_id"][">"] })
	if r.FormValue("_order_by") == "-biblio_id" {
		slices.Reverse(numbers)
	}
	size, _ := strconv.Atoi(r.FormValue("_per_page"))
	page, _ := strconv.Atoi(r.FormValue("_page"))
	numbers = numbers[min(len(numbers), max(0, page-1)*size):]
	rows, records := []object{}, []*marc.Record{}
	for _, n := range numbers[:min(size, len(numbers))] {
		rows, records = append(rows, object{"biblio_id": n}), append(records, s.records[strconv.Itoa(n)])
	}
	if r.Header.Get("Accept") == marcXML {
		reply(w, http.StatusOK, string(marcxml.Document(records...)))
		return
	}
	reply(w, http.StatusOK, rows)
}

func (s *System) saveBiblio(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	record, number := parse(body), r.PathValue("id")
	if record == nil {
		record = &marc.Record{Leader: marc.BookLeader}
	}
	if number == "" {
		for other, stored := range s.records {
			if isbn := record.First("020").Get("a"); isbn != "" && stored.First("020").Get("a") == isbn && r.Header.Get("X-Confirm-Not-Duplicate") == "" {
				reply(w, http.StatusBadRequest, object{"error": "Duplicate biblio " + other})
				return
			}
		}
		number = strconv.Itoa(slices.Max(append(s.numbers(), 0)) + 1)
	}
	record = ils.Without(record, func(f marc.Field) bool { return f.Is("952", "999") })
	record.Add(marc.Data("999", marc.Blank, marc.Blank, marc.Sub("c", number), marc.Sub("d", number)))
	s.save(number, record, false)
	reply(w, http.StatusOK, `{"id":`+number+`}`)
}
