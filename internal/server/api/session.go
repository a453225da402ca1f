package api

import (
	"context"
	"net/http"
	"net/netip"
	"strings"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humaecho"

	"github.com/marcgrid/marcgrid/internal/app/accounts"
	"github.com/marcgrid/marcgrid/internal/auth"
)

const sessionCookie = "marcgrid_session"

func (s *server) sessionRoutes() {
	handle(s, on("POST /session", "signIn", anyone, "Sign in with a password"), s.signIn)
	handle(s, on("POST /session/welcome", "welcome", anyone, "Make the first admin with the link that serve prints"), s.welcome)
	handle(s, on("POST /session/password", "setPassword", anyone, "Set a password with a one-time link"), s.setPassword)
	handle(s, on("POST /session/password/check", "checkPasswordLink", anyone, "Say whose password a one-time link sets"), s.checkPasswordLink)
	handle(s, on("GET /session", "getSession", auth.Viewer, "Say who is signed in"), s.session)
	handle(s, on("DELETE /session", "signOut", auth.Viewer, "Sign out"), s.signOut)
}

type signedIn struct {
	Cookie http.Cookie `header:"Set-Cookie"`
	Body   auth.User
}

func (s *server) signedIn(session accounts.Session, err error) (*signedIn, error) {
	return &signedIn{Cookie: s.cookie(session.Secret, int(session.Lifetime.Seconds())), Body: session.User}, err
}

func (s *server) cookie(secret auth.Secret, seconds int) http.Cookie {
	return http.Cookie{
		Name: sessionCookie, Value: string(secret), Path: "/", MaxAge: seconds,
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: strings.HasPrefix(s.PublicURL, "https:"),
	}
}

type signInInput struct {
	Body struct {
		Name     string `json:"name"`
		Password string `json:"password"`
	}
	address string
}

// Resolve notes where the request came from.
func (in *signInInput) Resolve(ctx huma.Context) []error {
	in.address = humaecho.UnwrapV4(ctx).RealIP()
	// In IPv6 one machine may use every address of its network.
	if address, err := netip.ParseAddr(in.address); err == nil && address.Unmap().Is6() {
		in.address = netip.PrefixFrom(address, 64).Masked().String()
	}
	return nil
}

func (s *server) signIn(ctx context.Context, in *signInInput) (*signedIn, error) {
	return s.signedIn(s.Accounts.SignIn(ctx, in.Body.Name, in.Body.Password, in.address))
}

type welcomeInput struct {
	Body struct {
		Token    auth.Secret `json:"token"`
		Name     string      `json:"name"`
		Password string      `json:"password"`
	}
}

func (s *server) welcome(ctx context.Context, in *welcomeInput) (*signedIn, error) {
	return s.signedIn(s.Accounts.Welcome(ctx, in.Body.Token, in.Body.Name, in.Body.Password))
}

type setPasswordInput struct {
	Body struct {
		Token    auth.Secret `json:"token"`
		Password string      `json:"password"`
	}
}

func (s *server) setPassword(ctx context.Context, in *setPasswordInput) (*signedIn, error) {
	return s.signedIn(s.Accounts.SetPassword(ctx, in.Body.Token, in.Body.Password))
}

type checkPasswordLinkInput struct {
	Body struct {
		Token auth.Secret `json:"token"`
	}
}

func (s *server) checkPasswordLink(ctx context.Context, in *checkPasswordLinkInput) (*reply[auth.User], error) {
	return replyWith(s.Accounts.Invited(ctx, in.Body.Token))
}

func (s *server) session(ctx context.Context, _ *nothing) (*reply[auth.User], error) {
	return replyWith(userOf(ctx), nil)
}

type signOutInput struct {
	Secret auth.Secret `cookie:"marcgrid_session"`
}

type signedOut struct {
	Cookie http.Cookie `header:"Set-Cookie"`
}

func (s *server) signOut(ctx context.Context, in *signOutInput) (*signedOut, error) {
	return &signedOut{Cookie: s.cookie("", -1)}, s.Accounts.SignOut(ctx, in.Secret)
}
