package api_test

import (
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/oauth2-proxy/mockoidc"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/server/api"
	"github.com/marcgrid/marcgrid/internal/server/signon"
)

// A campus is a server with single sign-on, and its provider.
type campus struct {
	*site
	provider *mockoidc.MockOIDC
}

func startProvider(t *testing.T) *mockoidc.MockOIDC {
	provider := must(mockoidc.Run())
	t.Cleanup(func() { provider.Server.Close() })
	return provider
}

func newCampus(t *testing.T) campus { return newSite(t).trusting(startProvider(t)) }

// trusting starts another server on the site's database.
func (s *site) trusting(provider *mockoidc.MockOIDC) campus {
	settings := auth.DefaultSignOn()
	settings.Issuer, settings.ClientID, settings.ClientSecret = provider.Issuer(), provider.ClientID, provider.ClientSecret
	settings.Scopes = append(settings.Scopes, "groups")
	settings.Groups = map[string][]string{"viewer": {"staff"}, "cataloger": {"metadata"}, "admin": {"systems"}}
	log := slog.New(slog.NewTextHandler(s.Output(), nil))
	server := httptest.NewServer(api.New(api.Options{App: s.App, Log: log, SignOn: signon.Provider{SignOn: settings, Address: s.url, Log: log}}))
	s.Cleanup(server.Close)
	other := *s
	other.url = server.URL
	return campus{&other, provider}
}

func member(subject, name string, groups ...string) *mockoidc.MockUser {
	return &mockoidc.MockUser{Subject: subject, PreferredUsername: name, Email: "desk@example.org", Groups: groups}
}

const finishSignOn = "POST /session/sign-on/finish"

// visit takes a new browser to the provider as a person, and returns what it brings back.
func (c campus) visit(person mockoidc.User) (*client, object) {
	c.provider.QueueUser(person)
	browser := c.anonymous()
	page := ok[api.SignOnPage](browser, "POST /session/sign-on", nil).URL
	if asked := must(url.Parse(page)).Query(); asked.Get("code_challenge_method") != "S256" || asked.Get("code_challenge") == "" {
		c.Errorf("%s does not ask for PKCE", page)
	}
	browser.http.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	reply, err := browser.http.Get(page)
	if err != nil {
		c.Fatal(err)
	}
	defer reply.Body.Close()
	back := must(reply.Location()).Query()
	return browser, object{"state": back.Get("state"), "code": back.Get("code")}
}

func (c campus) signOn(person mockoidc.User) (*client, auth.User) {
	c.Helper()
	browser, answer := c.visit(person)
	ok[any](browser, finishSignOn, answer)
	return browser, ok[auth.User](browser, "GET /session", nil)
}

func (c campus) refuses(person mockoidc.User, status int, words string) {
	c.Helper()
	browser, answer := c.visit(person)
	browser.refused(finishSignOn, answer, status, words)
	browser.refused("GET /session", nil, 401, "Sign in")
}

func TestSignOnKnowsAPersonByIssuerAndSubject(t *testing.T) {
	c := newCampus(t)
	must(c.Accounts.Add(t.Context(), "Desk", auth.Admin, ""))
	_, first := c.signOn(member("1", "desk", "staff"))
	_, namesake := c.signOn(member("2", "desk", "staff"))
	_, renamed := c.signOn(member("1", "front desk", "staff"))
	_, elsewhere := c.trusting(startProvider(t)).signOn(member("1", "desk", "staff"))
	if first.Name != "desk (2)" || first.Role != auth.Viewer || renamed != first || namesake.Name != "desk (3)" || elsewhere.Name != "desk (4)" {
		t.Errorf("the accounts are %+v", []auth.User{first, namesake, renamed, elsewhere})
	}
}

func TestSignOnTakesTheRoleFromGroups(t *testing.T) {
	c := newCampus(t)
	c.refuses(member("1", "desk", "choir"), 403, "no group")
	c.refuses(member("1", "desk"), 403, "no group")
	if users := must(c.Accounts.All(t.Context())); len(users) > 0 {
		t.Errorf("a refusal made the accounts %v", users)
	}
	browser, user := c.signOn(member("1", "desk", "staff", "metadata"))
	script := c.scriptOf(user)
	c.signOn(member("1", "desk", "staff"))
	if now := ok[auth.User](script, "GET /session", nil); user.Role != auth.Cataloger || now.Role != auth.Viewer {
		t.Errorf("the role went from %s to %s", user.Role, now.Role)
	}
	c.refuses(member("1", "desk", "choir"), 403, "no group")
	browser.refused("GET /session", nil, 401, "expired")
	script.refused("GET /session", nil, 401, "revoked")
}

