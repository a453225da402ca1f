package api_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/auth"
)

func secretOf(link string) string {
	_, secret, _ := strings.Cut(link, "#")
	return secret
}

func TestWelcomeLinkMakesOneAdmin(t *testing.T) {
	s := newSite(t)
	first, second := must(s.Accounts.WelcomeLink(t.Context())), must(s.Accounts.WelcomeLink(t.Context()))
	welcome := func(link, password string) object {
		return object{"token": secretOf(link), "name": "Head of cataloguing", "password": password}
	}
	c := s.anonymous()
	c.refused("POST /session/welcome", welcome("#guess", "long enough"), 401, "has been used")
	c.refused("POST /session/welcome", welcome(first, "short"), 422, "from 10")
	ok[auth.User](c, "POST /session/welcome", welcome(first, "long enough"))
	if user := ok[auth.User](c, "GET /session", nil); user.Role != auth.Admin {
		t.Errorf("signed in as %+v", user)
	}
	c.refused("POST /session/welcome", welcome(first, "long enough"), 401, "has been used")
	c.refused("POST /session/welcome", welcome(second, "long enough"), 401, "made already")
	if link := must(s.Accounts.WelcomeLink(t.Context())); link != "" {
		t.Errorf("there is still a link: %s", link)
	}
}

func TestSignInAndOut(t *testing.T) {
	s := newSite(t)
	must(s.Accounts.Add(t.Context(), "Desk", auth.Viewer, "long enough"))
	c := s.anonymous()
	c.refused("POST /session", object{"name": "Desk", "password": "not the one"}, 401, "name or the password")
	c.refused("POST /session", object{"name": "Nobody\x00", "password": "long enough"}, 401, "name or the password")
	ok[auth.User](c, "POST /session", object{"name": " desk ", "password": "long enough"})

	copied := s.anonymous()
	cookie := c.http.Jar.Cookies(must(http.NewRequest(http.MethodGet, s.url, nil)).URL)[0]
	copied.header.Set("Cookie", cookie.String())
	ok[auth.User](copied, "GET /session", nil)
	ok[any](c, "DELETE /session", nil)
	copied.refused("GET /session", nil, 401, "expired")
}

func TestPasswordLinkWorksOnceAndEndsOtherSessions(t *testing.T) {
	s := newSite(t)
	user := must(s.Accounts.Add(t.Context(), "Desk", auth.Viewer, "the old password"))
	before, after := s.anonymous(), s.anonymous()
	ok[auth.User](before, "POST /session", object{"name": "Desk", "password": "the old password"})
	secret := secretOf(must(s.Accounts.PasswordLink(t.Context(), user)))

	asToken := s.anonymous()
	asToken.header.Set("Authorization", "Bearer "+secret)
	asToken.refused("GET /session", nil, 401, "API token is unknown")

	reset := object{"token": secret, "password": "the new password"}
	ok[auth.User](after, "POST /session/password", reset)
	after.refused("POST /session/password", reset, 401, "has been used")
	before.refused("GET /session", nil, 401, "expired")
	ok[auth.User](before, "POST /session", object{"name": "Desk", "password": "the new password"})
}

func TestSignInIsRateLimited(t *testing.T) {
	s := newSite(t)
	must(s.Accounts.Add(t.Context(), "Desk", auth.Viewer, "long enough"))
	must(s.Accounts.Add(t.Context(), "Other", auth.Viewer, "long enough"))
	c := s.anonymous()
	for range 10 {
		c.refused("POST /session", object{"name": "desk", "password": "a guess"}, 401, "wrong")
	}
	c.refused("POST /session", object{"name": "Desk", "password": "long enough"}, 429, "Wait 15 minutes")
	ok[any](c, "POST /session", object{"name": "Other", "password": "long enough"})
}

func TestPeopleBehindAProxyHaveLimitsOfTheirOwn(t *testing.T) {
	s := newSite(t)
	must(s.Accounts.Add(t.Context(), "Desk", auth.Viewer, "long enough"))
	guesser, desk := s.anonymous(), s.anonymous()
	desk.header.Set("X-Forwarded-For", "10.0.0.2")
	for n := range 100 {
		// The proxy adds the last address; those before it are the client's own claim.
		// Those of one IPv6 network count as one.
		guesser.header.Set("X-Forwarded-For", fmt.Sprintf("10.1.0.%d, 2001:db8::%[1]d", n))
		guesser.call("POST /session", object{"name": "Nobody", "password": "a guess"})
	}
	for range 10 {
		guesser.refused("POST /session", object{"name": "Desk", "password": "a guess"}, 429, "Too many")
	}
	ok[any](desk, "POST /session", object{"name": "Desk", "password": "long enough"})
}
