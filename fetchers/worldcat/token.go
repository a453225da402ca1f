package worldcat

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"
	"golang.org/x/sync/semaphore"

	"github.com/marcgrid/marcgrid/fetchers"
)

var signIn = fetchers.Service{Label: "OCLC's sign-in service"}

// tokens keeps one access token for all look-ups. An oauth2.TokenSource would
// neither heed a look-up's context nor let go of a token that was refused.
type tokens struct {
	config clientcredentials.Config
	client *http.Client

	lock    *semaphore.Weighted // unlike a mutex, it gives up with the context
	current *oauth2.Token
}

func newTokens(s fetchers.Settings, client *fetchers.Client) *tokens {
	return &tokens{
		config: clientcredentials.Config{
			ClientID:     s.Key,
			ClientSecret: s.Secret,
			TokenURL:     s.TokenURL,
			Scopes:       strings.Fields(cmp.Or(s.Scope, defaultScope)),
			AuthStyle:    oauth2.AuthStyleInHeader,
		},
		client: &http.Client{
			Transport: oclcStyle{client, s.Key, s.Secret},
			// Only the shared client follows redirects, as it guards the secret.
			CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		},
		lock: semaphore.NewWeighted(1),
	}
}

// get returns a token that has not expired and is not the refused one.
func (t *tokens) get(ctx context.Context, refused *oauth2.Token) (*oauth2.Token, error) {
	if err := t.lock.Acquire(ctx, 1); err != nil {
		return nil, signIn.Explain(err)
	}
	defer t.lock.Release(1)
	if !t.current.Valid() || t.current == refused {
		var err error
		if t.current, err = t.config.Token(context.WithValue(ctx, oauth2.HTTPClient, t.client)); err != nil {
			return nil, explainSignIn(err)
		}
	}
	return t.current, nil
}

// explainSignIn drops oauth2's own text, which quotes the reply.
func explainSignIn(err error) error {
	if _, unanswered := errors.AsType[*url.Error](err); unanswered {
		return signIn.Explain(err)
	}
	refusal, ok := errors.AsType[*oauth2.RetrieveError](err)
	if !ok {
		return errors.New(signIn.Label + " sent no token; try again later, or check token_url in the settings")
	}
	switch status := fetchers.NewStatusError(refusal.Response, nil); status.Code {
	case http.StatusBadRequest, http.StatusUnauthorized:
		return fmt.Errorf("%s refused the key and secret with %w; check OCLC_KEY and OCLC_SECRET, or key and secret in the settings file", signIn.Label, status)
	case http.StatusForbidden:
		return fmt.Errorf("%s refused the scope with %w; ask OCLC whether the key covers the Metadata API, or set scope in the settings file", signIn.Label, status)
	case http.StatusNotFound:
		// Drop the status, so that the error is not mistaken for a missing record.
		return errors.New(signIn.Label + " refused the request with status 404; check token_url in the settings")
	default:
		return signIn.Explain(status)
	}
}

// oclcStyle asks for a token as OCLC documents it: for JSON, and with plain HTTP
// Basic, where oauth2 would escape any + or = in the secret.
type oclcStyle struct {
	next        http.RoundTripper
	key, secret string
}

func (o oclcStyle) RoundTrip(req *http.Request) (*http.Response, error) {
	req = req.Clone(req.Context())
	req.SetBasicAuth(o.key, o.secret)
	req.Header.Set("Accept", "application/json")
	return o.next.RoundTrip(req)
}
