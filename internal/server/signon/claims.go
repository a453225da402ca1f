package signon

import (
	"context"
	"errors"
	"maps"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
)

// claims are what the provider says of a person.
type claims map[string]any

// texts returns the values of claims, each of which is one text or a list.
func (c claims) texts(names ...string) (texts []string) {
	for _, name := range names {
		values, isList := c[name].([]any)
		if !isList {
			values = []any{c[name]}
		}
		for _, value := range values {
			if text, ok := value.(string); ok {
				texts = append(texts, text)
			}
		}
	}
	return texts
}

// complete asks for the user info if a claim is missing. Some providers put little in the ID token.
func (c claims) complete(ctx context.Context, provider *oidc.Provider, token *oauth2.Token, subject, needed string) error {
	if _, has := c[needed]; has || provider.UserInfoEndpoint() == "" {
		return nil
	}
	info, err := provider.UserInfo(ctx, oauth2.StaticTokenSource(token))
	if err != nil {
		return err
	}
	if info.Subject != subject {
		return errors.New("the user info is about someone else")
	}
	var more claims
	err = info.Claims(&more)
	maps.Copy(c, more)
	return err
}
