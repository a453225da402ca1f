package api_test

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

// scriptOf returns a client with a new token of a user.
func (s *site) scriptOf(user auth.User) *client {
	c := s.anonymous()
	c.header.Set("Authorization", "Bearer "+string(must(s.Accounts.NewToken(s.Context(), user, "nightly"))))
	return c
}

// A colleague has a browser that is signed in, and a script with a token.
type colleague struct {
	browser, script *client
	path            string
}

func (s *site) colleague(name string) colleague {
	user := must(s.Accounts.Add(s.Context(), name, auth.Viewer, "long enough"))
	c := colleague{s.anonymous(), s.scriptOf(user), fmt.Sprint("/users/", user.ID)}
	ok[any](c.browser, "POST /session", object{"name": name, "password": "long enough"})
	return c
}

func TestEndedAccessEndsAStream(t *testing.T) {
	s := newSite(t)
	admin := s.as(auth.Admin)
	hub := api.StartHub(t.Context(), s.db, slog.New(slog.DiscardHandler))
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute) // a missing signal fails instead of hanging
	defer cancel()
	// No edition changes and no heartbeat wakes this watcher, so only the ending can.
	wakes := func(id edition.ID, act func()) {
		woken, stop := hub.Watch(id)
		defer stop()
		act()
		select {
		case <-woken:
		case <-ctx.Done():
			t.Fatal("the watchers were not woken")
		}
	}
	for name, end := range map[string]func(colleague){
		"sign-out": func(c colleague) { ok[any](c.browser, "DELETE /session", nil) },
		"disabled": func(c colleague) { ok[any](admin, "PATCH "+c.path, object{"disabled": true}) },
		"reset":    func(c colleague) { ok[any](admin, "POST "+c.path+"/reset", nil) },
		"revoked": func(c colleague) {
			ok[any](c.browser, fmt.Sprint("DELETE /account/tokens/", ok[api.List[auth.Token]](c.browser, "GET /account/tokens", nil).Items[0].ID), nil)
		},
	} {
		c, path := s.colleague(name), admin.edition("Before")
		r := must(http.NewRequestWithContext(ctx, http.MethodGet, s.url+api.Prefix+path+"/events", nil))
		if name == "revoked" {
			r.Header = c.script.header
		}
		stream, err := c.browser.http.Do(r)
		if err != nil {
			t.Fatal(err)
		}
		wakes(998, func() { // the hub is listening after this
			if err := s.db.Notify(ctx, 998); err != nil {
				t.Fatal(err)
			}
		})
		wakes(999, func() { end(c) })
		ok[any](admin, "PATCH "+path, object{"name": "Afterwards"})
		sent, err := io.ReadAll(stream.Body)
		stream.Body.Close()
		if err != nil || !strings.Contains(string(sent), "Before") || strings.Contains(string(sent), "Afterwards") {
			t.Errorf("%s: the stream sent %s, and ended with %v", name, sent, err)
		}
	}
}

func TestEndedAccessIsNotRevivedByEnabling(t *testing.T) {
	s := newSite(t)
	admin, desk := s.as(auth.Admin), s.colleague("desk")
	ok[any](admin, "PATCH "+desk.path, object{"disabled": false, "role": "contributor"})
	ok[any](desk.browser, "GET /session", nil)
	ok[any](admin, "PATCH "+desk.path, object{"disabled": true})
	ok[any](admin, "PATCH "+desk.path, object{"disabled": false})
	desk.browser.refused("GET /session", nil, 401, "expired")
	desk.script.refused("GET /session", nil, 401, "revoked")
	ok[any](desk.browser, "POST /session", object{"name": "desk", "password": "long enough"})
}

func TestAnAdminRevokesTokensSinglyOrByAReset(t *testing.T) {
	s := newSite(t)
	admin, desk, stacks := s.as(auth.Admin), s.colleague("desk"), s.colleague("stacks")
	token := fmt.Sprint("/tokens/", ok[api.List[auth.Token]](admin, "GET "+desk.path+"/tokens", nil).Items[0].ID)
	admin.refused("DELETE "+stacks.path+token, nil, 404, "no such token")
	admin.refused("GET /users/999/tokens", nil, 404, "no such user")
	ok[any](admin, "DELETE "+desk.path+token, nil)
	desk.script.refused("GET /session", nil, 401, "revoked")

	ok[any](stacks.script, "GET /session", nil)
	ok[any](admin, "POST "+stacks.path+"/reset", nil)
	stacks.script.refused("GET /session", nil, 401, "revoked")
}

func TestALinkNamesItsAccountAndLiftsItsLockout(t *testing.T) {
	s := newSite(t)
	desk := s.colleague("Desk")
	signIn := object{"name": "desk", "password": "the new password"}
	for range 10 {
		desk.browser.refused("POST /session", signIn, 401, "wrong")
	}
	desk.browser.refused("POST /session", signIn, 429, "ask an admin for a link")

	token := secretOf(ok[api.Invitation](s.as(auth.Admin), "POST "+desk.path+"/reset", nil).Link)
	if user := ok[auth.User](desk.browser, "POST /session/password/check", object{"token": token}); user.Name != "Desk" {
		t.Errorf("the link is for %+v", user)
	}
	ok[any](desk.browser, "POST /session/password", object{"token": token, "password": "the new password"})
	ok[any](desk.browser, "POST /session", signIn)
	desk.browser.refused("POST /session/password/check", object{"token": token}, 401, "has been used")
}
