// Package signon asks an OpenID Connect provider who someone is. It keeps nothing
// between requests, so one server may finish a sign-in that another began.
package signon

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// returnPath is the page of the interface that the provider sends people back to.
const returnPath = "/sign-on"

var client = &http.Client{Timeout: 10 * time.Second}

// A Provider is the institution's sign-in service. It is first contacted when
// someone signs in, so marcgrid starts and takes passwords while it is down.
type Provider struct {
	auth.SignOn
	// Address is where people find marcgrid.
	Address string
	Offline bool
	Log     *slog.Logger
}

// An Attempt is the state, nonce and PKCE verifier of one sign-in, parted by dots.
// The browser that began it keeps it in a cookie.
type Attempt string

// Begin returns the provider's page to send a browser to, and what the browser must keep.
func (p Provider) Begin(ctx context.Context) (page string, _ Attempt, _ error) {
	_, config, err := p.discover(oidc.ClientContext(ctx, client))
	if err != nil {
		return "", "", err
	}
	state, nonce, verifier := rand.Text(), rand.Text(), oauth2.GenerateVerifier()
	return config.AuthCodeURL(state, oidc.Nonce(nonce), oauth2.S256ChallengeOption(verifier)), Attempt(state + "." + nonce + "." + verifier), nil
}

// Finish trades the code that a browser brought back for the person's identity.
func (p Provider) Finish(ctx context.Context, attempt Attempt, state, code string) (auth.Identity, error) {
	kept := strings.Split(string(attempt), ".")
	if len(kept) != 3 || slices.Contains(kept, "") || kept[0] != state {
		return auth.Identity{}, fault.New(fault.ErrUnauthenticated, "This sign-in took too long, or was not begun in this browser. Begin again at %s.", p.Address)
	}
	nonce, verifier := kept[1], kept[2]
	ctx = oidc.ClientContext(ctx, client)
	provider, config, err := p.discover(ctx)
	if err != nil {
		return auth.Identity{}, err
	}
	token, err := config.Exchange(ctx, code, oauth2.VerifierOption(verifier))
	if refusal, ok := errors.AsType[*oauth2.RetrieveError](err); ok {
		// Its description is left out of the log, as a provider may repeat the client's secret there.
		return auth.Identity{}, p.rejected(ctx, fmt.Errorf("the provider refused the code with %s %q", refusal.Response.Status, refusal.ErrorCode))
	} else if err != nil {
		return auth.Identity{}, p.unreachable(ctx, err)
	}
	subject, said, err := p.verify(ctx, provider, token, nonce)
	if err != nil {
		return auth.Identity{}, p.rejected(ctx, err)
	}
	if err := said.complete(ctx, provider, token, subject, p.GroupsClaim); err != nil {
		return auth.Identity{}, p.unreachable(ctx, err)
	}
	groups := said.texts(p.GroupsClaim)
	role := p.RoleOf(groups)
	if role == "" {
		p.Log.InfoContext(ctx, "single sign-on refused someone in no listed group", "subject", subject, "groups", groups)
	}
	return auth.Identity{Issuer: p.Issuer, Subject: subject, Names: said.texts("preferred_username", "name", "email"), Role: role}, nil
}

// verify checks that the ID token is the provider's, and was made for marcgrid and for this attempt.
func (p Provider) verify(ctx context.Context, provider *oidc.Provider, token *oauth2.Token, nonce string) (subject string, said claims, _ error) {
	raw, _ := token.Extra("id_token").(string)
	id, err := provider.VerifierContext(ctx, &oidc.Config{ClientID: p.ClientID}).Verify(ctx, raw)
	if err == nil {
		err = id.Claims(&said)
	}
	party, _ := said["azp"].(string)
	switch {
	case err != nil:
		return "", nil, err
	case id.Nonce != nonce:
		return "", nil, errors.New("the ID token has the nonce of another sign-in")
	case cmp.Or(party, p.ClientID) != p.ClientID:
		return "", nil, errors.New("the ID token was given to another client")
	case id.Subject == "":
		return "", nil, errors.New("the ID token has no subject")
	}
	return id.Subject, said, nil
}

// discover asks anew each time, so that nobody is sent to a provider that is down.
func (p Provider) discover(ctx context.Context) (*oidc.Provider, *oauth2.Config, error) {
	if p.Issuer == "" {
		return nil, nil, fault.NotFound("Single sign-on is not set up here. Sign in with a password.")
	}
	if p.Offline {
		return nil, nil, fault.New(fault.ErrSource, "marcgrid runs offline, so it cannot ask the sign-in service. Sign in with a password.")
	}
	provider, err := oidc.NewProvider(ctx, p.Issuer)
	if err != nil {
		return nil, nil, p.unreachable(ctx, err)
	}
	others := slices.DeleteFunc(slices.Clone(p.Scopes), func(scope string) bool { return scope == oidc.ScopeOpenID })
	return provider, &oauth2.Config{
		ClientID: p.ClientID, ClientSecret: p.ClientSecret, Endpoint: provider.Endpoint(),
		RedirectURL: p.Address + returnPath, Scopes: append([]string{oidc.ScopeOpenID}, others...),
	}, nil
}

func (p Provider) unreachable(ctx context.Context, cause error) error {
	p.Log.WarnContext(ctx, "the provider of single sign-on failed", "error", cause)
	return fault.New(fault.ErrSource, "The sign-in service does not answer as it should; the server's log says why. Try again later, or sign in with a password if you have one.")
}

func (p Provider) rejected(ctx context.Context, cause error) error {
	p.Log.WarnContext(ctx, "a single sign-on was not confirmed", "error", cause)
	return fault.New(fault.ErrUnauthenticated, "The sign-in service did not confirm who you are. Try again; if it keeps failing, the server's log says why.")
}
