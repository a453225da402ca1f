package api_test

import (
	"fmt"
	"testing"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

func TestAdminManagesUsers(t *testing.T) {
	s := newSite(t)
	admin, desk := s.as(auth.Admin), s.anonymous()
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
	must(s.Accounts.Add(t.Context(), "Desk", auth.Viewer, "the old password"))
	c, script := s.anonymous(), s.anonymous()
	ok[any](c, "POST /session", object{"name": "Desk", "password": "the old password"})
	c.refused("POST /account/password", object{"current": "a wrong one", "password": "the new password"}, 422, "present password")
	ok[any](c, "POST /account/password", object{"current": "the old password", "password": "the new password"})

	script.header.Set("Authorization", "Bearer "+string(ok[api.NewToken](c, "POST /account/tokens", object{"label": "nightly"}).Token))
	revoke := fmt.Sprint("DELETE /account/tokens/", ok[api.List[auth.Token]](script, "GET /account/tokens", nil).Items[0].ID)
	s.as(auth.Admin).refused(revoke, nil, 404, "no such token")
	ok[any](c, revoke, nil)
	script.refused("GET /session", nil, 401, "revoked")
}
