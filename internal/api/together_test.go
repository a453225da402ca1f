package api_test

import (
	"bufio"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/api"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/workbench"
)

// watch opens an edition's events. until reads them up to a line that has some words.
func (c *client) watch(path, query string) (until func(words string), leave func()) {
	r := must(http.NewRequestWithContext(c.Context(), http.MethodGet, c.url+api.Prefix+path+"/events?"+query, nil))
	r.Header = c.header.Clone()
	reply := must(c.http.Do(r)) //nolint:bodyclose // leave closes it, or the end of the test
	lines := bufio.NewScanner(reply.Body)
	return func(words string) {
		c.Helper()
		for !strings.Contains(lines.Text(), words) {
			if !lines.Scan() {
				c.Fatalf("the events ended before %q", words)
			}
		}
	}, func() { reply.Body.Close() }
}

func TestWatchersSeeChangesPeopleAndWhatTheyMissed(t *testing.T) {
	s := newSite(t)
	writer, reader := s.as(auth.Contributor), s.as(auth.Viewer)
	path := writer.edition("Opera")
	writer.change(path, add("500 ## $a Seen."))
	writer.change(path, add("500 ## $a Missed."))
	reader.header.Set("Last-Event-ID", "1")
	until, _ := reader.watch(path, "client=r")
	until("id: 2")
	until("Missed.")

	_, leave := writer.watch(path, "client=w")
	ok[any](writer, "PUT "+path+"/presence", object{"client": "w", "row": "1.3"})
	until(`{"name":"contributor","client":"w","row":"1.3"}`)
	writer.change(path, add("500 ## $a Live."))
	until("Live.")
	leave()
	until(`data: [{"name":"viewer"`)
}

func TestRetriedRequestAppliesOnce(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera")
	c.header.Set("Idempotency-Key", "first")
	for range 2 {
		if r := ok[workbench.Record](c, "POST "+path+"/changes", object{"base": 0, "ops": []object{add("500 ## $a Once.")}}); r.Version != 1 || len(r.Fields) != 1 {
			t.Errorf("record = %+v", r)
		}
	}
}

func TestEarlierVersionIsViewedAndRestored(t *testing.T) {
	c := newSite(t).as(auth.Contributor)
	path := c.edition("Opera")
	c.change(path, object{"op": "remove", "id": c.change(path, add("500 ## $a First.")).Fields[0].ID})
	earlier, restored := ok[workbench.Record](c, "GET "+path+"/record?version=1", nil), c.change(path, object{"op": "restore", "version": 1})
	if len(earlier.Fields) != 1 || restored.Version != 3 || len(restored.Fields) != 1 || len(c.change(path, object{"op": "undo"}).Fields) != 0 {
		t.Errorf("earlier %+v, restored %+v", earlier, restored)
	}
}

func TestReview(t *testing.T) {
	s := newSite(t)
	author, reviewer := s.as(auth.Contributor), s.as(auth.Cataloger)
	path := author.edition("Opera")
	author.edition("Untouched")
	author.refused("POST "+path+"/submit", nil, 409, "empty")
	author.change(path, add("245 00 $a Opera."))
	ok[any](author, "POST "+path+"/submit", nil)
	ok[any](author, "PUT "+path+"/assignee", object{"assignee": "CATALOGER"})
	reviewer.wantListed("state=in-review&assignee=cataloger", "Opera")

	remark := ok[edition.Comment](reviewer, "POST "+path+"/comments", object{"text": "Which volume?", "tag": "245"})
	reviewer.refused("POST "+path+"/return", object{}, 422, "Say why")
	ok[any](reviewer, "POST "+path+"/return", object{"reason": "See 245."})
	author.change(path, add("500 ## $a Volume 1."))
	ok[any](author, "PATCH "+path+"/comments/"+remark.ID.String(), object{"resolved": true})
	reviewer.refused("POST "+path+"/approve", object{"version": 1}, 409, "has changed")
	ok[any](reviewer, "POST "+path+"/approve", object{"version": 2})
	reviewer.wantListed("state=approved", "Opera")
	author.change(path, add("500 ## $a Later."))
	reviewer.wantListed("state=approved")

	var log []string
	for _, c := range ok[api.List[edition.Comment]](author, "GET "+path+"/comments", nil).Items {
		log = append(log, string(c.Event)+c.Text+c.ResolvedBy)
	}
	if got := strings.Join(log, "|"); got != "submitted|Which volume?contributor|returnedSee 245.|approved|reopened" {
		t.Errorf("comments = %s", got)
	}
}

func TestAdminManagesUsers(t *testing.T) {
	s := newSite(t)
	admin, desk := s.as(auth.Admin), s.stranger()
	invited := ok[api.Invitation](admin, "POST /users", object{"name": "Desk", "role": "viewer"})
	user := fmt.Sprint("/users/", invited.User.ID)
	ok[any](desk, "POST /session/password", object{"token": secretOf(invited.Link), "password": "long enough"})
	ok[any](admin, "PATCH "+user, object{"role": "contributor"})
	desk.edition("Allowed now")

	ok[any](admin, "PATCH "+user, object{"disabled": true})
	desk.refused("GET /session", nil, 401, "expired")
	ok[any](admin, "PATCH "+user, object{"disabled": false})
	ok[any](admin, "POST "+user+"/reset", nil)
	desk.refused("POST /session", object{"name": "Desk", "password": "long enough"}, 401, "wrong")
	admin.refused(fmt.Sprint("PATCH /users/", ok[auth.User](admin, "GET /session", nil).ID), object{"role": "viewer"}, 409, "last admin")
}

func TestOwnPasswordAndTokens(t *testing.T) {
	s := newSite(t)
	must(s.accounts.Add(t.Context(), "Desk", auth.Viewer, "the old password"))
	c, script := s.stranger(), s.stranger()
	ok[any](c, "POST /session", object{"name": "Desk", "password": "the old password"})
	c.refused("POST /account/password", object{"current": "a wrong one", "password": "the new password"}, 422, "present password")
	ok[any](c, "POST /account/password", object{"current": "the old password", "password": "the new password"})

	script.header.Set("Authorization", "Bearer "+string(ok[api.NewToken](c, "POST /account/tokens", object{"label": "nightly"}).Token))
	revoke := fmt.Sprint("DELETE /account/tokens/", ok[api.List[auth.Token]](script, "GET /account/tokens", nil).Items[0].ID)
	s.as(auth.Admin).refused(revoke, nil, 404, "no such token")
	ok[any](c, revoke, nil)
	script.refused("GET /session", nil, 401, "revoked")
}

func TestSignInIsRateLimited(t *testing.T) {
	s := newSite(t)
	must(s.accounts.Add(t.Context(), "Desk", auth.Viewer, "long enough"))
	must(s.accounts.Add(t.Context(), "Other", auth.Viewer, "long enough"))
	c := s.stranger()
	for range 10 {
		c.refused("POST /session", object{"name": "desk", "password": "a guess"}, 401, "wrong")
	}
	c.refused("POST /session", object{"name": "Desk", "password": "long enough"}, 429, "Wait 15 minutes")
	ok[any](c, "POST /session", object{"name": "Other", "password": "long enough"})
}