func TestSignOnLeavesAnAdminOnlyToDisable(t *testing.T) {
	c := newCampus(t)
	admin, _ := c.signOn(member("1", "systems", "systems"))
	browser, user := c.signOn(member("2", "desk", "staff"))
	path := fmt.Sprint("/users/", user.ID)
	admin.refused("PATCH "+path, object{"role": "admin"}, 409, "groups give")
	admin.refused("POST "+path+"/reset", nil, 409, "no password")
	ok[any](browser, "GET /session", nil)
	ok[any](admin, "PATCH "+path, object{"disabled": true})
	c.refuses(member("2", "desk", "staff"), 403, "disabled")
}

func TestSignOnIsFinishedByAnyServerButOnlyInItsOwnBrowser(t *testing.T) {
	c := newCampus(t)
	browser, answer := c.visit(member("1", "desk", "staff"))
	other, otherAnswer := c.visit(member("2", "stacks", "staff"))
	c.anonymous().refused(finishSignOn, answer, 401, "not begun in this browser")
	other.refused(finishSignOn, answer, 401, "not begun in this browser")
	browser.refused(finishSignOn, object{"state": answer["state"], "code": otherAnswer["code"]}, 401, "did not confirm")

	browser.site = c.trusting(c.provider).site
	if user := ok[auth.User](browser, finishSignOn, answer); user.Name != "desk" {
		t.Errorf("the other server signed in %+v", user)
	}
	browser.refused(finishSignOn, answer, 401, "did not confirm")
}

// altered is a person whose ID token has only the required claims, and those are changed.
type altered struct {
	*mockoidc.MockUser
	change func(*mockoidc.IDTokenClaims)
}

func (a altered) Claims(_ []string, claims *mockoidc.IDTokenClaims) (jwt.Claims, error) {
	a.change(claims)
	return claims, nil
}

func TestSignOnChecksTheIDToken(t *testing.T) {
	c := newCampus(t)
	desk := member("1", "desk", "metadata")
	for _, change := range []func(*mockoidc.IDTokenClaims){
		func(id *mockoidc.IDTokenClaims) { id.Nonce = "another" },
		func(id *mockoidc.IDTokenClaims) { id.Audience = jwt.ClaimStrings{"another"} },
		func(id *mockoidc.IDTokenClaims) { id.Issuer += "/another" },
		func(id *mockoidc.IDTokenClaims) { id.Subject = "" },
		func(id *mockoidc.IDTokenClaims) { id.ExpiresAt = jwt.NewNumericDate(time.Now().Add(-time.Hour)) },
	} {
		c.refuses(altered{desk, change}, 401, "did not confirm")
	}
	if _, user := c.signOn(altered{desk, func(*mockoidc.IDTokenClaims) {}}); user.Name != "desk" || user.Role != auth.Cataloger {
		t.Errorf("the user info gave %+v", user)
	}
}

func TestSignOnLeavesALocalAdminForWhenTheProviderIsDown(t *testing.T) {
	c := newCampus(t)
	local := must(c.Accounts.Add(t.Context(), "keeper", auth.Admin, "long enough"))
	admin, _ := c.signOn(member("1", "systems", "systems"))
	admin.refused(fmt.Sprint("PATCH /users/", local.ID), object{"disabled": true}, 409, "last admin")

	c.provider.Server.Close()
	browser := c.trusting(c.provider).anonymous()
	browser.refused("POST /session/sign-on", nil, 502, "does not answer")
	ok[any](browser, "POST /session", object{"name": "keeper", "password": "long enough"})
}

func TestSignOnGivesAShortSession(t *testing.T) {
	id := auth.Identity{Issuer: "https://login.example.org", Subject: "1", Names: []string{"\x00", "Front  desk"}, Role: auth.Viewer}
	if session := must(newSite(t).Accounts.SignOn(t.Context(), id)); session.Lifetime != 12*time.Hour || session.User.Name != "Front desk" {
		t.Errorf("%+v is signed in for %s", session.User, session.Lifetime)
	}
}

func TestSignOnIsRefusedOfflineOrWithoutAProvider(t *testing.T) {
	c := newSite(t).anonymous()
	if ok[api.SignOnOffer](c, "GET /session/sign-on", nil).Enabled {
		t.Error("single sign-on is offered without a provider")
	}
	c.refused("POST /session/sign-on", nil, 404, "not set up")
	offline := signon.Provider{SignOn: auth.SignOn{Issuer: startProvider(t).Issuer()}, Offline: true}
	if _, _, err := offline.Begin(t.Context()); !strings.Contains(fmt.Sprint(err), "runs offline") {
		t.Errorf("offline, a sign-in began with %v", err)
	}
}
