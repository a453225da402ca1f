package api

import (
	"context"
	"net/http"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/server/signon"
)

// The cookie that holds a sign-in while its person is at the provider.
const (
	attemptCookie  = "marcgrid_sign_on"
	attemptSeconds = 15 * 60
)

func (s *server) signOnRoutes() {
	handle(s, on("GET /session/sign-on", "getSignOn", anyone, "Say whether there is single sign-on"), s.signOnOffer)
	handle(s, on("POST /session/sign-on", "beginSignOn", anyone, "Begin a single sign-on, and get the provider's page"), s.beginSignOn)
	handle(s, on("POST /session/sign-on/finish", "finishSignOn", anyone, "Sign in with the code that the provider gave"), s.finishSignOn)
}

// A SignOnOffer is what the sign-in page needs to know of single sign-on.
type SignOnOffer struct {
	Enabled bool   `json:"enabled"`
	Label   string `json:"label"`
}

func (s *server) signOnOffer(context.Context, *nothing) (*reply[SignOnOffer], error) {
	return replyWith(SignOnOffer{Enabled: s.SignOn.Issuer != "", Label: s.SignOn.Label}, nil)
}

// A SignOnPage is where a person proves who they are.
type SignOnPage struct {
	URL string `json:"url"`
}

type signOnBegun struct {
	Cookie http.Cookie `header:"Set-Cookie"`
	Body   SignOnPage
}

func (s *server) beginSignOn(ctx context.Context, _ *nothing) (*signOnBegun, error) {
	page, attempt, err := s.SignOn.Begin(ctx)
	cookie := s.cookie(auth.Secret(attempt), attemptSeconds)
	cookie.Name, cookie.Path = attemptCookie, Prefix+"/session/sign-on"
	return &signOnBegun{Cookie: cookie, Body: SignOnPage{URL: page}}, err
}

type finishSignOnInput struct {
	Attempt signon.Attempt `cookie:"marcgrid_sign_on"`
	Body    struct {
		State string `json:"state"`
		Code  string `json:"code" maxLength:"10000"`
	}
}

func (s *server) finishSignOn(ctx context.Context, in *finishSignOnInput) (*signedIn, error) {
	identity, err := s.SignOn.Finish(ctx, in.Attempt, in.Body.State, in.Body.Code)
	if err != nil {
		return nil, err
	}
	return s.signedIn(s.Accounts.SignOn(ctx, identity))
}
